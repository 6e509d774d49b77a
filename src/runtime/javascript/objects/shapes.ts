import type { Table } from "../../core/lua";
import type { JsObject, Key, Value } from "../values/types";

export const WRITABLE = 1;
export const ENUMERABLE = 2;
export const CONFIGURABLE = 4;
export const ACCESSOR = 8;
/** The flags of a property that an assignment makes. */
export const ORDINARY = 7;

/** For each key, 16 times its place in the order of creation, plus its flags. */
type Entries = Record<Key, number | undefined>;

/** The keys that an object has. Objects that got the same ordinary keys in the same order share one. */
export interface Shape {
  /** The shape that an assignment to a key leads to. */
  next: Record<Key, Shape | undefined>;
  count: number;
  parent?: Shape;
  key?: Key;
  /** The flags of `key`, unless they are ordinary. */
  flags?: number;
  entries?: Entries;
  /** It belongs to one object, and changes with it. */
  isOwn?: boolean;
  isClosed?: boolean;
  /** What is not in the object's table: read-only values, and accessors as `{ get, set }`. */
  stored?: Table;
  /** Remembered answers of `keysOfShape` and `enumerableKeys`. */
  keys?: Key[];
  enumerable?: Key[];
}

const mostShared = 40;
const weakValues = { __mode: "v" } as const;
const noTransitions: Shape["next"] = {};

export const emptyShape: Shape = { next: setmetatable({}, weakValues), count: 0 };

/** What an exotic object starts with. */
export const exoticShape: Shape = { next: setmetatable({}, weakValues), count: 0 };

export function shapeOf(object: JsObject): Shape {
  return (rawget(object, "#shape") as Shape | undefined) ?? emptyShape;
}

function listEntries(shape: Shape): Entries {
  const entries: Entries = {};
  for (let link = shape; link.parent !== undefined; link = link.parent) {
    entries[link.key!] = link.count * 16 + (link.flags ?? ORDINARY);
  }
  return entries;
}

export function entriesOf(shape: Shape): Entries {
  return (shape.entries ??= listEntries(shape));
}

/** The object's shape, which no other object has from now on. */
export function ownShape(object: JsObject): Shape {
  const shape = shapeOf(object);
  if (shape.isOwn) return shape;
  const own: Shape = { next: noTransitions, count: shape.count, entries: listEntries(shape), isOwn: true };
  rawset(object, "#shape", own);
  return own;
}

function extended(shape: Shape, key: Key): Shape {
  return (shape.next[key] ??= { next: setmetatable({}, weakValues), count: shape.count + 1, parent: shape, key });
}

/** Adds a key, or changes its flags. Without flags, it removes the key. */
export function setFlags(object: JsObject, key: Key, flags: number | undefined): void {
  const shared = shapeOf(object);
  if (flags === ORDINARY && !shared.isOwn && shared.count < mostShared && type(key) !== "number") {
    if (entriesOf(shared)[key] === undefined) rawset(object, "#shape", extended(shared, key));
    else shared.next[key] = shared;
    return;
  }
  const shape = ownShape(object);
  const entries = shape.entries!;
  const place = entries[key] ?? ++shape.count * 16;
  entries[key] = flags === undefined ? undefined : (place & ~15) | flags;
  shape.keys = undefined;
  shape.enumerable = undefined;
}

/** The shape of an object literal, whose keys differ. */
export function literalShape(keys: Key[]): Shape {
  let shape = emptyShape;
  for (const key of keys) shape = extended(shape, key);
  return shape;
}

/** Indices in rising order, then strings and then symbols, each in the order of creation. Nothing may change the list. */
export function keysOfShape(shape: Shape): Key[] {
  if (shape.keys !== undefined) return shape.keys;
  const keys: Key[] = [];
  const places: number[] = [];
  const byPlace: Table = {};
  for (const [key, place] of pairs(entriesOf(shape))) {
    if (type(key) === "number") keys[keys.length] = key;
    else {
      const rank = type(key) === "string" ? place! : place! + 0x1000000000000;
      places[places.length] = rank;
      byPlace[rank] = key;
    }
  }
  table.sort(keys);
  table.sort(places);
  for (const place of places) keys[keys.length] = byPlace[place] as Value as Key;
  shape.keys = keys;
  return keys;
}
