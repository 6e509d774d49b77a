import { arrayFromIterable } from "../../language/iteration";
import { prototypeFor } from "../../objects/create";
import { defineHidden } from "../../objects/define";
import { hasProperty } from "../../objects/own";
import { toText } from "../../values/convert";
import { createError } from "../../values/errors";
import {
  errorPrototype,
  evalErrorPrototype,
  rangeErrorPrototype,
  referenceErrorPrototype,
  syntaxErrorPrototype,
  typeErrorPrototype,
  uriErrorPrototype,
} from "../../values/prototypes";
import { isObject, type JsObject, type Value } from "../../values/types";

function buildError(newTarget: Value, prototype: JsObject, message: Value, options: Value): JsObject {
  const error = createError(prototypeFor(newTarget, prototype), message === undefined ? undefined : toText(message));
  if (isObject(options) && hasProperty(options, "cause")) defineHidden(error, "cause", options.cause);
  return error;
}

/** @js Error/1 */
export function callError(_self: Value, message: Value, options: Value): Value {
  return buildError(undefined, errorPrototype, message, options);
}

/** @js new Error/1 */
export function newError(newTarget: Value, message: Value, options: Value): Value {
  return buildError(newTarget, errorPrototype, message, options);
}

/** @js TypeError/1 @extends Error */
export function callTypeError(_self: Value, message: Value, options: Value): Value {
  return buildError(undefined, typeErrorPrototype, message, options);
}

/** @js new TypeError/1 */
export function newTypeError(newTarget: Value, message: Value, options: Value): Value {
  return buildError(newTarget, typeErrorPrototype, message, options);
}

/** @js RangeError/1 @extends Error */
export function callRangeError(_self: Value, message: Value, options: Value): Value {
  return buildError(undefined, rangeErrorPrototype, message, options);
}

/** @js new RangeError/1 */
export function newRangeError(newTarget: Value, message: Value, options: Value): Value {
  return buildError(newTarget, rangeErrorPrototype, message, options);
}

/** @js SyntaxError/1 @extends Error */
export function callSyntaxError(_self: Value, message: Value, options: Value): Value {
  return buildError(undefined, syntaxErrorPrototype, message, options);
}

/** @js new SyntaxError/1 */
export function newSyntaxError(newTarget: Value, message: Value, options: Value): Value {
  return buildError(newTarget, syntaxErrorPrototype, message, options);
}

/** @js ReferenceError/1 @extends Error */
export function callReferenceError(_self: Value, message: Value, options: Value): Value {
  return buildError(undefined, referenceErrorPrototype, message, options);
}

/** @js new ReferenceError/1 */
export function newReferenceError(newTarget: Value, message: Value, options: Value): Value {
  return buildError(newTarget, referenceErrorPrototype, message, options);
}

/** @js URIError/1 @extends Error */
export function callUriError(_self: Value, message: Value, options: Value): Value {
  return buildError(undefined, uriErrorPrototype, message, options);
}

/** @js new URIError/1 */
export function newUriError(newTarget: Value, message: Value, options: Value): Value {
  return buildError(newTarget, uriErrorPrototype, message, options);
}

/** @js EvalError/1 @extends Error */
export function callEvalError(_self: Value, message: Value, options: Value): Value {
  return buildError(undefined, evalErrorPrototype, message, options);
}

/** @js new EvalError/1 */
export function newEvalError(newTarget: Value, message: Value, options: Value): Value {
  return buildError(newTarget, evalErrorPrototype, message, options);
}

/** @js AggregateError.prototype @extends Error.prototype */
export const aggregateErrorPrototype: JsObject = {};

/** @js AggregateError/2 @extends Error */
export function callAggregateError(_self: Value, errors: Value, message: Value, options: Value): Value {
  return newAggregateError(undefined, errors, message, options);
}

/** @js new AggregateError/2 */
export function newAggregateError(newTarget: Value, errors: Value, message: Value, options?: Value): Value {
  const error = buildError(newTarget, aggregateErrorPrototype, message, options);
  defineHidden(error, "errors", arrayFromIterable(errors));
  return error;
}
