import { byteLength, type Table } from "../../../core/lua";
import { nextToken, readKey, readScalar } from "../../../json/parse";
import { readString } from "../../../json/scalars";
import { errorAt } from "../../../json/syntax-error";
import { asArray, plainObject } from "../../objects/create";
import { defineOwnProperty, defineValue, deleteProperty } from "../../objects/define";
import { dataDescriptor } from "../../objects/descriptors";
import { enumerableKeys } from "../../objects/own";
import { keyToValue, lengthOfArrayLike, toKey, toText } from "../../values/convert";
import { isCallable, isObject, NULL, type JsFunction, type JsObject, type Key, type Value } from "../../values/types";
import { isArrayOrProxy } from "../array/elements";

/** @js JSON */
export const jsonObject: JsObject = {};
/** @js JSON[Symbol.toStringTag] */
export const jsonTag = "JSON";

/** A value and the byte position after it. */
type Reading = LuaMultiReturn<[Value, number]>;

/** The shared reader joins escaped surrogates and replaces lone ones, so a string that has any is read again. */
function asUnits(read: string, text: string, start: number, stop: number): string {
  if (utf8.len(read) === byteLength(read)) return read;
  const [literal] = string.match(string.sub(text, start, stop - 1), '"(.*)"');
  return string.gsub(literal, "\\(.)(%x?%x?%x?%x?)", (letter, digits) =>
    letter === "u" ? utf8.char(tonumber(digits, 16)!) : readString(`"\\${letter}"`, 1)[0] + digits,
  )[0];
}

function readArray(text: string, start: number): Reading {
  const elements: Table = {};
  let [token, position] = nextToken(text, start + 1);
  let count = 0;
  if (token !== "]") position = start;
  while (token !== "]") {
    const [value, after] = readValue(text, position + 1);
    elements[count] = value;
    count++;
    [token, position] = nextToken(text, after);
    if (token !== "," && token !== "]") throw errorAt(text, position, "Expected ',' or ']' after array element in");
  }
  return $multi(asArray(elements, count), position + 1);
}

function readObject(text: string, start: number): Reading {
  const object = plainObject();
  let [token, position] = nextToken(text, start + 1);
  if (token !== "}") position = start;
  while (token !== "}") {
    const [name, afterKey] = readKey(text, position + 1, position === start);
    const [value, after] = readValue(text, afterKey);
    defineValue(object, toKey(asUnits(name, text, position + 1, afterKey)), value);
    [token, position] = nextToken(text, after);
    if (token !== "," && token !== "}") throw errorAt(text, position, "Expected ',' or '}' after property value in");
  }
  return $multi(object, position + 1);
}

function readValue(text: string, from: number): Reading {
  const [token, start] = nextToken(text, from);
  if (token === "{") return readObject(text, start);
  if (token === "[") return readArray(text, start);
  const [value, stop] = readScalar(text, token, start);
  return $multi(token === '"' ? asUnits(value as string, text, start, stop) : (value ?? NULL), stop);
}

function revive(holder: JsObject, key: Key, reviver: JsFunction): Value {
  const value = holder[key];
  const reviveMember = (member: Key): void => {
    const revived = revive(value as JsObject, member, reviver);
    if (revived === undefined) deleteProperty(value as JsObject, member);
    else defineOwnProperty(value as JsObject, member, dataDescriptor(revived));
  };
  if (isArrayOrProxy(value)) for (const index of $range(0, lengthOfArrayLike(value) - 1)) reviveMember(index);
  else if (isObject(value)) for (const member of enumerableKeys(value)) reviveMember(member);
  return reviver(holder, keyToValue(key), value);
}

/** The object whose only property, with the empty key, a reviver or a replacer sees first. */
export function rootHolder(value: Value): JsObject {
  const holder = plainObject();
  defineValue(holder, "", value);
  return holder;
}

/** @js JSON.parse/2 */
export function parseJson(_self: Value, source: Value, reviver: Value): Value {
  const text = toText(source);
  const [value, next] = readValue(text, 1);
  const [token, position] = nextToken(text, next);
  if (token !== "") throw errorAt(text, position, "Unexpected non-whitespace character after");
  return isCallable(reviver) ? revive(rootHolder(value), "", reviver) : value;
}
