import { typeOf } from "../core/kinds";
import type { Table } from "../core/lua";
import { bareMeta, markObject } from "./empty-keys";

/** @builtin Object.create(null) */
export function createBareObject(): Table {
  return setmetatable({}, bareMeta as object);
}

/** @builtin new Object(undefined) */
export function createObject(): Table {
  return markObject({});
}

/** @builtin Object.setPrototypeOf */
export function setPrototypeOf(object: object, prototype: Table | undefined): object {
  if (object !== undefined && typeOf(object) !== "object" && typeOf(object) !== "function") return object;
  if (prototype === undefined) return setmetatable(object, bareMeta as object);
  const isOfClass =
    rawget(prototype, "__index") !== undefined && typeOf(rawget(prototype, "constructor")) === "function";
  return setmetatable(object, isOfClass ? prototype : { __index: prototype, "#inheritsFunctions": true });
}
