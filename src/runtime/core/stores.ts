import { tagArray } from "../array/length";
import { metaOf } from "../object/empty-keys";
import { hasOwnProperty } from "../object/presence";
import { refuseGetterOnly } from "./accessors";
import { describeValue } from "./convert";
import { familyOf, typeTag } from "./dispatch";
import { deleteMember } from "./dynamic";
import { deleteDescription } from "./function-fields";
import { isArray, typeOf } from "./kinds";
import { refuse } from "./refuse";
import { shortText } from "./value-names";

// What TypeScript checks in a store or a `delete`, for an owner that is typed `any`.

const readOnly: Record<string, string | undefined> = {
  Map: " size ",
  Set: " size ",
  RegExp: " source flags global ignoreCase multiline dotAll unicode sticky hasIndices ",
  function: " name length ",
};

export function checkWritable(owner: unknown, key: unknown): void {
  const kind = typeOf(owner);
  if (kind === "symbol") refuse(`Cannot create property '${describeValue(key)}' on symbol '${shortText(owner)}'`);
  const names = readOnly[kind] ?? readOnly[familyOf(owner, "#tag") as string];
  if (names === undefined || typeof key !== "string" || string.find(names, ` ${key} `, 1, true)[0] === undefined)
    return;
  if (kind !== "function") refuseGetterOnly(owner, key);
  refuse(`Cannot assign to read only property '${key}' of function '${shortText(owner)}'`);
}

/** `delete owner[key]`, where the owner may be a builtin that keeps that key. */
export function deleteUnlessFixed(owner: object, key: string): boolean {
  const listed = metaOf(owner)?.["#hidden"]?.[key];
  const isFixed =
    typeof owner === "string" ? hasOwnProperty(owner, key) : key === "length" ? isArray(owner) : listed === "own";
  if (isFixed) refuse(`Cannot delete property '${key}' of ${typeTag(owner)}`);
  if ((key === "name" || key === "length") && typeOf(owner) === "function") {
    deleteDescription(owner, key);
    return true;
  }
  return typeof owner === "string" || listed === "inherited" || deleteMember(owner, key);
}

export function tagIfArray(owner: unknown): unknown {
  return isArray(owner) ? tagArray(owner) : owner;
}
