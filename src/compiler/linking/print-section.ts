import * as lua from "typescript-to-lua";
import { dialectOf } from "../dialect.js";
import { list, local } from "../lua/build.js";
import type { PrintedLine, Printer } from "../lua/printer.js";
import type { Section } from "./naming.js";
import type { Selection } from "./select.js";
import type { Unit } from "./unit.js";

export interface SectionLine extends PrintedLine {
  unit?: Unit;
}

export function printSection(
  { units, overflow }: Section,
  depth: number,
  selection: Selection,
  printer: Printer,
  nameOf: (key: string) => string,
): SectionLine[] {
  const keys = units.flatMap((unit) => unit.defines);
  const undeclared = new Set(keys.filter((key) => !nameOf(key).includes(".")));
  const lines: SectionLine[] =
    undeclared.size < keys.length ? printer.lines([local(lua.createIdentifier(overflow), list([]))], depth) : [];
  let wasLong = false;
  for (const unit of units) {
    const printed = printer.lines(declared(unit, undeclared, selection), depth, unit.file);
    // Lua would take an opening bracket for a call of what ends the unit before.
    if (printed[0]) printed[0].text = printed[0].text.replace(/^\s*(?=\()/, "$&;");
    // The library's comments are for those who read its source.
    const summary = unit.file !== undefined && dialectOf(unit.file).reportsLines ? unit.summary : [];
    const comment = summary.map((line) => ({ text: `${"  ".repeat(depth)}--- ${line}`.trimEnd() }));
    const isLong = printed.length > 1;
    if (lines.length > 0 && (wasLong || isLong)) lines.push({ text: "", unit });
    for (const line of [...comment, ...printed]) lines.push({ ...line, unit });
    wasLong = isLong;
  }
  return lines;
}

/** A unit's statements, with `local` for each binding that appears here for the first time. */
function declared(unit: Unit, undeclared: Set<string>, selection: Selection): lua.Statement[] {
  const [first, ...rest] = unit.statements;
  const [key] = unit.defines;
  const hasTemporaries = unit.statements.some(
    (node) => lua.isVariableDeclarationStatement(node) || lua.isLabelStatement(node),
  );
  const forward = (keys: string[]): lua.Statement[] => {
    const fresh = keys
      .map((reference) => selection.resolve(reference))
      .filter((reference) => undeclared.delete(reference));
    return fresh.length === 0 ? [] : [local(fresh.map((reference) => lua.createIdentifier(reference)))];
  };
  const ahead = forward(unit.references);
  if (first && key !== undefined && !hasTemporaries && isSoleDefinition(first, unit) && undeclared.delete(key)) {
    const declaration = lua.createVariableDeclarationStatement(lua.createIdentifier(key), first.right);
    return [...ahead, lua.setNodePosition(declaration, first), ...rest];
  }
  return [
    ...ahead,
    ...forward(unit.defines),
    ...(hasTemporaries ? [lua.createDoStatement(unit.statements)] : unit.statements),
  ];
}

/** Whether a statement can be the unit's `local`: it sets the one binding, and only a function may mention itself. */
function isSoleDefinition(statement: lua.Statement, unit: Unit): statement is lua.AssignmentStatement {
  if (!lua.isAssignmentStatement(statement) || unit.defines.length !== 1) return false;
  const [target] = statement.left;
  if (!target || !lua.isIdentifier(target) || target.text !== unit.defines[0]) return false;
  return (
    statement.right.every(lua.isFunctionExpression) ||
    !JSON.stringify(statement.right).includes(JSON.stringify(target.text))
  );
}
