import type { Table } from "../core/lua";
import { numberToText } from "../number/text";

/** A number as JavaScript's text, or a copy of attributes with each number so. */
export function withNumbersAsText(value: unknown): unknown {
  if (typeof value === "number") return numberToText(value);
  if (type(value) !== "table") return value;
  const copy: Table = {};
  for (const [key, member] of pairs(value as Table)) copy[key] = withNumbersAsText(member);
  return setmetatable(copy, getmetatable(value as Table));
}

export function takingNumbers(create: (text: unknown) => unknown): (text: unknown) => unknown {
  return (text) => create(withNumbersAsText(text));
}
