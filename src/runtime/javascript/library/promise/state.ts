import { tryCall } from "../../language/catching";
import { getPrototypeOf } from "../../objects/prototypes";
import { throwTypeError } from "../../values/errors";
import { isCallable, isObject, slotOf, type JsFunction, type JsObject, type Value } from "../../values/types";
import { createWithSlot } from "../common/receivers";
import { addJob } from "./jobs";

type Status = "pending" | "fulfilled" | "rejected";
type Listener = (value: Value) => void;

/** What a promise has in its slot "#promise". */
interface State {
  status: Status;
  value?: Value;
  /** The jobs to add once it is settled. */
  reactions: (() => void)[];
}

/** @js Promise.prototype */
export const promisePrototype: JsObject = {};
/** @js Promise.prototype[Symbol.toStringTag] */
export const promiseTag = "Promise";

export function newPromise(newTarget?: Value): JsObject {
  return createWithSlot(newTarget, promisePrototype, "#promise", { status: "pending", reactions: [] });
}

export function isPromise(value: Value): boolean {
  return slotOf(value, "#promise") !== undefined;
}

export function promiseState(promise: Value): LuaMultiReturn<[Status, Value]> {
  const { status, value } = slotOf(promise, "#promise") as State;
  return $multi(status, value);
}

function settle(promise: Value, status: Status, value: Value): void {
  const state = slotOf(promise, "#promise") as State;
  state.status = status;
  state.value = value;
  for (const reaction of state.reactions) addJob(reaction);
  state.reactions = [];
}

export function rejectPromise(promise: Value, reason: Value): void {
  settle(promise, "rejected", reason);
}

/** Calls `start` with the two functions that settle a promise, of which only the first call counts. */
export function startPromise(promise: Value, start: (resolve: JsFunction, reject: JsFunction) => Value): void {
  let isResolved = false;
  const resolve: JsFunction = (_self, value) => {
    if (isResolved) return undefined;
    isResolved = true;
    resolvePromise(promise, value);
    return undefined;
  };
  const reject: JsFunction = (_self, reason) => {
    if (!isResolved) rejectPromise(promise, reason);
    isResolved = true;
    return undefined;
  };
  const [succeeded, problem] = tryCall(() => start(resolve, reject));
  if (!succeeded) reject(undefined, problem);
}

/** Fulfils a promise, or lets it follow a value that has a `then`. */
export function resolvePromise(promise: Value, value: Value): void {
  if (!isObject(value)) return settle(promise, "fulfilled", value);
  const [succeeded, then] = tryCall(() =>
    value === promise ? throwTypeError("Chaining cycle detected for promise #<Promise>") : value.then,
  );
  if (!succeeded) rejectPromise(promise, then);
  else if (!isCallable(then)) settle(promise, "fulfilled", value);
  else addJob(() => startPromise(promise, (resolve, reject) => then(value, resolve, reject)));
}

/** The promise that `await value` waits for. */
export function promiseResolve(value: Value): JsObject {
  if (isPromise(value) && getPrototypeOf(value as JsObject) === promisePrototype) return value as JsObject;
  const promise = newPromise();
  resolvePromise(promise, value);
  return promise;
}

/** Calls one of two functions in a job of its own, once the promise is settled. */
export function subscribe(promise: Value, onFulfilled: Listener, onRejected: Listener): void {
  const state = slotOf(promise, "#promise") as State;
  const reaction = (): void => (state.status === "fulfilled" ? onFulfilled : onRejected)(state.value);
  if (state.status === "pending") state.reactions[state.reactions.length] = reaction;
  else addJob(reaction);
}
