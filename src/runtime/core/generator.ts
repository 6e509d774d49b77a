import { rethrow } from "../errors/throw";
import { createIterator, getIterator, iteratorResult, resultOf } from "./iterator";
import { truthy } from "./kinds";
import type { Callable, Table } from "./lua";

// Beside its value, a yield may tell that closing the generator there must resume it once more: to run `finally`
// blocks, or to close the iterator that it delegates to.

/** Runs a generator function's body as a coroutine. */
export function generator(body: Callable): IterableIterator<unknown> {
  const thread = coroutine.create(body);
  let isDone = false;
  let cleansUp: unknown;
  const resume = (sent?: unknown, isClosing?: boolean): LuaMultiReturn<[boolean, unknown]> => {
    if (isDone) return $multi(false, undefined);
    if (coroutine.status(thread) !== "suspended") assert(false, "attempt to resume a generator that is running");
    const [succeeded, value, mustResume] = coroutine.resume(thread, sent, isClosing);
    isDone = coroutine.status(thread) === "dead";
    cleansUp = mustResume;
    if (!succeeded) rethrow(value);
    return $multi(!isDone, value);
  };
  const iterator = createIterator(resume, "Generator");
  (iterator as unknown as Table).return = (value: unknown): unknown => {
    isDone ||= cleansUp !== true;
    if (isDone) return iteratorResult(value, true);
    const [more, last] = resume(value, true);
    return iteratorResult(last, !more);
  };
  return iterator;
}

/** Gives what was sent, and whether the generator is being closed. */
export function yieldInTry(value: unknown): LuaMultiReturn<unknown[]> {
  return coroutine.yield(value, true);
}

/** `yield*`. Gives its result, and whether the generator is being closed. */
export function yieldAll(source: Iterable<unknown>): LuaMultiReturn<[unknown, boolean]> {
  const iterator = getIterator(source) as Table;
  let result = resultOf(iterator, "next");
  let isClosed = false;
  while (!truthy(result.done)) {
    const [sent, isClosing] = coroutine.yield(result.value, true);
    isClosed = isClosing === true;
    if (isClosed && iterator.return === undefined) return $multi(sent, true);
    result = resultOf(iterator, isClosed ? "return" : "next", sent);
  }
  return $multi(result.value, isClosed);
}
