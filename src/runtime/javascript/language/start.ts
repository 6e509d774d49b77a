import { doNothing, type Table } from "../../core/lua";
import { arrayMeta, objectMeta } from "../objects/create";
import { putOwn } from "../objects/define";
import { holderOf, holders } from "../objects/functions";
import { activateMeta, metaFor, type Meta } from "../objects/metatables";
import { assignOrFail } from "../objects/set";
import { ownShape } from "../objects/shapes";
import { describe, throwTypeError } from "../values/errors";
import * as prototypes from "../values/prototypes";
import { bigIntMeta, nullMeta, symbolMeta, type JsObject, type Key, type Value } from "../values/types";
import { withBitwise } from "./bitwise";
import { withOperators } from "./operators";

const stringMeta: Table = {};
const numberMeta: Table = {};
const booleanMeta: Table = {};
const functionMeta: Table = {};
const undefinedMeta: Table = {};

/** One metatable for each of Lua's types that has a single one. */
export type Metatables = Table;
const ours: Metatables = {
  string: stringMeta,
  number: numberMeta,
  boolean: booleanMeta,
  function: functionMeta,
  nil: undefinedMeta,
};

export function currentMetatables(): Metatables {
  const of = debug.getmetatable as (value: unknown) => unknown;
  return { string: of(""), number: of(0), boolean: of(true), function: of(of), nil: of(undefined) };
}

/** Without an argument, it puts those of package code in place. */
export function useMetatables(metatables = ours): void {
  const set = debug.setmetatable as (value: unknown, metatable: unknown) => void;
  set("", metatables.string);
  set(0, metatables.number);
  set(true, metatables.boolean);
  set(set, metatables.function);
  set(undefined, metatables.nil);
}

function refuseRead(owner: Value, key: Value): never {
  return throwTypeError(`Cannot read properties of ${describe(owner)} (reading '${describe(key)}')`);
}

function readOfFunction(owner: JsObject, key: Key): Value {
  if (key === "#shape") return undefined;
  const holder = holders.get(owner);
  if (holder !== undefined) return holder[key];
  return key === "name" || key === "length" || key === "prototype"
    ? holderOf(owner)[key]
    : prototypes.functionPrototype[key];
}

/** Makes an object of a table that the library declares as `{}`. */
export function startObject(object: JsObject, prototype: JsObject | undefined): void {
  ownShape(object);
  // Old code calls `Function.prototype` as a function that does nothing.
  const isCalled = object === prototypes.functionPrototype;
  const meta = isCalled ? activateMeta({ prototype, __call: doNothing } as Meta) : metaFor(prototype, "#object");
  setmetatable(object, meta as Table);
}

function startPrimitive(meta: Table, prototype: JsObject): void {
  meta.prototype = prototype;
  meta.isPrimitive = true;
  withBitwise(activateMeta(meta as Meta) as Table);
}

/** Comes first of all. */
export function startObjects(): void {
  startObject(prototypes.objectPrototype, undefined);
  objectMeta.prototype = prototypes.objectPrototype;
  rawset(prototypes.objectPrototype, "#object", activateMeta(objectMeta as Meta));
}

/** Comes once the library's objects have their prototypes. */
export function startPrimitives(): void {
  arrayMeta.prototype = prototypes.arrayPrototype;
  arrayMeta.isArray = true;
  rawset(prototypes.arrayPrototype, "#array", activateMeta(arrayMeta as Meta));
  startPrimitive(stringMeta, prototypes.stringPrototype);
  startPrimitive(numberMeta, prototypes.numberPrototype);
  startPrimitive(booleanMeta, prototypes.booleanPrototype);
  startPrimitive(symbolMeta, prototypes.symbolPrototype);
  startPrimitive(bigIntMeta, prototypes.bigIntPrototype);
  rawset(prototypes.stringPrototype, "#kind", "string");
  rawset(prototypes.numberPrototype, "#kind", "number");
  for (const meta of [undefinedMeta, nullMeta, functionMeta]) {
    meta.__index = meta === functionMeta ? readOfFunction : refuseRead;
    meta.__newindex = assignOrFail;
    meta.isPrimitive = true;
    withBitwise(withOperators(meta));
  }
  putOwn(prototypes.globalObject, "globalThis", prototypes.globalObject, 5);
}
