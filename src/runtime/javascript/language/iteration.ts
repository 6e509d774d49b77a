import { attemptBlock } from "./catching";
import { arrayFromList, isDenseArray, objectMeta } from "../objects/create";
import { literalShape, type Shape } from "../objects/shapes";
import { describe, throwTypeError } from "../values/errors";
import { iteratorSymbol } from "../values/symbols";
import { isCallable, isNullish, isObject, toBoolean } from "../values/types";
import type { JsArray, JsFunction, JsObject, Value } from "../values/types";

/** Gives true and the next value, or false at the end. */
export type Step = () => LuaMultiReturn<[more: boolean, value?: Value]>;

let resultShape: Shape | undefined;

export function iteratorResult(value: Value, done: boolean): JsObject {
  return setmetatable({ "#shape": (resultShape ??= literalShape(["value", "done"])), value, done }, objectMeta);
}

export function getIterator(iterable: Value): JsObject {
  const method = isNullish(iterable) ? undefined : (iterable as JsObject)[iteratorSymbol];
  if (!isCallable(method)) throwTypeError(`${isObject(iterable) ? "object" : describe(iterable)} is not iterable`);
  const iterator = method(iterable);
  return isObject(iterator) ? iterator : throwTypeError("Result of the Symbol.iterator method is not an object");
}

export function checkedResult(result: Value): JsObject {
  return isObject(result) ? result : throwTypeError(`Iterator result ${describe(result)} is not an object`);
}

/** A builtin iterator has its `Step` in the slot "#step" and its original `next` in "#next", so no results are made. */
export function stepOf(iterator: JsObject): Step {
  const next = iterator.next as JsFunction;
  if (type(iterator) === "table" && next !== undefined && rawget(iterator, "#next") === next)
    return rawget(iterator, "#step") as Step;
  return () => {
    const result = checkedResult(next(iterator));
    return toBoolean(result.done) ? $multi(false) : $multi(true, result.value);
  };
}

/** Tells an iterator that no more is wanted of it. */
export function closeIterator(iterator: JsObject | undefined): void {
  const close = iterator?.return;
  if (!isNullish(close)) checkedResult((close as JsFunction)(iterator));
}

/** Starts a loop. The iterator is undefined for an array, which needs no closing. */
export function iterate(iterable: Value): LuaMultiReturn<[Step, JsObject | undefined]> {
  if (!isDenseArray(iterable)) {
    const iterator = getIterator(iterable);
    return $multi(stepOf(iterator), iterator);
  }
  let index = -1;
  const step: Step = () => {
    index++;
    return index < iterable.length ? $multi(true, iterable[index]) : $multi(false);
  };
  return $multi(step, undefined);
}

/** Calls `visit` with each value, and closes the iterator if it throws. */
export function forEachOf(iterable: Value, visit: (value: Value) => void): void {
  const [step, iterator] = iterate(iterable);
  while (true) {
    const [more, value] = step();
    if (!more) return;
    if (iterator?.return === undefined) visit(value);
    else {
      const [succeeded, problem] = attemptBlock(() => visit(value));
      if (succeeded === false) attemptBlock(() => closeIterator(iterator));
      assert(succeeded, problem);
    }
  }
}

/** Adds the values to a Lua list that has `count` items, and gives the new count. */
export function appendAll(list: Value[], count: number, iterable: Value): number {
  if (isDenseArray(iterable)) {
    table.move(iterable as unknown as Value[], 0, iterable.length - 1, count + 1, list);
    return count + math.floor(iterable.length);
  }
  const [step] = iterate(iterable);
  while (true) {
    const [more, value] = step();
    if (!more) return count;
    list[count] = value;
    count++;
  }
}

/** `[...iterable]` */
export function arrayFromIterable(iterable: Value): JsArray {
  const list: Value[] = [];
  return arrayFromList(list, appendAll(list, 0, iterable));
}
