import * as lua from "typescript-to-lua";
import { local, list } from "../lua/build.js";
import { Printer, type PrintedLine } from "../lua/printer.js";
import { bindingKey, helperScope } from "../lua/references.js";
import { dialectOf } from "../dialect.js";
import { epilogue } from "./epilogue.js";
import { checkLimits } from "./limits.js";
import { nameBindings, type Section } from "./naming.js";
import { orderSection, valuesByDependency } from "./order.js";
import { Selection, type Sources } from "./select.js";
import { sourceLineTable } from "./source-lines.js";
import { calledMember, type Unit } from "./unit.js";

/** How the JavaScript that an entry imports takes part in linking. */
export interface Packages {
  /** Selects the author's code with `selectOwn`, and then the packages, which link more for what that code uses. */
  select(selection: Selection, selectOwn: () => void): void;
  /** Makes the library's section small, and puts the packages' code above it. `rest` is the code that may refer to it. */
  compact(library: PrintedLine[], rest: PrintedLine[]): PrintedLine[];
}

export interface Entry {
  /** The entry and all that it imports, in the order in which they run. */
  files: string[];
  /** The key of the default export; none for a script. */
  result: string | undefined;
  /** The members of the default export that become globals, in a reader or a writer. */
  globals: string[];
  header: string[];
  packages?: Packages;
  /** How errors name a source file. */
  displayName(fileName: string): string;
}

const launcherKey = bindingKey(helperScope, "launch");
const invokeKey = bindingKey(helperScope, "invoke");

/** Joins what an entry needs into one Lua file: the library first, then the filter's own code in a function. */
export function link(entry: Entry, sources: Sources): string {
  const selection = new Selection(sources);
  selection.selectToFixedPoint(() => select(entry, selection));
  const [library, own] = arrange(entry, selection);
  const names = nameBindings([library, own], selection, "filter");
  const nameOf = (key: string): string => names.get(selection.resolve(key)) ?? key;
  checkLimits(own.units, nameOf);
  const isMethod = selection.methodTest();
  const printer = new Printer({
    nameOf,
    invokerFor: (call) => (isMethod(calledMember(call)) ? nameOf(invokeKey) : undefined),
  });
  const print = (section: Section, depth: number): PrintedLine[] =>
    printSection(section, depth, selection, printer, nameOf);
  const plain = (...texts: string[]): PrintedLine[] => texts.map((text) => ({ text }));
  const main = [
    ...plain("", "local function _main()"),
    ...print(own, 1),
    ...plain(...(entry.result === undefined ? [] : [`  return ${nameOf(entry.result)}`]), "end", ""),
  ];
  const shared =
    entry.packages?.compact(print(library, 0), [...main, ...plain(nameOf(launcherKey))]) ?? print(library, 0);
  const lines = [...plain(...entry.header, ""), ...shared, ...main];
  const launch = `${nameOf(launcherKey)}(_main, ${sourceLineTable(lines, entry.displayName)})`;
  return [...lines.map(({ text }) => text), ...epilogue(launch, entry.globals), ""].join("\n");
}

function selectOwn(entry: Entry, selection: Selection): void {
  for (const file of entry.files.filter((name) => dialectOf(name).keepsEffects || name === entry.files.at(-1))) {
    for (const unit of selection.unitsOf(file)) if (unit.hasEffects) selection.add(unit);
  }
  if (entry.result !== undefined) selection.add(selection.definitionOf(entry.result));
  selection.add(selection.definitionOf(launcherKey));
}

function select(entry: Entry, selection: Selection): void {
  if (entry.packages) entry.packages.select(selection, () => selectOwn(entry, selection));
  else selectOwn(entry, selection);
  const isMethod = selection.methodTest();
  if ([...selection.units].some((unit) => unit.calledMembers.some(isMethod)))
    selection.add(selection.definitionOf(invokeKey));
}

function arrange(entry: Entry, selection: Selection): [Section, Section] {
  const isOwn = ({ file }: Unit): boolean => file !== undefined && dialectOf(file).reportsLines;
  const own = new Set([...selection.units].filter(isOwn));
  const library = new Set([...selection.units].filter((unit) => !isOwn(unit)));
  const usedFiles = new Set([...own].map((unit) => unit.file));
  const ownValues = entry.files
    .filter((file) => usedFiles.has(file))
    .flatMap((file) => selection.unitsOf(file))
    .filter((unit) => own.has(unit) && !unit.isFunction);
  return [
    { units: orderSection(library, valuesByDependency(library, selection), selection), overflow: "_library" },
    { units: orderSection(own, ownValues, selection), overflow: "_module" },
  ];
}

function printSection(
  { units, overflow }: Section,
  depth: number,
  selection: Selection,
  printer: Printer,
  nameOf: (key: string) => string,
): PrintedLine[] {
  const keys = units.flatMap((unit) => unit.defines);
  const undeclared = new Set(keys.filter((key) => !nameOf(key).includes(".")));
  const lines =
    undeclared.size < keys.length ? printer.lines([local(lua.createIdentifier(overflow), list([]))], depth) : [];
  let wasLong = false;
  for (const unit of units) {
    const printed = printer.lines(declared(unit, undeclared, selection), depth, unit.file);
    // Lua would take an opening bracket for a call of what ends the unit before.
    if (printed[0]) printed[0].text = printed[0].text.replace(/^\s*(?=\()/, "$&;");
    const comment = unit.summary.map((line) => ({ text: `${"  ".repeat(depth)}--- ${line}`.trimEnd() }));
    const isLong = printed.length > 1;
    if (lines.length > 0 && (wasLong || isLong)) lines.push({ text: "" });
    for (const line of [...comment, ...printed]) lines.push(line);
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
