import { classOf } from "../../core/classes";
import { isArray as isOuterArray, symbolMeta as outerSymbolMeta, typeOf as outerTypeOf } from "../../core/kinds";
import type { Callable, Table } from "../../core/lua";
import { iteratorSymbol as outerIterator } from "../../core/symbols";
import { exact } from "../../number/arithmetic";
import { asArray, createObject, isArray, plainObject } from "../objects/create";
import { createSymbol, iteratorSymbol } from "../values/symbols";
import { isSymbol, NULL, slotOf, type JsObject, type Value } from "../values/types";
import { fromUtf8, toUtf8 } from "../values/encoding";
import { isData, isPlain, mergeArray, mergeObject } from "./data";
import { innerClass, innerFunction, outerFunction } from "./functions";
import { innerError, innerView } from "./inner-views";
import { outerView } from "./outer-views";
import { createPair, pairOfInner, pairsOfOuter, synchronize, type Pair } from "./pairs";

/** Conversions that are linked only if the author's code has a use for them. Each gives a pair, if it can. */
export const converters: {
  toAuthor: ((inner: JsObject) => Pair | undefined)[];
  toPackage: ((outer: Table) => Pair | undefined)[];
} = {
  toAuthor: [],
  toPackage: [],
};

/** How a value reaches the author's code: inside data, as the result of a call, or as something that a package holds. */
export type Route = "data" | "result" | "retained";

function pairInner(inner: JsObject, route: Route | undefined): Pair {
  if (type(inner) === "function") return outerFunction(inner);
  if (isSymbol(inner)) {
    const description = slotOf(inner, "#description") as string | undefined;
    const symbol =
      (inner as unknown) === iteratorSymbol
        ? outerIterator
        : setmetatable({ description: description && toUtf8(description) }, outerSymbolMeta);
    return createPair(symbol, inner);
  }
  if (isPlain(inner) && (route === "data" || (route === "result" && isArray(inner)) || isData(inner, {}))) {
    if (isArray(inner)) return createPair([], inner, mergeArray);
    const pair = createPair(setmetatable({}, { "#empty": {} } as object), inner, mergeObject);
    pair.isFromPackage = true;
    return pair;
  }
  for (const convert of converters.toAuthor) {
    const pair = convert(inner);
    if (pair !== undefined) return pair;
  }
  return outerView(inner);
}

export function toAuthor(value: Value, route?: Route): unknown {
  const kind = type(value);
  if (kind === "string") return toUtf8(value as string);
  if (kind === "number") return exact(value as number);
  if (value === undefined || value === NULL) return undefined;
  return kind === "boolean" ? value : synchronize(pairOfInner(value) ?? pairInner(value as JsObject, route)).outer;
}

function pairOuter(outer: Table): Pair {
  if (type(outer) === "function") return innerFunction(outer as unknown as Callable);
  if (type(outer) !== "table") return innerView(outer);
  if ((outer as unknown) === outerIterator) return createPair(outer, iteratorSymbol);
  if (getmetatable(outer) === outerSymbolMeta)
    return createPair(outer, createSymbol(outer.description as string | undefined));
  if (isOuterArray(outer as unknown)) return createPair(outer, asArray({}, 0), mergeArray);
  if (outerTypeOf(outer) === "function") return innerClass(outer);
  for (const convert of converters.toPackage) {
    const pair = convert(outer);
    if (pair !== undefined) return pair;
  }
  const meta = (getmetatable(outer) ?? {}) as Table;
  if ((meta.__index ?? meta.__newindex ?? meta["#kind"]) === undefined) {
    return createPair(outer, meta["#bare"] === true ? createObject(undefined) : plainObject(), mergeObject);
  }
  return (classOf(outer) !== undefined && innerError(outer)) || innerView(outer);
}

/** The compiler passes `NULL` itself for an argument that is written as `null`. */
export function toPackage(value: unknown): Value {
  const kind = type(value);
  if (kind === "string") return fromUtf8(value as string);
  if (kind === "number" || kind === "boolean" || value === undefined || value === NULL) return value;
  return synchronize(pairsOfOuter.get(value as object) ?? pairOuter(value as Table)).inner;
}
