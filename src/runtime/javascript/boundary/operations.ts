import { readField } from "../../core/dynamic";
import { holderOf } from "../../core/function-fields";
import type { Callable, Table } from "../../core/lua";
import { invoke, methodBehind } from "../../core/methods";
import { refuse } from "../../core/refuse";
import { instanceOf, isIn, remove } from "../language/members";
import { instantiate } from "../objects/functions";
import { enumerableKeys, hasOwnProperty } from "../objects/own";
import { keyToValue, toKey } from "../values/convert";
import { toObject } from "../objects/create";
import type { JsObject, Value } from "../values/types";
import { toAuthor, toPackage } from "./convert";
import { inPackage } from "./crossing";
import { callPackage } from "./functions";
import { reordered } from "./key-order";
import { pairOfView } from "./outer-views";
import { pairsOfOuter, type Pair } from "./pairs";

// In an output with packages, each function with `@wraps` replaces one of the typed runtime's, if that is linked.

function viewedBy(value: unknown): Pair | undefined {
  return pairOfView(holderOf(value));
}

/** `owner.key(…)`, where the owner may be a package's function or class. */
export function invokeMember(owner: unknown, key: string, ...values: unknown[]): unknown {
  if (type(owner) !== "function") return invoke(owner, key, ...values);
  const member = (readField(owner, key) ?? refuse(`${tostring(key)} is not a function`)) as Callable;
  const method = methodBehind.get(member);
  return method === undefined ? member(...values) : method(owner, ...values);
}

/** @wraps construct @wraps constructAny */
export function constructing(original: Callable): Callable {
  return (owner, ...values) => {
    const pair = viewedBy(owner);
    return pair === undefined
      ? original(owner, ...values)
      : callPackage(pair.name, instantiate as Callable, owner, ...values);
  };
}

/** @wraps isFactory */
export function knowingClasses(original: Callable): Callable {
  return (owner) => viewedBy(owner) !== undefined || original(owner);
}

/** @wraps instanceOf @wraps instanceOfAny */
export function testingInstances(original: Callable): Callable {
  return (value, owner, ...rest) => {
    const pair = viewedBy(owner);
    return pair === undefined
      ? original(value, owner, ...rest)
      : inPackage(pair.name, () => instanceOf(toPackage(value), pair.inner));
  };
}

/** @wraps objectKeys @wraps fieldKeys */
export function listingKeys(original: (object: unknown) => string[]): Callable {
  return (object) => {
    const pair = viewedBy(object);
    const order = pair === undefined && object !== undefined ? pairsOfOuter.get(object as object)?.order : undefined;
    if (pair === undefined) return order === undefined ? original(object) : reordered(original(object), order);
    return inPackage(pair.name, () => enumerableKeys(toObject(pair.inner)).map((key) => toAuthor(keyToValue(key))));
  };
}

function withKey(original: Callable, operate: (object: JsObject, key: Value) => boolean): Callable {
  return (object, key, ...rest) => {
    const pair = viewedBy(object);
    return pair === undefined
      ? original(object, key, ...rest)
      : inPackage(pair.name, () => operate(toObject(pair.inner), toPackage(key)));
  };
}

/** @wraps hasOwnProperty */
export function testingOwnKeys(original: Callable): Callable {
  return withKey(original, (object, key) => hasOwnProperty(object, toKey(key)));
}

/** @wraps hasProperty */
export function testingKeys(original: Callable): Callable {
  const test = withKey(
    (object, key, ...rest) => original(key, object, ...rest),
    (object, key) => isIn(key, object),
  );
  return (key, object, ...rest) => test(object as Table, key, ...rest);
}

/** @wraps deleteProperty */
export function deletingKeys(original: Callable): Callable {
  return withKey(original, (object, key) => remove(object, key, true));
}
