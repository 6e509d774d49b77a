import { errorHeading } from "../errors/heading";
import { numberToText } from "../number/text";
import { classOf } from "./classes";
import { typeTag } from "./dispatch";
import { functionText } from "./function-fields";
import { isBare, typeOf } from "./kinds";
import type { Table } from "./lua";

// How Node's error messages name a value. None of the value's own methods is called.

export function primitiveText(value: unknown): string {
  if (typeof value === "number") return numberToText(value);
  if (type(value) === "table") return `Symbol(${((value as Table).description ?? "") as string})`;
  return value === undefined ? "undefined" : tostring(value);
}

/** As in "#<Map> is not a function". */
export function shortText(value: unknown): string {
  if (typeOf(value) === "function") return functionText(value);
  if (typeOf(value) !== "object" || type(value) !== "table") return primitiveText(value);
  const [tag, object] = [typeTag(value), value as Table];
  if (tag === "[object Error]") return errorHeading(tostring(object.name), tostring(object.message));
  if (tag === "[object Array]" || tag === "[object Generator]") return tag;
  const isCollection = object["#[entries]"] !== undefined;
  const hasOwnText = object.toString !== undefined || isBare(value);
  return hasOwnText && !isCollection ? tag : `#<${classOf(value)?.name ?? "Object"}>`;
}

/** As in "number 5 is not iterable". */
export function typedText(value: unknown): string {
  if (typeof value === "string") return `string "${value}"`;
  return typeof value === "number" || typeof value === "boolean"
    ? `${type(value)} ${primitiveText(value)}`
    : typeOf(value);
}
