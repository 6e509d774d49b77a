import { tryCall } from "../../language/catching";
import { construct, isConstructor } from "../../objects/functions";
import { toFunction } from "../../values/convert";
import { describe, throwTypeError, throwValue } from "../../values/errors";
import { isCallable, type JsFunction, type JsObject, type Key, type Value } from "../../values/types";
import { requireSlot } from "../common/receivers";
import { speciesOf } from "../common/species";
import { requireObject } from "../object/descriptors";
import { isPromise, newPromise, promisePrototype, promiseResolve, startPromise, subscribe } from "./state";

/** A new promise and the functions that settle it. */
export interface Capability {
  promise: Value;
  resolve: JsFunction;
  reject: JsFunction;
}

/** `maker` is a constructor like Promise, or undefined for Promise itself. */
export function createCapability(maker: Value): Capability {
  const capability = {} as Capability;
  const executor: JsFunction = (_self, resolve, reject) => {
    if (capability.resolve !== undefined || capability.reject !== undefined) {
      throwTypeError("Promise executor has already been invoked with non-undefined arguments");
    }
    capability.resolve = resolve as JsFunction;
    capability.reject = reject as JsFunction;
    return undefined;
  };
  capability.promise = maker === undefined ? constructPromise(undefined, executor) : construct(maker, maker, executor);
  if (isCallable(capability.resolve) && isCallable(capability.reject)) return capability;
  return throwTypeError("Promise resolve or reject function is not callable");
}

/** @js new Promise/1 */
export function constructPromise(newTarget: Value, executor: Value): Value {
  if (!isCallable(executor)) throwTypeError(`Promise resolver ${describe(executor)} is not a function`);
  const promise = newPromise(newTarget);
  startPromise(promise, (resolve, reject) => executor(undefined, resolve, reject));
  return promise;
}

/** @js Promise.prototype.then/2 @always */
export function promiseThen(self: Value, onFulfilled: Value, onRejected: Value): Value {
  requireSlot(self, "#promise", "Promise.prototype.then");
  const { promise, resolve, reject } = createCapability(speciesOf(self as JsObject, promisePrototype));
  const react = (handler: Value, passOn: JsFunction, value: Value): Value => {
    if (!isCallable(handler)) return passOn(undefined, value);
    const [succeeded, result] = tryCall(() => handler(undefined, value));
    return (succeeded ? resolve : reject)(undefined, result);
  };
  subscribe(
    self,
    (value) => react(onFulfilled, resolve, value),
    (reason) => react(onRejected, reject, reason),
  );
  return promise;
}

export function callThen(thenable: Value, ...handlers: Value[]): Value {
  return toFunction((thenable as JsObject).then)(thenable, ...handlers);
}

/** @js Promise.prototype.catch/1 */
export function promiseCatch(self: Value, onRejected: Value): Value {
  return callThen(self, undefined, onRejected);
}

function resolvedBy(maker: Value, value: Value): Value {
  if (maker === undefined) return promiseResolve(value);
  if (isPromise(value) && (value as JsObject)["constructor" as Key] === maker) return value;
  const { promise, resolve } = createCapability(maker);
  resolve(undefined, value);
  return promise;
}

/** @js Promise.prototype.finally/1 */
export function promiseFinally(self: Value, onFinally: Value): Value {
  const maker = speciesOf(requireObject(self, "Promise.prototype.finally"), promisePrototype);
  if (!isCallable(onFinally)) return callThen(self, onFinally, onFinally);
  const after = (finish: () => Value): Value => callThen(resolvedBy(maker, onFinally(undefined)), finish);
  const keepValue: JsFunction = (_self, value) => after(() => value);
  const keepReason: JsFunction = (_self, reason) => after(() => throwValue(reason));
  return callThen(self, keepValue, keepReason);
}

/** The class on which a static method is called, or undefined for Promise itself. */
export function promiseClass(self: Value): Value {
  if (!isConstructor(self)) throwTypeError(`${describe(self)} is not a constructor`);
  return (self as JsObject).prototype === promisePrototype ? undefined : self;
}

/** @js Promise.resolve/1 @always */
export function resolvedPromise(self: Value, value: Value): Value {
  return resolvedBy(promiseClass(self), value);
}

/** @js Promise.reject/1 */
export function rejectedPromise(self: Value, reason: Value): Value {
  const { promise, reject } = createCapability(promiseClass(self));
  reject(undefined, reason);
  return promise;
}
