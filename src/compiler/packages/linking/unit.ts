import * as lua from "typescript-to-lua";
import type { Packages } from "../../linking/roots.js";
import type { Selection } from "../../linking/select.js";
import { createUnit, type Unit } from "../../linking/unit.js";
import { assign, call, closure, list, record, run, text } from "../../lua/build.js";
import { helper, isReference } from "../../lua/references.js";
import { walk } from "../../lua/walk.js";
import type { CompiledScript } from "../compile.js";
import { bundleKey, libraryReference, readLibrary } from "../library.js";
import { string } from "../lowering/code.js";
import { installation } from "./install.js";
import { reachLibrary } from "./reach.js";

const luaFunctions = new Set(["assert", "select", "setmetatable", "table", "type"]);

/** All other locals end before the script, so that none of them can hide a field of its `_ENV`. */
export const scriptOpening = ["local _script, _rows, _launch", "do", ""];

export function closeWithScript({ text: code, rows }: CompiledScript, launch: string): ReturnType<Packages["close"]> {
  const script = [`_script = ${code}`, `_rows = {${rows.map((row) => string(row).text).join(",")}}`];
  return {
    lines: [`function _launch() return ${launch} end`, "end", "", "-- The packages.", ...script, ""],
    launch: "_launch()",
  };
}

/**
 * The function that starts an entry's packages, with the constants that it hoists. `selection` holds what the author's
 * code needs, and gets what the packages need.
 */
export function bundleUnits(script: CompiledScript, names: string[], needs: string[], selection: Selection): Unit[] {
  const { wrappers, extensions } = readLibrary();
  const { imports, early } = script.environment;
  const files = [
    ...new Set([...selection.units].map(({ file }) => file?.replace(/.*\/src\/(runtime\/)?/, "") ?? "")),
  ].filter((file) => !file.startsWith("javascript/"));
  const started = extensions.filter(({ file }) => [...files, ...needs].some((name) => file.test(name)));
  const environment = record([
    ...[...imports].map(([name, exported]): [string, lua.Expression] => [
      name,
      luaFunctions.has(exported) ? lua.createIdentifier(exported) : libraryReference(exported),
    ]),
    ...[...early].map(([name, value]): [string, lua.Expression] => [name, structuredClone(value)]),
  ]);
  const starts = started.map(({ exportName }) => run(call(libraryReference(exportName))));
  const unitsOf = (statements: lua.Statement[], defines: string[]): Unit[] =>
    createUnit(statements, { defines, isFunction: true, hasEffects: false, methodNames: [], summary: [] });
  const roots = ["startBundle", "startPrimitives", "createBuiltin"].map((name) => run(libraryReference(name)));
  walk([...roots, ...starts, run(environment)], (node) => {
    if (isReference(node) && !node.text.startsWith("@hoist#")) selection.add(selection.definitionOf(node.text));
  });
  const reached = reachLibrary(script, selection);
  // A builtin may link a function that is to be wrapped, and a wrapper may reach more builtins.
  reachLibrary(script, selection);
  const wrapping = wrappers.flatMap(({ exportName, wrapped }) => {
    if (!selection.holds(helper(wrapped).text)) return [];
    selection.add(selection.definitionOf(libraryReference(exportName).text));
    return [assign(helper(wrapped), call(libraryReference(exportName), helper(wrapped)))];
  });
  const install = closure([...installation(reached), ...starts, ...wrapping, lua.createReturnStatement([environment])]);
  const bundle = record([
    ["names", list(names.map(text))],
    ["install", install],
    ["rows", lua.createIdentifier("_rows")],
    ["run", lua.createIdentifier("_script")],
  ]);
  const start = call(
    libraryReference("startBundle"),
    closure([lua.createReturnStatement([bundle])]),
    text([...new Set(names)].join(", ")),
  );
  return unitsOf([assign(lua.createIdentifier(bundleKey), closure([run(start)]))], [bundleKey]);
}
