import type { Table } from "../../core/lua";
import { createObject } from "../objects/create";
import { defineHidden } from "../objects/define";
import { toText } from "./convert";
import { rangeErrorPrototype, typeErrorPrototype } from "./prototypes";
import { isCallable, isObject, isSymbol, slotOf, type JsObject, type Value } from "./types";

/** A thrown value travels in a table with this metatable, which tells it from an error of Lua's own. */
export const thrownMeta: Table = {};

export function throwValue(value: Value): never {
  // Quarto replaces `error` with a function that only prints.
  return (assert as unknown as (condition: false, problem: unknown) => never)(
    false,
    setmetatable({ value }, thrownMeta),
  );
}

/** Errors have the slot "#error". */
export function createError(prototype: JsObject, message: string | undefined): JsObject {
  const error = createObject(prototype);
  rawset(error, "#error", true);
  const name = type(error.name) === "string" ? (error.name as string) : "Error";
  defineHidden(error, "stack", `${name}${(message ?? "") === "" ? "" : ": "}${message ?? ""}\n    at <anonymous>`);
  if (message !== undefined) defineHidden(error, "message", message);
  return error;
}

export function throwError(prototype: JsObject, message: string): never {
  return throwValue(createError(prototype, message));
}

export function throwTypeError(message: string): never {
  return throwError(typeErrorPrototype, message);
}

export function throwRangeError(message: string): never {
  return throwError(rangeErrorPrototype, message);
}

/** A value in an error's message. It runs none of the program's code. */
export function describe(value: Value): string {
  if (isSymbol(value)) return `Symbol(${(slotOf(value, "#description") as string | undefined) ?? ""})`;
  if (isObject(value)) return isCallable(value) ? "function" : "#<Object>";
  return toText(value);
}
