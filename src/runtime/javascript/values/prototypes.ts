import type { JsObject } from "./types";

// The objects that the language itself needs. Each gets its prototype and its members when the bundle starts.

/** @js globalThis */
export const globalObject: JsObject = {};
/** @js Object.prototype */
export const objectPrototype: JsObject = {};
/** @js Function.prototype */
export const functionPrototype: JsObject = {};
/** @js Array.prototype */
export const arrayPrototype: JsObject = {};
/** @js String.prototype */
export const stringPrototype: JsObject = {};
/** @js Number.prototype */
export const numberPrototype: JsObject = {};
/** @js Boolean.prototype */
export const booleanPrototype: JsObject = {};
/** @js Symbol.prototype */
export const symbolPrototype: JsObject = {};
/** @js BigInt.prototype */
export const bigIntPrototype: JsObject = {};
/** @js %Iterator.prototype */
export const iteratorPrototype: JsObject = {};
/** @js Error.prototype */
export const errorPrototype: JsObject = {};
/** @js TypeError.prototype @extends Error.prototype */
export const typeErrorPrototype: JsObject = {};
/** @js RangeError.prototype @extends Error.prototype */
export const rangeErrorPrototype: JsObject = {};
/** @js SyntaxError.prototype @extends Error.prototype */
export const syntaxErrorPrototype: JsObject = {};
/** @js ReferenceError.prototype @extends Error.prototype */
export const referenceErrorPrototype: JsObject = {};
/** @js URIError.prototype @extends Error.prototype */
export const uriErrorPrototype: JsObject = {};
/** @js EvalError.prototype @extends Error.prototype */
export const evalErrorPrototype: JsObject = {};
