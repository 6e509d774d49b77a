import { callNested } from "../../../core/nesting";
import { defineOwnProperty, deleteProperty } from "../../objects/define";
import type { Exotic } from "../../objects/descriptors";
import { getFrom } from "../../objects/get";
import { getOwnProperty, hasProperty, ownKeys } from "../../objects/own";
import { getPrototypeOf, isExtensible, preventExtensions, setPrototypeOf } from "../../objects/prototypes";
import { setOn } from "../../objects/set";
import { keyToValue, toFunction } from "../../values/convert";
import { throwTypeError } from "../../values/errors";
import { isNullish, NULL, toBoolean, type JsObject, type Value } from "../../values/types";
import { toPrototype } from "./construct";
import { fromDescriptor, toDescriptor } from "./descriptors";
import { checkTrap, completedDescriptor, mayHave, mayHold, mayLack, trappedKeys } from "./proxy-invariants";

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

export const proxyMethods: Exotic = {
  get: (proxy, key, receiver) => {
    const [target, isTrapped, value] = callTrap(proxy, "get", keyToValue(key), receiver);
    if (!isTrapped) return getFrom(target, key, receiver);
    checkTrap(mayHold(target, key, value, "get"), "get");
    return value;
  },
  set: (proxy, key, value, receiver) => {
    const [target, isTrapped, result] = callTrap(proxy, "set", keyToValue(key), value, receiver);
    if (!isTrapped) return setOn(target, key, value, receiver);
    checkTrap(!toBoolean(result) || mayHold(target, key, value, "set"), "set");
    return toBoolean(result);
  },
  has: (proxy, key) => {
    const [target, isTrapped, result] = callTrap(proxy, "has", keyToValue(key));
    if (!isTrapped) return hasProperty(target, key);
    checkTrap(toBoolean(result) || mayLack(target, key), "has");
    return toBoolean(result);
  },
  remove: (proxy, key) => {
    const [target, isTrapped, result] = callTrap(proxy, "deleteProperty", keyToValue(key));
    if (!isTrapped) return deleteProperty(target, key);
    checkTrap(!toBoolean(result) || mayLack(target, key), "deleteProperty");
    return toBoolean(result);
  },
  getOwn: (proxy, key) => {
    const [target, isTrapped, result] = callTrap(proxy, "getOwnPropertyDescriptor", keyToValue(key));
    if (!isTrapped) return getOwnProperty(target, key);
    const reported = result === undefined ? undefined : completedDescriptor(toDescriptor(result));
    checkTrap(
      reported === undefined ? mayLack(target, key) : mayHave(target, key, reported),
      "getOwnPropertyDescriptor",
    );
    return reported;
  },
  define: (proxy, key, wanted) => {
    const [target, isTrapped, result] = callTrap(proxy, "defineProperty", keyToValue(key), fromDescriptor(wanted));
    if (!isTrapped) return defineOwnProperty(target, key, wanted);
    checkTrap(!toBoolean(result) || mayHave(target, key, wanted), "defineProperty");
    return toBoolean(result);
  },
  ownKeys: (proxy) => {
    const [target, isTrapped, list] = callTrap(proxy, "ownKeys");
    return isTrapped ? trappedKeys(target, list) : ownKeys(target);
  },
  getPrototype: (proxy) => {
    const [target, isTrapped, result] = callTrap(proxy, "getPrototypeOf");
    if (!isTrapped) return getPrototypeOf(target);
    checkTrap(isExtensible(target) || toPrototype(result) === getPrototypeOf(target), "getPrototypeOf");
    return toPrototype(result);
  },
  setPrototype: (proxy, prototype) => {
    const [target, isTrapped, result] = callTrap(proxy, "setPrototypeOf", prototype ?? NULL);
    if (!isTrapped) return setPrototypeOf(target, prototype);
    checkTrap(!toBoolean(result) || isExtensible(target) || prototype === getPrototypeOf(target), "setPrototypeOf");
    return toBoolean(result);
  },
  isExtensible: (proxy) => {
    const [target, isTrapped, result] = callTrap(proxy, "isExtensible");
    checkTrap(!isTrapped || toBoolean(result) === isExtensible(target), "isExtensible");
    return isExtensible(target);
  },
  preventExtensions: (proxy) => {
    const [target, isTrapped, result] = callTrap(proxy, "preventExtensions");
    if (!isTrapped) return preventExtensions(target);
    checkTrap(!toBoolean(result) || !isExtensible(target), "preventExtensions");
    return toBoolean(result);
  },
};
