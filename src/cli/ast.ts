import type { Command } from "commander";
import { colorDiffLine } from "./diff-colors.js";
import { repeated } from "./options.js";
import { colorsFor } from "./output.js";

interface AstFlags {
  luaFilter?: string[];
  from?: string;
  to: string;
  metadata?: string[];
  full?: boolean;
}

const examples = `
Examples:
  tsfilter ast notes.md                          the tree
  tsfilter ast notes.md -L src/filters/meow.ts   what the filter changes in it`;

export function registerAst(program: Command): void {
  program
    .command("ast")
    .description("print a document as a tree, or what filters change in it")
    .argument("<doc>", "the document, or - for stdin")
    .option("-L, --lua-filter <filter>", "a .ts or .lua file, or a filter's name (repeatable)", repeated)
    .option("-f, --from <format>", "the reader (default: by the file's name)")
    .option("-t, --to <format>", "the output format that filters see", "html")
    .option("-M, --metadata <key=value>", "set metadata (repeatable)", repeated)
    .option("--full", "show the changes in the whole tree")
    .addHelpText("after", examples)
    .action(printAst);
}

async function printAst(file: string, { luaFilter = [], full = false, ...flags }: AstFlags): Promise<void> {
  const { describeAst } = await import("../harness/commands/ast.js");
  const onWarning = (text: string): void => void process.stderr.write(text);
  const lines = await describeAst(file, { ...flags, filters: luaFilter, full, onWarning });
  const colors = colorsFor(process.stdout);
  if (lines.length === 0) console.log(`No change: ${luaFilter.join(" and ")} left the document as it was.`);
  else console.log(lines.map((line) => colorDiffLine(line, colors)).join("\n"));
}
