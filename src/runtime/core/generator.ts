import { rethrow } from "../errors/throw";
import { invoke } from "./methods";
import { closeIterator, createIterator, getIterator, iteratorResult } from "./iterator";
import { truthy } from "./kinds";
import type { Callable, Table } from "./lua";

// Beside its value, a yield may tell what closing the generator there takes: the iterator that it delegates to,
// and whether it must be resumed once more, to run `finally` blocks.

/** Runs a generator function's body as a coroutine. */
export function generator(body: Callable): IterableIterator<unknown> {
  const thread = coroutine.create(body);
  let isDone = false;
  let delegate: unknown;
  let isInTry: unknown;
  const resume = (sent?: unknown, isClosing?: boolean): LuaMultiReturn<[boolean, unknown]> => {
    if (isDone) return $multi(false, undefined);
    if (coroutine.status(thread) !== "suspended") assert(false, "attempt to resume a generator that is running");
    const [succeeded, value, inner, inTry] = coroutine.resume(thread, sent, isClosing);
    isDone = coroutine.status(thread) === "dead";
    delegate = inner;
    isInTry = inTry;
    if (!succeeded) rethrow(value);
    return $multi(!isDone, value);
  };
  const iterator = createIterator(resume, "Generator");
  (iterator as unknown as Table).return = (value: unknown): unknown => {
    if (!isDone && delegate !== undefined) closeIterator(delegate);
    isDone ||= isInTry !== true;
    if (isDone) return iteratorResult(value, true);
    const [more, last] = resume(value, true);
    return iteratorResult(last, !more);
  };
  return iterator;
}

/** Gives what was sent, and whether the generator is being closed. */
export function yieldInTry(value: unknown): LuaMultiReturn<unknown[]> {
  return coroutine.yield(value, undefined, true);
}

/** `yield*`. */
export function yieldAll(source: Iterable<unknown>, isInTry?: boolean): LuaMultiReturn<[unknown, boolean]> {
  const iterator = getIterator(source);
  let result = invoke(iterator, "next") as IteratorResult<unknown>;
  while (!truthy(result.done)) {
    const [sent, isClosing] = coroutine.yield(result.value, iterator, isInTry);
    if (isClosing === true) return $multi(sent, true);
    result = invoke(iterator, "next", sent) as IteratorResult<unknown>;
  }
  return $multi(result.value, false);
}
