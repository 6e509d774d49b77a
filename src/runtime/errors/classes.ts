import { toText } from "../core/convert";
import type { Table } from "../core/lua";
import { addEmptyKey, emptyKeysOf } from "../object/empty-keys";
import { errorHeading } from "./heading";

/** @onlyWith toText */
export function convertedText(value: unknown): string | undefined {
  return toText(value);
}

export function errorText(error: object): string {
  return errorHeading(partText((error as Table).name ?? "Error"), partText((error as Table).message ?? ""));
}

function partText(value: unknown): string {
  return convertedText(value) ?? tostring(value);
}

/**
 * Gives an error the key `cause` if its options have that key with no value. Tells whether they do.
 * @onlyWith emptyKeysOf
 */
export function keepEmptyCause(error: object, options: unknown): boolean {
  const isNull = emptyKeysOf(options)?.cause;
  if (isNull !== undefined) addEmptyKey(error, "cause", isNull);
  return isNull !== undefined;
}

/** @builtin Error */
export class JsError {
  declare name: string;
  declare message: string;
  declare stack: string;
  declare cause: unknown;

  constructor(message?: string, options?: { cause?: unknown }) {
    if (message !== undefined) rawset(this as JsError, "message", tostring(message));
    this.stack = errorText(this);
    const cause = type(options) === "table" ? options!.cause : undefined;
    rawset(this as JsError, "cause", cause);
    const hasCause = cause !== undefined || keepEmptyCause(this, options) === true;
    // A message or a cause that is assigned later is an ordinary field.
    const hidden = { stack: true, errors: true, message: message !== undefined, cause: hasCause };
    (this as unknown as Table)["#[hidden]"] = hidden;
  }

  toString(): string {
    return errorText(this);
  }

  static {
    this.prototype.name = "Error";
    this.prototype.message = "";
    (this.prototype as unknown as Table)["#hidden"] = { message: true, stack: true, cause: true, errors: true };
  }
}

/** @builtin TypeError */
export class JsTypeError extends JsError {
  static {
    this.prototype.name = "TypeError";
  }
}

/** @builtin RangeError */
export class JsRangeError extends JsError {
  static {
    this.prototype.name = "RangeError";
  }
}

/** @builtin SyntaxError */
export class JsSyntaxError extends JsError {
  static {
    this.prototype.name = "SyntaxError";
  }
}

/** @builtin ReferenceError */
export class JsReferenceError extends JsError {
  static {
    this.prototype.name = "ReferenceError";
  }
}

/** @builtin URIError */
export class JsURIError extends JsError {
  static {
    this.prototype.name = "URIError";
  }
}

/** @builtin EvalError */
export class JsEvalError extends JsError {
  static {
    this.prototype.name = "EvalError";
  }
}

/** @builtin AggregateError */
export class JsAggregateError extends JsError {
  declare errors: unknown[];

  constructor(errors: Iterable<unknown>, message?: string, options?: { cause?: unknown }) {
    super(message, options);
    this.errors = [...errors];
  }

  static {
    this.prototype.name = "AggregateError";
  }
}
