import { dateToIsoString } from "../date/format";
import { toPrimitive, toText } from "./convert";
import { builtinOrField, dispatch, familyOf, supplierOf } from "./dispatch";
import { isBare, isObject } from "./kinds";
import type { Callable, Table } from "./lua";
import { detach } from "./methods";
import { NO_OBJECT, refuse } from "./refuse";
import { shortText } from "./value-names";

// A method that is taken from a prototype, as in `String.prototype.trim.call(value)`, may be given any receiver.

export function readingText(method: Callable): Callable {
  return (owner, ...values) => method(toText(owner), ...values);
}

export function requiringValue(method: Callable, complaint = NO_OBJECT): Callable {
  return (owner, ...values) => method(owner ?? refuse(complaint), ...values);
}

export function requiringFamily(method: Callable, family: string, name: string): Callable {
  return (owner, ...values) =>
    method(familyOf(owner, "#tag") === family ? owner : refuse(wrongReceiver(owner, family, name)), ...values);
}

function wrongReceiver(owner: unknown, family: string, name: string): string {
  if (family === "String" || family === "Number" || family === "Boolean")
    return `${family}.prototype.${name} requires that 'this' be a ${family}`;
  if (family === "Date" && (name === "valueOf" || string.sub(name, 1, 3) === "get"))
    return "this is not a Date object.";
  if (name === "test" && !isObject(owner))
    return "Method RegExp.prototype.test called on incompatible receiver undefined";
  const failed = name === "test" ? "exec" : name;
  return `Method ${family}.prototype.${failed} called on incompatible receiver ${shortText(owner)}`;
}

/** The receiver of one of Object.prototype's methods, which an object with no prototype lacks. */
export function withPrototype(owner: unknown, name: string, source = name): unknown {
  if (isBare(owner) && (owner as Table)[name] === undefined) {
    refuse(`${source} is not a function`);
  }
  return owner;
}

/** @builtin Date.prototype.toJSON.call */
export function anyDateToJson(owner: unknown): unknown {
  const time = toPrimitive(owner ?? refuse(NO_OBJECT));
  if (typeof time === "number" && time - time !== 0) return undefined;
  return dispatch({ Date: dateToIsoString as Callable }, "toISOString", owner);
}

/** A member of a value of unknown type, for another receiver. Only String's and Array's methods take any. */
export function lentMember(builtins: Record<string, Callable | undefined>, name: string, owner: unknown): unknown {
  const family = familyOf(owner, name) as string;
  const builtin = builtins[supplierOf(family, name)];
  const isGeneric = builtin === undefined || family === "String" || family === "Array";
  return isGeneric ? builtinOrField(builtins, name, owner) : detach(requiringFamily(builtin, family, name));
}
