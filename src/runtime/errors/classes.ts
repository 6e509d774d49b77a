import type { Table } from "../core/lua";

/** @builtin Error */
export class JsError {
  declare name: string;
  declare message: string;
  declare stack: string;
  declare cause: unknown;

  constructor(message?: string, options?: { cause?: unknown }) {
    if (message !== undefined) rawset(this as JsError, "message", tostring(message));
    this.stack = `${this.name}: ${this.message}`;
    const cause = type(options) === "table" ? options!.cause : undefined;
    rawset(this as JsError, "cause", cause);
    // A message or a cause that is assigned later is an ordinary field.
    const hidden = { stack: true, errors: true, message: message !== undefined, cause: cause !== undefined };
    (this as unknown as Table)["#[hidden]"] = hidden;
  }

  toString(): string {
    const { name = "Error", message = "" } = this as Partial<JsError>;
    return name === "" || message === "" ? name + message : `${name}: ${message}`;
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
