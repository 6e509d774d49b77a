import { rethrow } from "../errors/throw";
import { createIterator, getIterator, iteratorResult, resultOf } from "./iterator";
import { truthy } from "./kinds";
import type { Callable, Table } from "./lua";
import { createThread, resumeThread } from "./nesting";
import { refuse } from "./refuse";

// Beside its value, a yield may tell that closing the generator there must resume it once more: to run `finally`
// blocks, or to close the iterator that it delegates to. That iterator's result follows, to be handed on as it is.

/** Runs a generator function's body as a coroutine. */
export function generator(body: Callable): IterableIterator<unknown> {
  const thread = createThread(body);
  let isDone = false;
  let isRunning = false;
  let cleansUp: unknown;
  let delegated: unknown;
  const resume = (sent?: unknown, isClosing?: boolean): LuaMultiReturn<[boolean, unknown]> => {
    if (isDone) return $multi(false, undefined);
    if (isRunning) refuse("Generator is already running");
    isRunning = true;
    const [succeeded, value, mustResume, result] = resumeThread(thread, sent, isClosing);
    isRunning = false;
    isDone = coroutine.status(thread) === "dead";
    cleansUp = mustResume;
    delegated = result;
    if (succeeded === false) rethrow(value);
    return $multi(!isDone, value);
  };
  const advance = (sent: unknown, isClosing?: boolean): unknown => {
    const [more, value] = resume(sent, isClosing);
    return delegated ?? iteratorResult(value, !more);
  };
  const iterator = createIterator(resume, "Generator");
  (iterator as unknown as Table).next = (sent: unknown): unknown => advance(sent);
  (iterator as unknown as Table).return = (value: unknown): unknown => {
    isDone ||= cleansUp !== true;
    return isDone ? iteratorResult(value, true) : advance(value, true);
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
    const [sent, isClosing] = coroutine.yield(result.value, true, result);
    isClosed = isClosing === true;
    if (isClosed && iterator.return === undefined) return $multi(sent, true);
    result = resultOf(iterator, isClosed ? "return" : "next", sent);
  }
  return $multi(result.value, isClosed);
}
