import type { Command } from "commander";
import { takeVerbatimArguments } from "./verbatim-arguments.js";

const help = `
It runs TSFILTER_PANDOC (a path, or "embedded"), else pandoc on PATH, else Quarto's, else the embedded one.

Example:
  tsfilter pandoc notes.md -L meow.ts -L include-code -o notes.html
`;

export function registerPandoc(program: Command): void {
  const command = program
    .command("pandoc")
    .description("run pandoc, where -L also takes a .ts file or a shipped filter's name")
    .addHelpText("after", help);
  takeVerbatimArguments(command, async (args) => {
    if (args.length === 1 && ["--help", "-h"].includes(args[0] as string)) command.outputHelp();
    const { runPandoc } = await import("../harness/commands/pandoc.js");
    process.exitCode = await runPandoc(args);
  });
}
