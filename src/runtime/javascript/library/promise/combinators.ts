import type { Table } from "../../../core/lua";
import { tryCall } from "../../language/catching";
import { forEachOf } from "../../language/iteration";
import { asArray, plainObject } from "../../objects/create";
import { defineValue } from "../../objects/define";
import { toFunction } from "../../values/convert";
import type { JsFunction, JsObject, Value } from "../../values/types";
import { newAggregateError } from "../object/errors";
import { callThen, createCapability, promiseClass, type Capability } from "./methods";

/** Gives the two handlers for one of the promises. `record` keeps its outcome, and only the first call counts. */
type Follow = (record: JsFunction, capability: Capability) => LuaMultiReturn<[JsFunction, JsFunction]>;

/** `finish` gets all outcomes, once each is recorded. */
function combine(
  self: Value,
  values: Value,
  follow: Follow,
  finish?: (all: Value, capability: Capability) => Value,
): Value {
  const capability = createCapability(promiseClass(self));
  const outcomes: Table = {};
  let count = 0;
  let waiting = 1;
  const countDown = (): Value => {
    waiting--;
    return waiting === 0 ? finish?.(asArray(outcomes, count), capability) : undefined;
  };
  const [succeeded, problem] = tryCall(() => {
    const resolve = toFunction((self as JsObject).resolve);
    forEachOf(values, (value) => {
      const index = count;
      let isRecorded = false;
      const record: JsFunction = (_self, outcome) => {
        if (isRecorded) return undefined;
        isRecorded = true;
        outcomes[index] = outcome;
        return countDown();
      };
      count++;
      waiting++;
      callThen(resolve(self, value), ...follow(record, capability));
    });
    return countDown();
  });
  if (!succeeded) capability.reject(undefined, problem);
  return capability.promise;
}

function resolveWithAll(all: Value, { resolve }: Capability): Value {
  return resolve(undefined, all);
}

/** @js Promise.all/1 */
export function promiseAll(self: Value, values: Value): Value {
  return combine(self, values, (record, { reject }) => $multi(record, reject), resolveWithAll);
}

function recordingAs(record: JsFunction, status: string, key: string): JsFunction {
  return (_self, value) => {
    const outcome = plainObject();
    defineValue(outcome, "status", status);
    defineValue(outcome, key, value);
    return record(undefined, outcome);
  };
}

/** @js Promise.allSettled/1 */
export function promiseAllSettled(self: Value, values: Value): Value {
  const follow: Follow = (record) =>
    $multi(recordingAs(record, "fulfilled", "value"), recordingAs(record, "rejected", "reason"));
  return combine(self, values, follow, resolveWithAll);
}

function rejectWithAll(all: Value, { reject }: Capability): Value {
  return reject(undefined, newAggregateError(undefined, all, "All promises were rejected"));
}

/** @js Promise.any/1 */
export function promiseAny(self: Value, values: Value): Value {
  return combine(self, values, (record, { resolve }) => $multi(resolve, record), rejectWithAll);
}

/** @js Promise.race/1 */
export function promiseRace(self: Value, values: Value): Value {
  return combine(self, values, (_record, { resolve, reject }) => $multi(resolve, reject));
}
