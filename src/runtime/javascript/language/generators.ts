import type { Callable, Table } from "../../core/lua";
import { createThread, resumeThread } from "../../core/nesting";
import { createObject } from "../objects/create";
import { throwTypeError, throwValue } from "../values/errors";
import { isNullish, slotOf, toBoolean, type JsFunction, type JsObject, type Value } from "../values/types";
import { returnMeta } from "./catching";
import { checkedResult, closeIterator, getIterator, iteratorResult } from "./iteration";

/** How a coroutine is resumed: by the name of the generator's method. */
export type Mode = "next" | "throw" | "return";
type Resume = (mode?: Mode, sent?: Value) => LuaMultiReturn<[more: boolean, value: Value]>;

/** @js %Generator.prototype @extends %Iterator.prototype */
export const generatorPrototype: JsObject = {};

/** @js %Generator.prototype[Symbol.toStringTag] */
export const generatorTag = "Generator";

function received(mode: Mode | undefined, sent: Value): Value {
  if (mode === "throw") throwValue(sent);
  // This passes every `catch`, and runs every `finally`.
  if (mode === "return") assert(false, setmetatable({ value: sent }, returnMeta));
  return sent;
}

/** `yield`, and `await`. */
export function yieldValue(value: Value): Value {
  const [mode, sent] = coroutine.yield(value);
  return received(mode as Mode | undefined, sent);
}

export function yieldAll(iterable: Value): Value {
  const iterator = getIterator(iterable);
  let mode: Mode = "next";
  let sent: Value;
  while (true) {
    const method = iterator[mode];
    if (mode === "return" && isNullish(method)) return received(mode, sent);
    if (mode === "throw" && isNullish(method)) {
      closeIterator(iterator);
      throwTypeError("The iterator does not provide a 'throw' method");
    }
    const result = checkedResult((method as JsFunction)(iterator, sent));
    if (toBoolean(result.done)) return received(mode === "return" ? mode : "next", result.value);
    const [nextMode, nextSent] = coroutine.yield(result.value);
    mode = (nextMode as Mode | undefined) ?? "next";
    sent = nextSent;
  }
}

/** Gives a function that runs a body until it yields or ends. */
export function resumable(body: Callable): Resume {
  const thread = createThread(body);
  let state: "new" | "paused" | "running" | "done" = "new";
  return (mode, sent) => {
    if (state === "running") throwTypeError("Generator is already running");
    if (state === "new" && (mode === "throw" || mode === "return")) state = "done";
    if (state === "done")
      return $multi(false, mode === "throw" ? throwValue(sent) : mode === "return" ? sent : undefined);
    state = "running";
    const [succeeded, value] = resumeThread(thread, mode, sent);
    state = coroutine.status(thread) === "dead" ? "done" : "paused";
    if (succeeded === true) return $multi(state === "paused", value);
    assert(getmetatable(value) === returnMeta, value);
    return $multi(false, (value as Table).value);
  };
}

export function startGenerator(body: Callable): JsObject {
  const generator = createObject(generatorPrototype);
  rawset(generator, "#resume", resumable(body));
  rawset(generator, "#step", rawget(generator, "#resume"));
  rawset(generator, "#next", generatorNext);
  return generator;
}

function advance(self: Value, mode: Mode, sent: Value): Value {
  const resume = (slotOf(self, "#resume") ??
    throwTypeError(`${mode} method called on incompatible receiver`)) as Resume;
  const [more, value] = resume(mode, sent);
  return iteratorResult(value, !more);
}

/** @js %Generator.prototype.next/1 @always */
export function generatorNext(self: Value, sent: Value): Value {
  return advance(self, "next", sent);
}

/** @js %Generator.prototype.return/1 @always */
export function generatorReturn(self: Value, sent: Value): Value {
  return advance(self, "return", sent);
}

/** @js %Generator.prototype.throw/1 @always */
export function generatorThrow(self: Value, sent: Value): Value {
  return advance(self, "throw", sent);
}
