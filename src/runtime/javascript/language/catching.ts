import type { Callable, Table } from "../../core/lua";
import { callNested } from "../../core/nesting";
import { failureMeta, type Failure } from "../../errors/failure";
import { createError, thrownMeta } from "../values/errors";
import * as prototypes from "../values/prototypes";
import type { JsObject, Value } from "../values/types";
import { fromUtf8 } from "../values/encoding";

/** Marks what is raised inside a generator to make it return. */
export const returnMeta: Table = {};

/** `pcall` at any depth. For the block of a `try`, a jump out of it is its result. */
export function attemptBlock(block: Callable): LuaMultiReturn<unknown[]> {
  return callNested(pcall as never, block);
}

export function errorPrototypeNamed(name: unknown): JsObject {
  if (name === "TypeError") return prototypes.typeErrorPrototype;
  if (name === "RangeError") return prototypes.rangeErrorPrototype;
  if (name === "SyntaxError") return prototypes.syntaxErrorPrototype;
  if (name === "ReferenceError") return prototypes.referenceErrorPrototype;
  return name === "URIError" ? prototypes.uriErrorPrototype : prototypes.errorPrototype;
}

function fromLuaMessage(text: string): JsObject {
  const has = (pattern: string): boolean => string.find(text, pattern)[0] !== undefined;
  const [name, refusal] = string.match(text, "(%u%a+Error): (.*)$");
  if (name !== undefined) return createError(errorPrototypeNamed(name), fromUtf8(refusal));
  if (has("stack overflow")) return createError(prototypes.rangeErrorPrototype, "Maximum call stack size exceeded");
  if (!has("attempt to call")) return createError(prototypes.errorPrototype, text);
  const [callee] = string.match(text, "%(%a+ '(.*)'%)$");
  return createError(prototypes.typeErrorPrototype, `${callee ?? "value"} is not a function`);
}

/** What a `catch` clause sees of what `pcall` caught. An error of the typed runtime's becomes one of the same class. */
export function caughtValue(problem: unknown): Value {
  if (getmetatable(problem) === thrownMeta) return (problem as Table).value;
  assert(getmetatable(problem) !== returnMeta, problem);
  const error = getmetatable(problem) === failureMeta ? (problem as Failure).thrown?.value : undefined;
  if (type(error) !== "table") return fromLuaMessage(tostring(problem));
  return createError(errorPrototypeNamed((error as Table).name), fromUtf8((error as Table).message as string));
}

/** Gives true and the result, or false and what was thrown. */
export function tryCall(body: () => Value): LuaMultiReturn<[boolean, Value]> {
  const [succeeded, result] = attemptBlock(body as Callable);
  return succeeded === true ? $multi(true, result) : $multi(false, caughtValue(result));
}
