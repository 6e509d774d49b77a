import { arrayOf, createObject, plainObject } from "../../objects/create";
import { defineValue } from "../../objects/define";
import { construct, createHolder, holderOf, isConstructor } from "../../objects/functions";
import { toFunction } from "../../values/convert";
import { throwTypeError } from "../../values/errors";
import { isCallable, isObject, type Construct, type JsFunction, type JsObject, type Value } from "../../values/types";
import { callTrap, proxyMethods, type ProxyState } from "./proxy-traps";

function callableProxy(state: ProxyState): Value {
  const call: JsFunction = (self, ...values) => {
    const [target, isTrapped, result] = callTrap(holder, "apply", self, arrayOf(...values));
    return isTrapped ? result : toFunction(target)(self, ...values);
  };
  const build: Construct = (newTarget, ...values) => {
    const [target, isTrapped, result] = callTrap(holder, "construct", arrayOf(...values), newTarget);
    if (!isTrapped) return construct(target, newTarget, ...values);
    return isObject(result) ? result : throwTypeError("proxy [[Construct]] must return an object");
  };
  const holder = createHolder(call, isConstructor(state.target) ? build : undefined, proxyMethods);
  rawset(holder, "#proxy", state);
  return call;
}

/** @js new Proxy/2 */
export function newProxy(_newTarget: Value, target: Value, handler: Value): Value {
  if (!isObject(target) || !isObject(handler)) {
    throwTypeError("Cannot create proxy with a non-object as target or handler");
  }
  const state: ProxyState = { target, handler };
  if (isCallable(target)) return callableProxy(state);
  const proxy = createObject(undefined, proxyMethods);
  rawset(proxy, "#proxy", state);
  return proxy;
}

/** @js Proxy.revocable/2 */
export function proxyRevocable(_self: Value, target: Value, handler: Value): Value {
  const proxy = newProxy(undefined, target, handler) as JsObject;
  const revoke = (): void => {
    (rawget(holderOf(proxy), "#proxy") as ProxyState).handler = undefined;
  };
  const result = plainObject();
  defineValue(result, "proxy", proxy);
  defineValue(result, "revoke", revoke);
  return result;
}
