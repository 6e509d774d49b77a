import * as lua from "typescript-to-lua";
import { dialectOf } from "../dialect.js";
import type { PrintedLine } from "../lua/printer.js";
import { bindingKey, helperScope } from "../lua/references.js";
import { walk } from "../lua/walk.js";
import type { SectionLine } from "./print-section.js";
import type { Selection } from "./select.js";
import type { Part } from "./sizes.js";
import { isOwn, type Unit } from "./unit.js";

/** An entry, as the linker sees it. */
export interface Root {
  name: string;
  /** The entry and all that it imports, in the order in which they run. */
  files: string[];
  /** The key of the default export; none for a script. */
  result: string | undefined;
}

export const invokeKey = bindingKey(helperScope, "invoke");
/** The two ways to explain an error: with the calls that led to it, or by its line alone. */
export const locateKey = bindingKey(helperScope, "locate");
export const withPositionKey = bindingKey(helperScope, "withPosition");

/** How the JavaScript that an output imports takes part in linking. */
export interface Packages {
  /** Selects the author's code with `selectOwn`, and then the packages, which link more for what that code uses. */
  select(selection: Selection, selectOwn: () => void): void;
  /** Makes the library's section small. `rest` is the code that may refer to it, and that declares `declaredAbove`. */
  compact(library: SectionLine[], rest: PrintedLine[], declaredAbove: string[]): SectionLine[];
  /** Divides the bytes of their code among the imports, by the size of their JavaScript. */
  partsOf(bytes: number, displayName: (fileName: string) => string): Part[];
  /** What stands before the filter's own code. */
  opening: string[];
  /** What follows the library, and the call that then does what `launch` does. */
  close(launch: string): { lines: string[]; launch: string };
}

/** Selects what must run, what the entries export, and what serves them. */
export function selectRoots(roots: Root[], launcherKey: string, selection: Selection, packages?: Packages): void {
  const selectOwn = (): void => {
    for (const { files, result } of roots) {
      for (const file of files.filter((name) => dialectOf(name).keepsEffects || name === files.at(-1))) {
        for (const unit of selection.unitsOf(file)) if (unit.hasEffects) selection.add(unit);
      }
      if (result !== undefined) selection.add(selection.definitionOf(result));
    }
    selection.add(selection.definitionOf(launcherKey));
    selection.addNamedMembers();
    const own = [...selection.units].filter(isOwn);
    selection.add(selection.definitionOf(own.some(mayFailIndirectly) ? locateKey : withPositionKey));
    selection.addNamedMembers();
  };
  if (packages) packages.select(selection, selectOwn);
  else selectOwn();
  if (selection.needsInvoker(selection.units)) selection.add(selection.definitionOf(invokeKey));
}

/** Handlers that only read fields and call pandoc fail on their own line, and need no stack to be explained. */
function mayFailIndirectly({ references, calledMembers, statements }: Unit): boolean {
  let mayFail = calledMembers.length > 0 || references.some((key) => !/#(asWord|defineShortcodes)$/.test(key));
  if (mayFail) return true;
  const withFallback = new Set<lua.Node>();
  walk(statements, (node) => {
    if (lua.isBinaryExpression(node) && node.operator === lua.SyntaxKind.OrOperator) withFallback.add(node.left);
    const isOwnCall =
      lua.isCallExpression(node) && lua.isIdentifier(node.expression) && node.expression.symbolId !== undefined;
    const isLookup = lua.isTableIndexExpression(node) && !lua.isStringLiteral(node.index) && !withFallback.has(node);
    mayFail ||= isOwnCall || isLookup;
  });
  return mayFail;
}
