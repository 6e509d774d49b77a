import * as lua from "typescript-to-lua";
import { local } from "../lua/build.js";
import type { PrintedLine, Printer } from "../lua/printer.js";
import type { Section } from "./naming.js";
import type { Selection } from "./select.js";
import { isOwn, type Unit } from "./unit.js";

export interface SectionLine extends PrintedLine {
  unit?: Unit;
}

export interface Printing {
  selection: Selection;
  printer: Printer;
  nameOf: (key: string) => string;
  displayName: (fileName: string) => string;
}

/** `declaredAbove` are the keys, and the section's table, that earlier code has declared. */
export function printSection(
  { units, overflow }: Section,
  depth: number,
  { selection, printer, nameOf, displayName }: Printing,
  declaredAbove = new Set<string>(),
): SectionLine[] {
  const indent = "  ".repeat(depth);
  const keys = units.flatMap((unit) => unit.defines);
  const locals = keys.filter((key) => !nameOf(key).includes("."));
  const undeclared = new Set(locals.filter((key) => !declaredAbove.has(key)));
  const needsTable = locals.length < keys.length && !declaredAbove.has(overflow);
  const lines: SectionLine[] = needsTable ? [{ text: `${indent}local ${overflow} = {}` }] : [];
  let wasLong = false;
  let file: string | undefined;
  for (const unit of units) {
    const printed = printer.lines(declared(unit, undeclared, selection), depth, unit.file, isOwn(unit));
    // Lua would take an opening bracket for a call of what ends the unit before.
    if (printed[0]) printed[0].text = printed[0].text.replace(/^\s*(?=\()/, "$&;");
    // The library's comments are for those who read its source.
    const summary = isOwn(unit) ? unit.summary.map((line) => `${indent}--- ${line}`.trimEnd()) : [];
    const title = isOwn(unit) && unit.file !== file ? [`${indent}-- ${titleOf(displayName(unit.file as string))}`] : [];
    const isLong = printed.length > 1;
    const gap = lines.length > 0 && (wasLong || isLong || title.length > 0) ? [""] : [];
    for (const text of [...gap, ...title, ...summary]) lines.push({ text, unit });
    for (const line of printed) lines.push({ ...line, unit });
    wasLong = isLong;
    file = unit.file;
  }
  return lines;
}

/** A line break in a file's name would end the comment. */
function titleOf(fileName: string): string {
  return `From ${fileName.replace(/[\r\n]/g, " ")}`;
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
