import { construct as constructOuter, instanceOf as isOuterInstance, type Class } from "../../core/classes";
import { fieldsOf } from "../../core/function-fields";
import type { Callable, Table } from "../../core/lua";
import { detach, methodBehind } from "../../core/methods";
import { defineHidden } from "../objects/define";
import { createFunction } from "../objects/functions";
import { throwTypeError } from "../values/errors";
import { hasInstanceSymbol } from "../values/symbols";
import type { JsFunction, JsObject, Value } from "../values/types";
import { toAuthor, toPackage } from "./convert";
import { crossing, inHost, inPackage } from "./crossing";
import { becomeView } from "./outer-views";
import { createPair, nextEpoch, pairsOfOuter, synchronize, watch, type Pair } from "./pairs";

/** A receiver and arguments, with their number. */
type List = unknown[] & { n: number };

function converted(list: List, convert: (value: unknown) => unknown): unknown[] {
  const result: unknown[] = [];
  for (const index of $range(0, list.n - 1)) result[index] = convert(list[index]);
  return result;
}

/** Lets each side see what the other did to these values of the author's. */
function mergeAll(values: unknown[], count: number, isCall: boolean): void {
  nextEpoch(isCall);
  for (const index of $range(0, count - 1)) {
    const pair = values[index] === undefined ? undefined : pairsOfOuter.get(values[index] as object);
    if (pair !== undefined) synchronize(pair);
  }
}

/** Calls package code with values of the author's. */
export function callPackage(name: string, callee: Callable, ...values: unknown[]): unknown {
  const list = table.pack(...values) as unknown as List;
  return inPackage(name, () => {
    nextEpoch(true);
    const [succeeded, result] = pcall(callee, ...table.unpack(converted(list, toPackage), 1, list.n));
    mergeAll(list, list.n, true);
    assert(succeeded, result);
    for (const index of $range(0, list.n - 1)) watch(list[index]);
    const outer = toAuthor(result, "result");
    watch(outer);
    return outer;
  });
}

/** Calls the author's code with values of a package's. */
function callAuthor(callee: Callable, ...values: Value[]): Value {
  const list = table.pack(...values) as unknown as List;
  nextEpoch(false);
  const outer = converted(list, toAuthor as Callable);
  const result = inHost(() => callee(...table.unpack(outer, 1, list.n)));
  mergeAll(outer, list.n, false);
  return toPackage(result);
}

/** To the author's code, a package's function is a method that was read as a value, so it can be given a `this`. */
export function outerFunction(inner: JsObject): Pair {
  const { name } = crossing;
  const outer = detach((...values) => callPackage(name, inner as unknown as Callable, ...values));
  const pair = createPair(outer, inner);
  becomeView(fieldsOf(outer), pair);
  return pair;
}

export function innerFunction(outer: Callable): Pair {
  const method = methodBehind.get(outer);
  const inner: JsFunction = (self, ...values) =>
    method === undefined ? callAuthor(outer, ...values) : callAuthor(method, self, ...values);
  const { nparams } = debug.getinfo(method ?? outer, "u") as { nparams: number };
  return createPair(outer, createFunction(inner, "", method === undefined ? nparams : math.max(nparams - 1, 0)));
}

export function innerClass(outer: Table): Pair {
  const owner = outer as unknown as Class;
  const inner = createFunction(
    () => throwTypeError(`Class constructor ${owner.name} cannot be invoked without 'new'`),
    owner.name,
    0,
    (_, ...values) => callAuthor((...given) => constructOuter(owner, ...given), ...values),
  );
  defineHidden(inner as unknown as JsObject, hasInstanceSymbol, (_: Value, value: Value) =>
    isOuterInstance(toAuthor(value), owner),
  );
  return createPair(outer, inner);
}
