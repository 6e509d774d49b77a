import * as lua from "typescript-to-lua";
import { isInlined } from "./imports/inlined.js";
import type { Module, Unit } from "./linking/unit.js";
import { run, text } from "./lua/build.js";
import { callHelper, helper } from "./lua/references.js";
import { walk } from "./lua/walk.js";

/** Whether a module's lines count: the author's own code, without tests, packages and data. */
export function isMeasured(fileName: string): boolean {
  return !/\/node_modules\/|\.unit\.ts$/.test(fileName) && !isInlined(fileName);
}

/**
 * Makes each statement of a lowered module record its TypeScript line, and gives those lines. A top-level declaration
 * records nothing, as it would keep the linker from dropping it; the functions inside it do.
 */
export function countLines({ units }: Module, fileName: string): number[] {
  const lines = new Set<number>();
  const counted = (statements: lua.Statement[], unit: Unit): lua.Statement[] => {
    let previous: number | undefined;
    return statements.flatMap((statement) => {
      const line = lua.isLabelStatement(statement) ? undefined : lineOf(statement);
      if (line === undefined || line === previous) return [statement];
      lines.add((previous = line));
      unit.references.push(helper("countLine").text);
      return [run(callHelper("countLine", text(`${line} ${fileName}`))), statement];
    });
  };
  for (const unit of units) {
    const blocks: { statements: lua.Statement[] }[] = unit.defines.length === 0 ? [unit] : [];
    walk(unit.statements, (node) => void ((lua.isBlock(node) || lua.isDoStatement(node)) && blocks.push(node)));
    for (const block of blocks) block.statements = counted(block.statements, unit);
  }
  return [...lines].sort((a, b) => a - b);
}

/** A statement that the compiler made up may have a position only in its parts. */
function lineOf(statement: lua.Statement): number | undefined {
  let line: number | undefined;
  walk(statement, (node) => void (line ??= node.line));
  return line === undefined ? undefined : line + 1;
}
