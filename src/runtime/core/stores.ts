import { markArray } from "../object/assign";
import { familyOf } from "./dispatch";
import { isArray, typeOf } from "./kinds";
import { refuse } from "./refuse";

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
  if (kind === "symbol") refuse(`Cannot create property '${tostring(key)}' on symbol '${tostring(owner)}'`);
  if (isListed && kind === "function") refuse(`Cannot assign to read only property '${key}' of a function`);
  if (isListed) refuse(`Cannot set property ${key} of #<${familyOf(owner, "#tag") as string}> which has only a getter`);
}

export function markIfArray(owner: unknown): unknown {
  return isArray(owner) ? markArray(owner) : owner;
}
