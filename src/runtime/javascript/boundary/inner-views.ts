import { instanceOf as isOuterInstance, type Class } from "../../core/classes";
import type { Table } from "../../core/lua";
import { asValue } from "../../core/methods";
import { JsError } from "../../errors/classes";
import { deleteProperty } from "../../object/empty-keys";
import { objectKeys } from "../../object/keys";
import { errorPrototypeNamed } from "../language/catching";
import { createObject } from "../objects/create";
import { defineHidden, defineValue } from "../objects/define";
import { dataDescriptor, type Exotic } from "../objects/descriptors";
import { getFrom } from "../objects/get";
import { keyToValue, toKey, toText } from "../values/convert";
import { createError } from "../values/errors";
import { objectPrototype } from "../values/prototypes";
import type { JsObject, Key, Value } from "../values/types";
import { toAuthor, toPackage } from "./convert";
import { inHost } from "./crossing";
import { createPair, nextEpoch, watch, type Pair } from "./pairs";

// Package code reads and writes an instance of the author's, or an element of pandoc's, through an exotic object.

function hostOf(object: JsObject): Table {
  return rawget(object, "#host") as Table;
}

function read(object: JsObject, key: Key): Value {
  const [host, name] = [hostOf(object), toAuthor(keyToValue(key))];
  if (type(host) !== "table" && type(name) !== "string") return undefined;
  const value = inHost(() => asValue(host, name, host[name as string]));
  nextEpoch(false);
  const inner = toPackage(value);
  watch(value, true);
  return inner;
}

function write(object: JsObject, key: Key, value: Value): boolean {
  const [host, name, outer] = [hostOf(object), toAuthor(keyToValue(key)), toAuthor(value)];
  inHost(() => (host[name as string] = outer));
  return true;
}

function ownKeys(object: JsObject): Key[] {
  const keys: Key[] = [];
  for (const name of inHost(() => objectKeys(hostOf(object)))) keys[keys.length] = toKey(toPackage(name));
  return keys;
}

const hostObject: Exotic = {
  ownKeys,
  get: (object, key, receiver) =>
    (key === "constructor" ? undefined : read(object, key)) ?? getFrom(objectPrototype, key, receiver),
  has: (object, key) => read(object, key) !== undefined,
  set: write,
  define: (object, key, { value }) => write(object, key, value),
  remove: (object, key) => deleteProperty(hostOf(object), toAuthor(keyToValue(key)) as string),
  getOwn: (object, key) => {
    for (const own of ownKeys(object)) if (own === key) return dataDescriptor(read(object, key));
    return undefined;
  },
};

/** Packages tell an instance from a plain object by its prototype. */
let hostPrototype: JsObject | undefined;

export function innerView(outer: unknown): Pair {
  const inner = createObject((hostPrototype ??= createObject(objectPrototype)), hostObject);
  rawset(inner, "#host", outer);
  return createPair(outer, inner);
}

/** An error of the author's is one of the same standard class to a package. */
export function innerError(outer: Table): Pair | undefined {
  if (!isOuterInstance(outer, JsError as unknown as Class)) return undefined;
  const inner = createError(errorPrototypeNamed(outer.name), toText(toPackage(outer.message)));
  const pair = createPair(outer, inner);
  defineHidden(inner, "name", toPackage(outer.name));
  for (const name of objectKeys(outer)) defineValue(inner, toKey(toPackage(name)), toPackage(outer[name]));
  return pair;
}
