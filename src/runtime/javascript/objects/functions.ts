import type { Table } from "../../core/lua";
import { describeCompiled } from "../language/function-table";
import { describe, throwTypeError } from "../values/errors";
import { functionPrototype, objectPrototype } from "../values/prototypes";
import {
  isCallable,
  isObject,
  NULL,
  type Construct,
  type JsFunction,
  type JsObject,
  type Value,
} from "../values/types";
import { createObject, plainObject, prototypeFor } from "./create";
import { defineHidden, putOwn } from "./define";
import type { Exotic } from "./descriptors";
import { metaFor, type Meta } from "./metatables";
import { CONFIGURABLE, emptyShape, WRITABLE, type Shape } from "./shapes";

/** The table that holds a function's properties. It is made when the first is asked for. */
export const holders: LuaTable<object, JsObject | undefined> = setmetatable(new LuaTable(), { __mode: "k" });

/** Gives a Lua function its properties' table. With an `Exotic`, the table has no properties of its own. */
export function createHolder(callable: JsFunction, construct?: Construct | true, exotic?: Exotic): JsObject {
  const holder = createObject(functionPrototype, exotic);
  rawset(holder, "#function", callable);
  rawset(holder, "#construct", construct ?? false);
  holders.set(callable, holder);
  return holder;
}

const lengthShape: Shape = { next: {}, count: 1, parent: emptyShape, key: "length", flags: CONFIGURABLE };
const functionShape: Shape = { next: {}, count: 2, parent: lengthShape, key: "name", flags: CONFIGURABLE };

/** Gives a Lua function a name and a length, and what `new` does with it: `true` is as for an ordinary function. */
export function createFunction(
  callable: JsFunction,
  name: string,
  length: number,
  construct?: Construct | true,
): JsFunction {
  const holder = { "#shape": functionShape, "#function": callable, "#construct": construct ?? false, length, name };
  holders.set(callable, setmetatable(holder, metaFor(functionPrototype, "#object") as Table));
  return callable;
}

function firstHolder(callable: JsFunction): JsObject {
  const [name, length, isConstructor] = describeCompiled(callable);
  const holder = holders.get(createFunction(callable, name, length, isConstructor ? true : undefined))!;
  if (isConstructor) {
    const prototype = plainObject();
    defineHidden(prototype, "constructor", callable);
    putOwn(holder, "prototype", prototype, WRITABLE);
  }
  return holder;
}

/** The table that has an object's properties and slots: the object itself, unless it is a function. */
export function holderOf(object: JsObject): JsObject {
  if (type(object) === "table") return object;
  return holders.get(object) ?? firstHolder(object as unknown as JsFunction);
}

export function isConstructor(value: Value): boolean {
  return isCallable(value) && rawget(holderOf(value as unknown as JsObject), "#construct") !== false;
}

let latestInstance: Value;
let latestTarget: Value;

/** `new.target`, as an ordinary function asks for it on entry. */
export function newTargetOf(self: Value): Value {
  if (self !== latestInstance) return undefined;
  latestInstance = undefined;
  return latestTarget;
}

/** JavaScript's [[Construct]]. */
export function construct(callee: Value, newTarget: Value, ...values: Value[]): Value {
  const holder = holders.get(callee as object) ?? (isCallable(callee) ? firstHolder(callee) : undefined);
  const own = holder !== undefined && holder["#construct"];
  if (own === false) throwTypeError(`${describe(holder === undefined ? callee : holder.name)} is not a constructor`);
  if (own !== true) return (own as Construct)(newTarget, ...values);
  const instance = createInstance(newTarget);
  latestInstance = instance;
  latestTarget = newTarget;
  const result = (callee as JsFunction)(instance, ...values);
  return result !== undefined && isObject(result) ? result : instance;
}

/** The `this` of a constructor that has no base. */
export function createInstance(newTarget: Value): JsObject {
  const prototype = holders.get(newTarget as object)?.prototype;
  const meta =
    prototype === undefined || prototype === NULL ? undefined : ((prototype as Table)["#object"] as Meta | undefined);
  if (meta === undefined || meta.prototype !== prototype) return createObject(prototypeFor(newTarget, objectPrototype));
  // The empty fields reserve room, so that the table need not grow as the constructor fills it.
  return setmetatable({ "#shape": emptyShape, a: undefined, b: undefined, c: undefined, d: undefined }, meta as Table);
}

/** `new callee(…)` */
export function instantiate(callee: Value, ...values: Value[]): Value {
  const own = holders.get(callee as object)?.["#construct"];
  return own === undefined || own === true || own === false
    ? construct(callee, callee, ...values)
    : (own as Construct)(callee, ...values);
}
