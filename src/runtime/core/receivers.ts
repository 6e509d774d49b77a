import { dateToIsoString } from "../date/format";
import { metaOf } from "../object/empty-keys";
import { toPrimitive, toText } from "./convert";
import { dispatch, familyOf, present } from "./dispatch";
import type { Callable, Table } from "./lua";

// A method that is taken from a prototype, as in `String.prototype.trim.call(value)`, may be given any receiver.

export function readingText(method: Callable): Callable {
  return (owner, ...values) => {
    if (owner === undefined) assert(false, "attempt to call a String method on a nil value");
    return method(toText(owner), ...values);
  };
}

export function requiringFamily(method: Callable, family: string): Callable {
  return (owner, ...values) => {
    if (familyOf(owner, "#tag") !== family)
      assert(false, `attempt to call a ${family} method on another kind of value`);
    return method(owner, ...values);
  };
}

export function requiringValue(method: Callable): Callable {
  return (owner, ...values) => {
    if (owner === undefined) assert(false, "Cannot convert undefined or null to object");
    return method(owner, ...values);
  };
}

/** The receiver of one of Object.prototype's methods, which an object with no prototype lacks. */
export function withPrototype(owner: unknown, name: string): unknown {
  if (metaOf(owner)?.["#bare"] === true && (owner as Table)[name] === undefined) {
    assert(false, `attempt to call a nil value (method '${name}')`);
  }
  return owner;
}

/** @builtin Date.prototype.toJSON.call */
export function anyDateToJson(owner: unknown): unknown {
  const time = toPrimitive(present(owner, "toJSON"));
  if (typeof time === "number" && time - time !== 0) return undefined;
  return dispatch({ Date: dateToIsoString as Callable }, "toISOString", owner);
}
