import { markArray } from "../object/assign";
import { familyOf } from "./dispatch";
import { isArray, typeOf } from "./kinds";

// What TypeScript checks in a store, for an owner that is typed `any`.

const readOnly: Record<string, string | undefined> = {
  Map: " size ",
  Set: " size ",
  RegExp: " source flags global ignoreCase multiline dotAll unicode sticky hasIndices ",
  function: " name length ",
};

export function checkWritable(owner: unknown, key: unknown): void {
  const kind = typeOf(owner);
  const names = readOnly[kind] ?? readOnly[familyOf(owner, "#tag") as string];
  const isListed =
    names !== undefined && typeof key === "string" && string.find(names, ` ${key} `, 1, true)[0] !== undefined;
  if (isListed || kind === "symbol") assert(false, "attempt to assign to a read-only property");
}

export function markIfArray(owner: unknown): unknown {
  return isArray(owner) ? markArray(owner) : owner;
}
