import type { Builtin } from "../functions";
import { isEmpty, isTruthy, textOf, typeOf, type Value } from "../values";
import { fileMethods, linkMethods } from "./files";
import { listMethods } from "./lists";
import { dateMethods, numberMethods, stringMethods } from "./primitives";
import type { Methods } from "./shared";

/** The methods of each type by their names. `filter`, `map` and `reduce` are not here, since they take expressions. */
export function methodTables(): Map<string, Map<string, Builtin<never>>> {
  const any: Methods<Value> = {
    isEmpty: [0, (value) => isEmpty(value)],
    isTruthy: [0, (value) => isTruthy(value)],
    isType: [1, (value, [name]) => typeOf(value) === textOf(name).toLowerCase()],
  };
  const object: Methods<Map<string, Value>> = {
    keys: [0, (map) => [...map.keys()]],
    values: [0, (map) => [...map.values()]],
  };
  const regexp: Methods<RegExp> = {
    matches: [1, (pattern, [text]) => text !== undefined && textOf(text).search(pattern) >= 0],
  };
  const table = (methods: Methods<never>): Map<string, Builtin<never>> => new Map(Object.entries(methods));
  return new Map([
    ["any", table(any).set("toString", [0, (value: Value) => textOf(value)])],
    ["string", table(stringMethods())],
    ["number", table(numberMethods())],
    ["list", table(listMethods())],
    ["date", table(dateMethods())],
    ["file", table(fileMethods())],
    ["link", table(linkMethods())],
    ["object", table(object)],
    ["regexp", table(regexp)],
  ]);
}
