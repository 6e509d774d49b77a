import type { Table } from "../../../core/lua";
import { forEachOf, iteratorResult, type Step } from "../../language/iteration";
import { asArray } from "../../objects/create";
import { metaFor } from "../../objects/metatables";
import { emptyShape } from "../../objects/shapes";
import { describe, throwTypeError } from "../../values/errors";
import { isObject, type JsArray, type JsObject, type Value } from "../../values/types";
import { requireSlot } from "./receivers";

/** @js %Iterator.prototype[Symbol.iterator] */
export function iteratorItself(self: Value): Value {
  return self;
}

/**
 * @js %ArrayIterator.prototype.next @js %StringIterator.prototype.next @js %RegExpStringIterator.prototype.next
 * @js %MapIterator.prototype.next @js %SetIterator.prototype.next @js %SearchParamsIterator.prototype.next
 * @always
 */
export function builtinIteratorNext(self: Value): Value {
  const [more, value] = requireSlot<Step>(self, "#step", "next")();
  return iteratorResult(value, !more);
}

/** Once `step` has come to the end, it must stay there. */
export function createBuiltinIterator(prototype: JsObject, step: Step): JsObject {
  const fields = { "#shape": emptyShape, "#step": step, "#next": builtinIteratorNext };
  return setmetatable(fields, metaFor(prototype, "#object") as Table);
}

export function pairOf(key: Value, value: Value): JsArray {
  return asArray({ [0]: key, [1]: value, length: 2 }, 2);
}

/** Calls `visit` with the key and the value of each entry, as `new Map(entries)` reads them. */
export function forEachEntry(entries: Value, visit: (key: Value, value: Value) => void): void {
  forEachOf(entries, (entry) => {
    if (!isObject(entry)) throwTypeError(`Iterator value ${describe(entry)} is not an entry object`);
    visit(entry[0], entry[1]);
  });
}
