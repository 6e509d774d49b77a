import type { Command } from "commander";

interface StitchFlags {
  delimiter: string;
  list?: boolean;
  output?: string;
}

const example = `
The manifest has one path a line; # starts a comment. If a file is missing, nothing is written.

Example:
  tsfilter stitch chapters.txt | pandoc -o book.pdf`;

export function registerStitch(program: Command): void {
  program
    .command("stitch")
    .description("join the files that a manifest lists")
    .argument("<manifest>", "the list of files")
    .option("-d, --delimiter <text>", "the text after each file", "\n")
    .option("-l, --list", "print the files' paths instead")
    .option("-o, --output <file>", "write to this file instead of stdout")
    .addHelpText("after", example)
    .action(async (manifest: string, { delimiter, list, output = "-" }: StitchFlags) => {
      const { listedFiles, stitch, writeResult } = await import("../harness/commands/stitch.js");
      const files = listedFiles(manifest);
      const text = list ? files.map((file) => `${file}\n`).join("") : stitch(files, delimiter);
      if (output === "-") process.stdout.write(text);
      else writeResult(output, text, [manifest, ...files]);
    });
}
