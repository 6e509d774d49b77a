import { items } from "../array/length";
import { rethrow } from "../errors/throw";
import { isAccessor } from "../object/empty-keys";
import { stringCharacters } from "../string/characters";
import { holderOf } from "./function-fields";
import type { attempt } from "./nesting";
import { refuse } from "./refuse";
import { asValue, detach, invoke } from "./methods";
import { isArray, isObject, truthy } from "./kinds";
import type { Callable, Table } from "./lua";
import { iteratorSymbol } from "./symbols";
import { primitiveText, typedText } from "./value-names";

/** Tells whether there is another value, and gives it. */
export type Step<T> = () => LuaMultiReturn<[boolean | undefined, T?]>;

/** What `for _, value in` runs over. */
export type LuaItems<T> = LuaIterable<LuaMultiReturn<[unknown, T]>>;

/** Not a string, so that it is never among an object's keys. */
const stepKey = {} as unknown as symbol;

const iteratorMethods = { next: "inherited", return: "inherited" };

function describeIterator(iterator: object): string {
  return `[object ${(getmetatable(iterator) as Table)["#kind"] as string}]`;
}

export function iteratorResult(value: unknown, done: boolean): object {
  return value === undefined ? setmetatable({ done }, { "#empty": { value: false } } as object) : { value, done };
}

/** A JavaScript iterator. Our own loops call its step directly, and make no result objects. */
export function createIterator<T>(step: Step<T>, kind: string): IterableIterator<T> {
  const iterator: Table = {
    [stepKey]: (): LuaMultiReturn<[true | undefined, T]> => {
      const [more, value] = step();
      return $multi(more || undefined, value as T);
    },
    next: (sent: unknown): unknown => {
      const [more, value] = (step as (sent: unknown) => ReturnType<Step<T>>)(sent);
      return iteratorResult(value, !more);
    },
  };
  iterator[iteratorSymbol] = (): unknown => iterator;
  const meta = { "#hidden": iteratorMethods, "#kind": kind, __tostring: describeIterator };
  return setmetatable(iterator, meta as object) as unknown as IterableIterator<T>;
}

/** Runs over anything that `for…of` takes. */
export function iterate<T>(source: Iterable<T>): LuaItems<T> {
  if (typeof source === "string") return ipairs(stringCharacters(source)) as never;
  if (isArray(source)) return items(source) as never;
  return stepsOf(askForIterator(source)) as never;
}

export function hasIterator(source: unknown): boolean {
  if (type(source) !== "table" && type(source) !== "userdata") return typeof source === "string";
  return isArray(source) || type((source as Table)[iteratorSymbol]) === "function";
}

export function refuseIteration(source: unknown, missing?: string): never {
  const value = source === undefined && missing === "null" ? "object null" : typedText(source);
  return refuse(`${value} is not iterable (cannot read property Symbol(Symbol.iterator))`);
}

function askForIterator(source: unknown): Table {
  if (!hasIterator(source)) refuseIteration(source);
  const iterator = invoke(source, iteratorSymbol) as Table;
  return isObject(iterator) ? iterator : refuse("Result of the Symbol.iterator method is not an object");
}

type LuaStep = () => LuaMultiReturn<[true | undefined, unknown]>;

function stepsOf(iterator: Table): LuaStep {
  const foreignStep: LuaStep = () => {
    const result = resultOf(iterator, "next");
    return $multi(truthy(result.done) ? undefined : true, result.value);
  };
  return (iterator[stepKey] as LuaStep | undefined) ?? foreignStep;
}

/** @onlyWith caught */
export function checkStep(iterator: unknown, method: string): void {
  if (type(iterator) !== "table" || isAccessor(iterator as object, method)) return;
  const step = (iterator as Table)[method];
  if (type(step) !== "function") refuse(`${typedText(step)} is not a function`);
}

export function resultOf(iterator: unknown, method: string, ...sent: unknown[]): IteratorResult<unknown> {
  checkStep(iterator, method);
  const result = invoke(iterator, method, ...sent);
  if (!isObject(result)) refuse(`Iterator result ${primitiveText(result)} is not an object`);
  return result as IteratorResult<unknown>;
}

function closeIterator(iterator: Table): void {
  if (iterator.return !== undefined) resultOf(iterator, "return");
}

/**
 * The steps of a loop that may stop early, and a function that closes the iterator if it has not ended. After a
 * failure, that failure counts and not one in closing.
 */
export function openIterator(source: Iterable<unknown>): LuaMultiReturn<[LuaStep, (hasFailed?: boolean) => void]> {
  const iterator = getIterator(source) as Table;
  const step = stepsOf(iterator);
  let isOpen = true;
  const watchedStep: LuaStep = () => {
    isOpen = false;
    const [more, value] = step();
    isOpen = more === true;
    return $multi(more, value);
  };
  return $multi(watchedStep, (hasFailed) => {
    if (isOpen && hasFailed === true) pcall(closeIterator, iterator);
    else if (isOpen) closeIterator(iterator);
  });
}

/** Visits each value of an iterable. An error in `visit` closes the iterator. */
export function forEachValue<T>(source: Iterable<T>, visit: (value: T) => void, protect?: typeof attempt): void {
  if (typeof source === "string" || isArray(source)) {
    for (const [, value] of iterate(source as Iterable<T>)) visit(value);
    return;
  }
  const [step, close] = openIterator(source);
  const [succeeded, problem] = (protect ?? (pcall as never))(() => {
    for (const [, value] of step as unknown as LuaItems<T>) visit(value);
  });
  close(succeeded === false);
  if (succeeded === false) rethrow(problem);
}

/** The key and the value of an entry, which may be any object that has the keys 0 and 1. */
export function partsOfEntry(entry: unknown): LuaMultiReturn<[unknown, unknown]> {
  if (!isObject(entry)) refuse(`Iterator value ${primitiveText(entry)} is not an entry object`);
  const parts = holderOf(entry) as Table;
  return $multi(parts[1] ?? parts["0"], parts[2] ?? parts["1"]);
}

/** `source[Symbol.iterator]()`. */
export function getIterator(source: Iterable<unknown>): unknown {
  if (typeof source !== "string" && !isArray(source)) return askForIterator(source);
  if (typeof source !== "string") return arrayValues(source);
  const characters = stringCharacters(source);
  return overIndices(characters, (index) => characters[index], "String Iterator");
}

/** `source[Symbol.iterator]`. */
export function iteratorMethodOf(source: unknown): unknown {
  if (typeof source === "string" || isArray(source)) return detach(getIterator as Callable);
  return type(source) === "table" || source === undefined
    ? asValue(source, iteratorSymbol, (source as Table)[iteratorSymbol])
    : undefined;
}

function overIndices<T>(array: unknown[], valueAt: (index: number) => T, kind = "Array Iterator"): IterableIterator<T> {
  let index = -1;
  return createIterator(() => {
    index = index + 1 < array.length ? index + 1 : Infinity;
    return $multi(index !== Infinity, (index === Infinity ? undefined : valueAt(index)) as T);
  }, kind);
}

/** @builtin Array.prototype.values */
export function arrayValues<T>(array: T[]): IterableIterator<T> {
  return overIndices(array, (index) => array[index]);
}

/** @builtin Array.prototype.keys */
export function arrayKeys(array: unknown[]): IterableIterator<number> {
  return overIndices(array, (index) => index);
}

export function arrayEntrySteps<T>(array: T[]): Step<[number, T]> {
  let index = -1;
  return () => {
    index = index + 1 < array.length ? index + 1 : Infinity;
    if (index === Infinity) return $multi(undefined);
    return $multi(true, [index, array[index]] as [number, T]);
  };
}

/** @builtin Array.prototype.entries */
export function arrayEntries<T>(array: T[]): IterableIterator<[number, T]> {
  return createIterator(arrayEntrySteps(array), "Array Iterator");
}
