/**
 * Publishes an Obsidian vault as a website, or as the source of a Quarto website:
 *
 *     pandoc lua vault.lua DIR -o OUT
 */
import { FilterError } from "tsfilter";
import { parseArguments, USAGE } from "../filters/obsidian/website/options";
import { publishVault } from "../filters/obsidian/website/publish";

/** The pages go through the Obsidian filter's passes, which ask what pandoc tells a filter and not a script. */
function actAsFilter(): void {
  const globals = _G as unknown as Record<string, unknown>;
  globals.FORMAT = "html";
  globals.PANDOC_READER_OPTIONS = pandoc.ReaderOptions({});
  globals.PANDOC_WRITER_OPTIONS = { variables: {} };
}

function main(args: string[]): boolean {
  if (args.includes("--help") || args.includes("-h")) {
    print(USAGE);
    return true;
  }
  actAsFilter();
  try {
    return publishVault(parseArguments(args));
  } catch (failure) {
    if (!(failure instanceof FilterError)) throw failure;
    io.stderr.write(`${failure.message}\n`);
    return false;
  }
}

if (!main([...arg])) os.exit(1);
