import type { Command } from "commander";

const example = `
The script finds its arguments in the global \`arg\`, and writes to stdout with \`print\`.

Example:
  tsfilter run report.ts 2024 | pandoc -f json -o report.docx`;

export function registerRun(program: Command): void {
  program
    .command("run")
    .description("run a script in pandoc's Lua")
    .argument("<script>", "a .ts or .lua file")
    .argument("[args...]", "the script's own arguments and options")
    .passThroughOptions()
    .addHelpText("after", example)
    .action(async (script: string, args: string[]) => {
      const { runScript } = await import("../harness/commands/run.js");
      process.exitCode = await runScript(script, args);
    });
}
