import { instanceOf, type Class } from "../core/classes";
import type { Table } from "../core/lua";
import { JsError, JsRangeError, JsTypeError } from "./classes";
import { errorHeading } from "./heading";
import { errorState, failureMeta, locate, type Failure } from "./failure";
import { sourcePosition } from "./positions";
import { captureStack } from "./stack";

function describe(value: unknown): string {
  if (type(value) !== "table" || (value as Table).message === undefined) return tostring(value);
  // Throwing must not call a method of the error's message.
  const { name = "Error", message } = value as Error;
  return errorHeading(tostring(name), tostring(message));
}

function createFailure(value: unknown): Failure {
  const error = instanceOf(value, JsError as unknown as Class) ? (value as Table) : {};
  if (error.name === "FilterError") return { text: tostring(error.message) };
  // An error that is thrown again keeps its first position, as does Lua's own message that `pcall` caught.
  if (typeof value === "string" && string.find(value, "%.lua:%d+: ")[0] !== undefined) return locate(value);
  error["#[position]"] ??= sourcePosition() ?? "error";
  error["#[stack]"] ??= captureStack();
  return {
    text: `${error["#[position]"] as string}: ${describe(value)}`,
    stack: error["#[stack]"] as number[],
  };
}

/** `throw`. The value travels in a table, which tells it from an error of Lua's or pandoc's own. */
export function raise(value: unknown): never {
  if (getmetatable(value) === failureMeta) return rethrow(value);
  return raiseFailure(createFailure(value), value);
}

/** Without a value, it serves only an output in which nothing catches one. */
export function raiseFailure(failure: Failure, value?: unknown): never {
  // Pandoc 2 escapes quotes and all but printable ASCII in a message that crosses it.
  failure.thrown = { value, opening: string.match(failure.text, "^[ !#-Z^-~]*")[0] };
  errorState.last = failure;
  return assert(false, setmetatable(failure, failureMeta))[0] as never;
}

/** Sends on what `pcall` caught. */
export function rethrow(problem: unknown): never {
  return assert(false, locate(problem))[0] as never;
}

/** What a `catch` clause sees: the value that was thrown, or an Error for a failure of Lua or pandoc. */
export function caught(problem: unknown): unknown {
  const { thrown, text, stack } = locate(problem);
  errorState.last = undefined;
  if (thrown !== undefined) return thrown.value;
  const [position, message] = string.match(text, "^(.-): (.*)$");
  const has = (part: string): boolean => string.find(message, part)[0] !== undefined;
  const [kind, refusal] = string.match(message, "^(%a+)Error: (.*)$");
  const isRefusal = kind === "Type" || kind === "Range";
  const isTypeError = kind === "Type" || has("^attempt to") || has("^bad argument");
  const error =
    !isRefusal && has("stack overflow")
      ? new JsRangeError("Maximum call stack size exceeded")
      : new (kind === "Range" ? JsRangeError : isTypeError ? JsTypeError : JsError)(isRefusal ? refusal : message);
  (error as unknown as Table)["#[position]"] = position;
  (error as unknown as Table)["#[stack]"] = stack;
  return error;
}
