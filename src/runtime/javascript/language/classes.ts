import { createObject, toObject } from "../objects/create";
import { defineHidden, putOwn } from "../objects/define";
import { construct, createFunction, holderOf, isConstructor } from "../objects/functions";
import { getFrom } from "../objects/get";
import { changePrototype } from "../objects/metatables";
import { getPrototypeOf } from "../objects/prototypes";
import { setOn } from "../objects/set";
import { toKey } from "../values/convert";
import { describe, throwError, throwTypeError } from "../values/errors";
import { objectPrototype, referenceErrorPrototype } from "../values/prototypes";
import { isObject, NULL, type Construct, type JsFunction, type JsObject, type Key, type Value } from "../values/types";

/** Gives a class and its prototype. A base follows if it has `extends`. */
export function defineClass(
  name: string,
  length: number,
  body: Construct,
  ...heritage: Value[]
): LuaMultiReturn<[JsFunction, JsObject]> {
  const [base] = select(1, ...heritage);
  const hasBase = select("#", ...heritage) > 0 && base !== NULL;
  if (hasBase && !isConstructor(base))
    throwTypeError(`Class extends value ${describe(base)} is not a constructor or null`);
  const parent = hasBase ? (base as JsObject).prototype : (base ?? objectPrototype);
  if (parent !== NULL && !isObject(parent))
    throwTypeError(`Class extends value does not have valid prototype property ${describe(parent)}`);
  const prototype = createObject(parent === NULL ? undefined : (parent as JsObject));
  const owner = createFunction(
    () => throwTypeError(`Class constructor ${name} cannot be invoked without 'new'`),
    name,
    length,
    body,
  );
  const holder = holderOf(owner as unknown as JsObject);
  if (hasBase) changePrototype(holder, base as JsObject);
  putOwn(holder, "prototype", prototype, 0);
  defineHidden(prototype, "constructor", owner);
  return $multi(owner, prototype);
}

export function constructSuper(owner: JsObject, newTarget: Value, ...values: Value[]): Value {
  return construct(getPrototypeOf(owner), newTarget, ...values);
}

/** The result of a constructor that returns `value`. */
export function constructed(value: Value, instance: Value): Value {
  if (value !== undefined && isObject(value)) return value;
  const message =
    "Must call super constructor in derived class before accessing 'this' or returning from derived constructor";
  return instance ?? throwError(referenceErrorPrototype, message);
}

export function getSuper(self: Value, key: Value, home: JsObject): Value {
  return getFrom(toObject(getPrototypeOf(home)), toKey(key), self);
}

export function setSuper(self: Value, key: Value, home: JsObject, value: Value): void {
  if (!setOn(getPrototypeOf(home), toKey(key), value, self))
    throwTypeError(`Cannot assign to read only property '${describe(key)}' of object`);
}

/** A private name is the key of a slot. That of a method or an accessor holds its functions. */
interface PrivateName {
  name: string;
  method?: JsFunction;
  get?: JsFunction;
  set?: JsFunction;
}

/** What the slot holds in place of `undefined`. */
const vacant = {};

function slotFor(owner: Value, name: PrivateName): Value {
  return isObject(owner) ? rawget(holderOf(owner), name as unknown as Key) : undefined;
}

export function hasPrivate(owner: Value, name: PrivateName): boolean {
  return slotFor(owner, name) !== undefined;
}

export function definePrivate(owner: JsObject, name: PrivateName, value: Value): void {
  rawset(holderOf(owner), name as unknown as Key, value === undefined ? vacant : value);
}

export function getPrivate(owner: Value, name: PrivateName): Value {
  const value = type(owner) === "table" ? rawget(owner as JsObject, name as unknown as Key) : slotFor(owner, name);
  if (value === undefined)
    throwTypeError(`Cannot read private member ${name.name} from an object whose class did not declare it`);
  if (value !== vacant) return value;
  return name.get === undefined ? name.method : name.get(owner);
}

export function setPrivate(owner: Value, name: PrivateName, value: Value): void {
  if (!hasPrivate(owner, name))
    throwTypeError(`Cannot write private member ${name.name} to an object whose class did not declare it`);
  if (name.set !== undefined) name.set(owner, value);
  else if ((name.method ?? name.get) !== undefined) throwTypeError(`'${name.name}' cannot be assigned to`);
  else definePrivate(owner as JsObject, name, value);
}
