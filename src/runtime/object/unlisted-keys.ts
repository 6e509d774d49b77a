import { typeOf } from "../core/kinds";
import { HIDDEN_TAG, type Table } from "../core/lua";
import { metaOf } from "./empty-keys";

/** Whether a key is a private field, or part of how a class works. */
export function isHidden(key: unknown, object: unknown): boolean {
  if (typeof key !== "string" || type(object) !== "table") return false;
  return isHiddenByClass(key, object) ?? metaOf(object)?.["#hidden"]?.[key] !== undefined;
}

/**
 * The same for a class or an instance, and undefined for any other object.
 * @onlyWith defineClass
 */
export function isHiddenByClass(key: string, object: unknown): boolean | undefined {
  const isClass = rawget(object as Table, "prototype") !== undefined && typeOf(object) === "function";
  if (isClass) {
    const flag = `#method ${key}`;
    return isInternal(key) || (rawget(object as Table, flag) ?? keysOfClasses[key] ?? (object as Table)[flag]) === true;
  }
  const meta = metaOf(object);
  if (meta?.constructor === undefined) return undefined;
  // An error has a list of its own.
  const hidden = rawget(object as Table, "#[hidden]") ?? meta["#hidden"];
  return isInternal(key) || ((hidden as Table | undefined)?.[key] ?? false) !== false;
}

const keysOfClasses: Table = { name: true, length: true, prototype: true, __base: true };

export function isInternal(key: string): boolean {
  return string.find(key, HIDDEN_TAG, 1, true)[0] !== undefined;
}
