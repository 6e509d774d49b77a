import { classOf, type Class } from "../core/classes";
import type { Table } from "../core/lua";

// Builtin classes are known by their names, since `instanceof` would link each of them into every filter that logs.

const BUILTIN_ROOTS: Table = {
  Map: true,
  Set: true,
  WeakMap: true,
  WeakSet: true,
  Date: true,
  RegExp: true,
  Error: true,
};

/** The builtin class, such as Map or Error, from which an object descends. */
export function builtinBehind(object: Table): Class | undefined {
  let root = classOf(object);
  while (root?.__base !== undefined) root = root.__base;
  if (root === undefined || BUILTIN_ROOTS[root.name] !== true) return undefined;
  // An author's class may have the same name, but is unlikely to have the same insides.
  const isGenuine = root.prototype["#hidden"] ?? rawget(object, "#[entries]") ?? rawget(object, "#[time]");
  return isGenuine === undefined ? undefined : root;
}

/** The name of an object's class, or of its nearest base that has one. */
export function classNameOf(object: Table): string {
  let owner = classOf(object);
  while (owner?.name === "") owner = owner.__base;
  return owner?.name ?? "Object";
}
