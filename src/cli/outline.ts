import type { Command } from "commander";
import { repeated } from "./options.js";

interface OutlineFlags {
  timeAttr?: string;
  timeFile?: string;
  from?: string;
  metadata?: string[];
}

const examples = `
Examples:
  tsfilter outline course.md
  tsfilter outline course.md --time-attr time   with headings such as "## Intro {time=0:10:00}"`;

export function registerOutline(program: Command): void {
  program
    .command("outline")
    .description("print a document's headings, with those of the files that it includes")
    .argument("[file]", "the document, or - for stdin", "-")
    .option("-a, --time-attr <key>", "add up the times (H:M:S) in this attribute of the headings")
    .option("-f, --time-file <file>", 'add up the times in a file of "identifier H:M:S" lines')
    .option("--from <format>", "the reader (default: by the file's name)")
    .option("-M, --metadata <key=value>", "set metadata (repeatable)", repeated)
    .addHelpText("after", examples)
    .action(async (file: string, flags: OutlineFlags) => {
      const { describeOutline } = await import("../harness/commands/outline.js");
      const lines = await describeOutline(file, { ...flags, onWarning: (text) => process.stderr.write(text) });
      process.stdout.write(lines.map((line) => `${line}\n`).join(""));
    });
}
