import type { Table } from "../core/lua";
import { bareMeta, tagObject } from "./empty-keys";

/** @builtin Object.create(null) */
export function createBareObject(): Table {
  return setmetatable({}, bareMeta as object);
}

/** @builtin new Object(undefined) */
export function createObject(): Table {
  return tagObject({});
}
