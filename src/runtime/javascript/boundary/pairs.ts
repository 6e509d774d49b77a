import type { Table } from "../../core/lua";
import { holderOf } from "../objects/functions";
import type { JsObject, Value } from "../values/types";
import { crossing } from "./crossing";

/** One thing in its two forms. It is made when the thing first crosses, so it keeps its identity on both sides. */
export interface Pair {
  /** As the author's code has it. */
  outer: unknown;
  /** As package code has it. */
  inner: Value;
  /** The package through which it came. */
  name: string;
  /** For data, of which each side has a copy: carries the changes of each to the other. */
  merge?: (pair: Pair) => void;
  /** What the author's copy held after the last merge. */
  base?: Table;
  isFromPackage?: boolean;
  /** For an object: its keys in order. */
  order?: string[];
  epoch?: number;
  /** The number of entries in it and below it, at the last merge. */
  size?: number;
}

export const pairsOfOuter: LuaTable<object, Pair | undefined> = setmetatable(new LuaTable(), { __mode: "k" });

export function pairOfInner(inner: Value): Pair | undefined {
  return rawget(holderOf(inner as JsObject), "#pair") as Pair | undefined;
}

export function createPair(outer: unknown, inner: Value, merge?: Pair["merge"]): Pair {
  const pair: Pair = { outer, inner, merge, name: crossing.name };
  pairsOfOuter.set(outer as object, pair);
  rawset(holderOf(inner as JsObject), "#pair", pair);
  return pair;
}

export const merged = { entries: 0 };

export function synchronize(pair: Pair): Pair {
  if (pair.merge === undefined || pair.epoch === crossing.epoch) return pair;
  pair.epoch = crossing.epoch;
  const before = merged.entries;
  pair.merge(pair);
  pair.size = merged.entries - before;
  return pair;
}

// Either side may keep data and change it later. Merging all of it at every call would be slow, so that is done for the
// latest few small pieces, and once for whatever the author's code has just read.
const mostRecent = 8;
const small = 64;
const recent: Pair[] = [];
let justRead: Pair[] = [];

export function watch(outer: unknown, isRead?: boolean): void {
  const pair = type(outer) === "table" ? pairsOfOuter.get(outer as object) : undefined;
  if (pair?.merge === undefined) return;
  if (isRead === true && justRead[justRead.length - 1] !== pair) justRead[justRead.length] = pair;
  for (const known of recent) if (known === pair) return;
  if (pair.size! <= small) table.insert(recent, pair);
  if (recent.length > mostRecent) table.remove(recent, 1);
}

/** Starts a new epoch, in which each piece of data is merged at most once. */
export function nextEpoch(mergesRecent: boolean): void {
  crossing.epoch++;
  if (justRead.length > 0) {
    const read = justRead;
    justRead = [];
    for (const pair of read) synchronize(pair);
  }
  if (mergesRecent) for (const pair of recent) if (pair.size! <= small) synchronize(pair);
}
