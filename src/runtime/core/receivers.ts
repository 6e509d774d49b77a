import { dateToIsoString } from "../date/format";
import { metaOf } from "../object/empty-keys";
import { toPrimitive, toText } from "./convert";
import { builtinOrField, dispatch, familyOf, present, sharedFamilies } from "./dispatch";
import type { Callable, Table } from "./lua";
import { detach } from "./methods";
import { refuse } from "./refuse";

// A method that is taken from a prototype, as in `String.prototype.trim.call(value)`, may be given any receiver.

export function readingText(method: Callable): Callable {
  return (owner, ...values) => {
    if (owner === undefined) refuse("A method of String.prototype called on null or undefined");
    return method(toText(owner), ...values);
  };
}

export function requiringFamily(method: Callable, family: string): Callable {
  return (owner, ...values) => {
    if (familyOf(owner, "#tag") !== family) refuse(`A method of ${family}.prototype called on incompatible receiver`);
    return method(owner, ...values);
  };
}

export function requiringValue(method: Callable): Callable {
  return (owner, ...values) => {
    if (owner === undefined) refuse("Cannot convert undefined or null to object");
    return method(owner, ...values);
  };
}

/** The receiver of one of Object.prototype's methods, which an object with no prototype lacks. */
export function withPrototype(owner: unknown, name: string): unknown {
  if (metaOf(owner)?.["#bare"] === true && (owner as Table)[name] === undefined) {
    refuse(`${name} is not a function`);
  }
  return owner;
}

/** @builtin Date.prototype.toJSON.call */
export function anyDateToJson(owner: unknown): unknown {
  const time = toPrimitive(present(owner, "toJSON"));
  if (typeof time === "number" && time - time !== 0) return undefined;
  return dispatch({ Date: dateToIsoString as Callable }, "toISOString", owner);
}

/** A member of a value of unknown type, for another receiver. Only String's and Array's methods take any. */
export function lentMember(builtins: Record<string, Callable | undefined>, name: string, owner: unknown): unknown {
  const family = familyOf(owner, name) as string;
  const builtin = builtins[(sharedFamilies[family] ?? family) as string];
  const isGeneric = builtin === undefined || family === "String" || family === "Array";
  return isGeneric ? builtinOrField(builtins, name, owner) : detach(requiringFamily(builtin, family));
}
