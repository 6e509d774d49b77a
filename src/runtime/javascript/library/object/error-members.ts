import { defineHidden, defineOrThrow } from "../../objects/define";
import { dataDescriptor } from "../../objects/descriptors";
import { toText } from "../../values/convert";
import { createError, throwValue } from "../../values/errors";
import { errorPrototype } from "../../values/prototypes";
import type { JsObject, Value } from "../../values/types";
import { requireObject } from "./descriptors";

/** @js Error.prototype.name @always */
export const plainErrorName = "Error";
/** @js TypeError.prototype.name @always */
export const typeErrorName = "TypeError";
/** @js RangeError.prototype.name @always */
export const rangeErrorName = "RangeError";
/** @js SyntaxError.prototype.name @always */
export const syntaxErrorName = "SyntaxError";
/** @js ReferenceError.prototype.name @always */
export const referenceErrorName = "ReferenceError";
/** @js URIError.prototype.name @always */
export const uriErrorName = "URIError";
/** @js EvalError.prototype.name @always */
export const evalErrorName = "EvalError";
/** @js AggregateError.prototype.name @always */
export const aggregateErrorName = "AggregateError";

/**
 * @js Error.prototype.message @js TypeError.prototype.message @js RangeError.prototype.message
 * @js SyntaxError.prototype.message @js ReferenceError.prototype.message @js URIError.prototype.message
 * @js EvalError.prototype.message @js AggregateError.prototype.message
 * @always
 */
export const noMessage = "";

/** @js Error.prototype.toString @always */
export function errorToString(self: Value): Value {
  const { name = "Error", message = "" } = requireObject(self, "Error.prototype.toString");
  const heading = toText(name);
  const text = toText(message);
  return heading === "" || text === "" ? heading + text : `${heading}: ${text}`;
}

/** @js Error.captureStackTrace/2 */
export function errorCaptureStackTrace(_self: Value, target: Value): Value {
  const value = `${errorToString(target) as string}\n    at <anonymous>`;
  return defineOrThrow(target as JsObject, "stack", dataDescriptor(value, true, false));
}

/** What the web's functions throw: an error with a name of its own. */
export function throwNamedError(name: string, message: string): never {
  const error = createError(errorPrototype, message);
  defineHidden(error, "name", name);
  return throwValue(error);
}
