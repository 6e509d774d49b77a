import { absolutePath, decodeText, FilterError, requirePermission, runShell } from "tsfilter";
import { setCode } from "../_shared/code";
import { replacement } from "../_shared/placeholders";
import { workingFolder } from "../_shared/paths";
import { definePart, type ErrorOptions, type Part } from "../_shared/pipeline";
import { blaming, nameOf, type Source } from "../_shared/source";
import { mentionsName } from "../_shared/scan";
import { trimmed } from "../_shared/text";
import { listedPath, readListing } from "../include-code/listing";
import { LISTING_OPTIONS, listingSettings, presentListing, type ListingSettings } from "../include-code/present";

export interface ExecOptions extends ErrorOptions {
  /** Runs commands only if the environment variable `TSFILTER_ALLOW` has `exec`. */
  readonly requirePermission?: boolean;
}

export function execPart(defaults: ExecOptions = {}): Part {
  return definePart(LISTING_OPTIONS, (options, doc) => {
    const settings = listingSettings(doc.meta, options.base);
    return {
      insert: (source) => {
        if (!mentionsName(source, "exec")) return undefined;
        return {
          CodeBlock: (code) => {
            const command = code.attributes.exec;
            if (command === undefined) return undefined;
            // Outside `replacement`, because a document's on-error must not hide that it asks for this.
            if (defaults.requirePermission === true) {
              requirePermission("exec", `run the command "${command}" (in ${nameOf(source)})`);
            }
            return replacement(source, () => pipeBlock(source, code, command, settings));
          },
        };
      },
    };
  });
}

function pipeBlock(source: Source, code: pandoc.CodeBlock, command: string, settings: ListingSettings): pandoc.Block[] {
  const path = listedPath(code);
  const listing = path === undefined ? undefined : readListing(source, code, path);
  const input = listing?.text ?? (code.text === "" ? "" : `${code.text}\n`);
  const folder = absolutePath(code.attributes["exec-dir"] ?? ".", workingFolder(source));
  const text = blaming(source, "a block with exec", () => run(command, input, folder));
  source.job.cache = new LuaMap();
  code.attributes.exec = undefined;
  code.attributes["exec-dir"] = undefined;
  if (listing !== undefined) return presentListing(source, code, { ...listing, text }, settings);
  setCode(code, text);
  return [code];
}

function run(command: string, input: string, folder: string): string {
  if (trimmed(command) === "") throw new FilterError("The command is empty.");
  const { status, output, errors } = runShell(command, { input, folder });
  if (status === 0) return decodeText(output, `The output of "${command}"`);
  const outcome = status < 0 ? `was ended by signal ${-status}` : `failed with exit status ${status}`;
  throw new FilterError(`The command "${command}" ${outcome}.${describeErrors(errors)}`);
}

function describeErrors(errors: string): string {
  const [isText, text] = pcall(() => trimmed(decodeText(errors, "stderr")));
  if (!isText) return " What it wrote to stderr is not text.";
  return text === "" ? " It wrote nothing to stderr." : ` Its stderr:\n${text}`;
}
