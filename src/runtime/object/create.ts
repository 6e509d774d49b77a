import { typeOf } from "../core/kinds";
import type { Table } from "../core/lua";
import { markObject } from "./empty-keys";

/** @builtin Object.create(null) */
export function createBareObject(): Table {
  return setmetatable({}, { "#empty": {}, "#bare": true } as object);
}

/** @builtin new Object(undefined) */
export function createObject(): Table {
  return markObject({});
}

/** @builtin Object.setPrototypeOf */
export function setPrototypeOf(object: object, prototype: Table | undefined): object {
  if (prototype === undefined) return setmetatable(object, getmetatable(createBareObject()));
  const isOfClass =
    rawget(prototype, "__index") !== undefined && typeOf(rawget(prototype, "constructor")) === "function";
  return setmetatable(object, isOfClass ? prototype : { __index: prototype, "#inheritsFunctions": true });
}
