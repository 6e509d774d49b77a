import { items } from "../array/length";
import { rethrow } from "../errors/throw";
import { stringCharacters } from "../string/characters";
import { invoke } from "./classes";
import { isArray, truthy } from "./kinds";
import type { Callable, Table } from "./lua";
import { iteratorSymbol } from "./symbols";

/** Tells whether there is another value, and gives it. */
export type Step<T> = () => LuaMultiReturn<[boolean, T]>;

/** What `for _, value in` runs over. */
export type LuaItems<T> = LuaIterable<LuaMultiReturn<[unknown, T]>>;

/** A JavaScript iterator. Our own loops call its step directly, and make no result objects. */
export function createIterator<T>(step: Step<T>): IterableIterator<T> {
  const iterator: Table = {
    "#step": (): LuaMultiReturn<[true | undefined, T]> => {
      const [more, value] = step();
      return $multi(more || undefined, value);
    },
    next: (sent: unknown): unknown => {
      const [more, value] = (step as (sent: unknown) => ReturnType<Step<T>>)(sent);
      return { value, done: !more };
    },
  };
  iterator[iteratorSymbol] = (): unknown => iterator;
  return iterator as unknown as IterableIterator<T>;
}

/** Runs over anything that `for…of` takes. */
export function iterate<T>(source: Iterable<T>): LuaItems<T> {
  if (typeof source === "string") return ipairs(stringCharacters(source)) as never;
  if (isArray(source)) return items(source) as never;
  const iterator = invoke(source, iteratorSymbol) as Table;
  const foreignStep = (): LuaMultiReturn<[true | undefined, T]> => {
    const result = invoke(iterator, "next") as IteratorResult<T>;
    return $multi(truthy(result.done) ? undefined : true, result.value);
  };
  return (iterator["#step"] ?? foreignStep) as never;
}

/** `source[Symbol.iterator]()`. */
export function getIterator(source: Iterable<unknown>): unknown {
  if (typeof source !== "string" && !isArray(source)) return invoke(source, iteratorSymbol);
  return arrayValues(typeof source === "string" ? stringCharacters(source) : source);
}

function overIndices<T>(array: unknown[], valueAt: (index: number) => T): IterableIterator<T> {
  let index = -1;
  return createIterator(() => {
    index = index + 1 < array.length ? index + 1 : Infinity;
    return $multi(index !== Infinity, (index === Infinity ? undefined : valueAt(index)) as T);
  });
}

/** @builtin Array.prototype.values */
export function arrayValues<T>(array: T[]): IterableIterator<T> {
  return overIndices(array, (index) => array[index]);
}

/** @builtin Array.prototype.keys */
export function arrayKeys(array: unknown[]): IterableIterator<number> {
  return overIndices(array, (index) => index);
}

/** @builtin Array.prototype.entries */
export function arrayEntries<T>(array: T[]): IterableIterator<[number, T]> {
  return overIndices(array, (index) => [index, array[index]]);
}

/** Runs a generator function's body as a coroutine. */
export function generator(body: Callable): IterableIterator<unknown> {
  const thread = coroutine.create(body);
  const step = (sent?: unknown): LuaMultiReturn<[boolean, unknown]> => {
    if (coroutine.status(thread) === "dead") return $multi(false, undefined);
    const [succeeded, value] = coroutine.resume(thread, sent);
    if (!succeeded) rethrow(value);
    return $multi(coroutine.status(thread) !== "dead", value);
  };
  return createIterator(step);
}

export function yieldAll(source: Iterable<unknown>): unknown {
  const iterator = getIterator(source);
  let result = invoke(iterator, "next") as IteratorResult<unknown>;
  while (!truthy(result.done)) {
    const [sent] = coroutine.yield(result.value);
    result = invoke(iterator, "next", sent) as IteratorResult<unknown>;
  }
  return result.value;
}
