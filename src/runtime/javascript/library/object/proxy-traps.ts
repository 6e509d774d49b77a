import type { Table } from "../../../core/lua";
import { callNested } from "../../../core/nesting";
import { defineOwnProperty, deleteProperty, isCompatible } from "../../objects/define";
import { dataDescriptor, isAccessor, type Descriptor, type Exotic } from "../../objects/descriptors";
import { getFrom } from "../../objects/get";
import { getOwnProperty, hasOwnProperty, hasProperty, ownKeys } from "../../objects/own";
import { getPrototypeOf, isExtensible, preventExtensions, setPrototypeOf } from "../../objects/prototypes";
import { setOn } from "../../objects/set";
import { keyToValue, toFunction, toKey } from "../../values/convert";
import { describe, throwTypeError } from "../../values/errors";
import { isNullish, isSymbol, NULL, sameValue, toBoolean } from "../../values/types";
import type { JsObject, Key, Value } from "../../values/types";
import { arrayLike } from "../array/elements";
import { toPrototype } from "./construct";
import { fromDescriptor, requireObject, toDescriptor } from "./descriptors";

/** What a proxy has in its slot "#proxy". It has no handler once it is revoked. */
export interface ProxyState {
  target: JsObject;
  handler?: JsObject;
}

type Trapped = LuaMultiReturn<[target: JsObject, isTrapped: boolean, result?: Value]>;

/** Calls the handler's trap with the target and these values, if it has that trap. */
export function callTrap(proxy: JsObject, name: string, ...values: Value[]): Trapped {
  const { target, handler } = rawget(proxy, "#proxy") as ProxyState;
  if (handler === undefined) throwTypeError(`Cannot perform '${name}' on a proxy that has been revoked`);
  const trap = handler[name];
  if (isNullish(trap)) return $multi(target, false);
  return $multi(target, true, callNested(toFunction(trap) as never, handler, target, ...values)[0]);
}

/** A trap may not hide or change what its target has fixed. */
function check(holds: boolean, name: string): void {
  if (!holds) throwTypeError(`'${name}' on proxy: the trap's result does not agree with the proxy target`);
}

/** Whether a trap may report that the target lacks a key. */
function mayLack(target: JsObject, key: Key): boolean {
  const actual = getOwnProperty(target, key);
  return actual === undefined || (actual.configurable === true && isExtensible(target));
}

function mayHave(target: JsObject, key: Key, reported: Descriptor): boolean {
  const actual = getOwnProperty(target, key);
  if (actual === undefined) return reported.configurable !== false && isExtensible(target);
  if (actual.configurable) return reported.configurable !== false;
  return isCompatible(reported, actual) && !(actual.writable && reported.writable === false);
}

function mayHold(target: JsObject, key: Key, value: Value, role: "get" | "set"): boolean {
  const actual = getOwnProperty(target, key);
  if (actual === undefined || actual.configurable || actual.writable) return true;
  if (!isAccessor(actual)) return sameValue(actual.value, value);
  return actual[role] !== undefined || (role === "get" && value === undefined);
}

function trappedKeys(target: JsObject, list: Value): Key[] {
  const keys: Key[] = [];
  const listed: Table = {};
  const [object, length] = arrayLike(requireObject(list, "CreateListFromArrayLike"));
  for (const index of $range(0, length - 1)) {
    const name = object[index];
    if (type(name) !== "string" && !isSymbol(name)) throwTypeError(`${describe(name)} is not a valid property name`);
    keys[index] = toKey(name);
    check(
      listed[keys[index]] === undefined && (isExtensible(target) || hasOwnProperty(target, keys[index])),
      "ownKeys",
    );
    listed[keys[index]] = true;
  }
  for (const key of ownKeys(target)) check(listed[key] === true || mayLack(target, key), "ownKeys");
  return keys;
}

export const proxyMethods: Exotic = {
  get: (proxy, key, receiver) => {
    const [target, isTrapped, value] = callTrap(proxy, "get", keyToValue(key), receiver);
    if (!isTrapped) return getFrom(target, key, receiver);
    check(mayHold(target, key, value, "get"), "get");
    return value;
  },
  set: (proxy, key, value, receiver) => {
    const [target, isTrapped, result] = callTrap(proxy, "set", keyToValue(key), value, receiver);
    if (!isTrapped) return setOn(target, key, value, receiver);
    check(!toBoolean(result) || mayHold(target, key, value, "set"), "set");
    return toBoolean(result);
  },
  has: (proxy, key) => {
    const [target, isTrapped, result] = callTrap(proxy, "has", keyToValue(key));
    if (!isTrapped) return hasProperty(target, key);
    check(toBoolean(result) || mayLack(target, key), "has");
    return toBoolean(result);
  },
  remove: (proxy, key) => {
    const [target, isTrapped, result] = callTrap(proxy, "deleteProperty", keyToValue(key));
    if (!isTrapped) return deleteProperty(target, key);
    check(!toBoolean(result) || mayLack(target, key), "deleteProperty");
    return toBoolean(result);
  },
  getOwn: (proxy, key) => {
    const [target, isTrapped, result] = callTrap(proxy, "getOwnPropertyDescriptor", keyToValue(key));
    if (!isTrapped) return getOwnProperty(target, key);
    const reported = result === undefined ? undefined : completed(toDescriptor(result));
    check(reported === undefined ? mayLack(target, key) : mayHave(target, key, reported), "getOwnPropertyDescriptor");
    return reported;
  },
  define: (proxy, key, wanted) => {
    const [target, isTrapped, result] = callTrap(proxy, "defineProperty", keyToValue(key), fromDescriptor(wanted));
    if (!isTrapped) return defineOwnProperty(target, key, wanted);
    check(!toBoolean(result) || mayHave(target, key, wanted), "defineProperty");
    return toBoolean(result);
  },
  ownKeys: (proxy) => {
    const [target, isTrapped, list] = callTrap(proxy, "ownKeys");
    return isTrapped ? trappedKeys(target, list) : ownKeys(target);
  },
  getPrototype: (proxy) => {
    const [target, isTrapped, result] = callTrap(proxy, "getPrototypeOf");
    if (!isTrapped) return getPrototypeOf(target);
    check(isExtensible(target) || toPrototype(result) === getPrototypeOf(target), "getPrototypeOf");
    return toPrototype(result);
  },
  setPrototype: (proxy, prototype) => {
    const [target, isTrapped, result] = callTrap(proxy, "setPrototypeOf", prototype ?? NULL);
    if (!isTrapped) return setPrototypeOf(target, prototype);
    check(!toBoolean(result) || isExtensible(target) || prototype === getPrototypeOf(target), "setPrototypeOf");
    return toBoolean(result);
  },
  isExtensible: (proxy) => {
    const [target, isTrapped, result] = callTrap(proxy, "isExtensible");
    check(!isTrapped || toBoolean(result) === isExtensible(target), "isExtensible");
    return isExtensible(target);
  },
  preventExtensions: (proxy) => {
    const [target, isTrapped, result] = callTrap(proxy, "preventExtensions");
    if (!isTrapped) return preventExtensions(target);
    check(!toBoolean(result) || !isExtensible(target), "preventExtensions");
    return toBoolean(result);
  },
};

function completed(given: Descriptor): Descriptor {
  const { get, set, value, writable = false, enumerable = false, configurable = false } = given;
  if (isAccessor(given)) return { get, set, hasGet: true, hasSet: true, enumerable, configurable };
  return dataDescriptor(value, writable, enumerable, configurable);
}
