import { FilterError } from "tsfilter";
import { displayName } from "../../text/names";
import { Duration, Moment } from "./dates";

/** A file of the vault, by its path there. */
export class VaultFile {
  constructor(readonly path: string) {}
}

export class Link {
  constructor(
    /** As it was typed: a name, a path or a web address. */
    readonly path: string,
    /** Undefined if it leads to no file. */
    readonly file: string | undefined,
    readonly label?: Value,
    readonly fragment = "",
  ) {}
}

/** With or without its `#`, as it is to be shown. */
export class Tag {
  constructor(readonly text: string) {}
}

/** What `html()`, `icon()` and `image()` give. */
export class Markup {
  constructor(
    readonly kind: "html" | "icon" | "image",
    readonly content: Value,
  ) {}
}

type Primitive = undefined | boolean | number | string;
export type Value =
  Primitive | Value[] | Map<string, Value> | Moment | Duration | VaultFile | Link | Tag | Markup | RegExp;

/** The name of a value's type, as `isType` takes it. */
export function typeOf(value: Value): string {
  if (value === undefined) return "null";
  if (typeof value !== "object") return typeof value;
  if (Array.isArray(value)) return "list";
  if (value instanceof Link) return "link";
  if (value instanceof VaultFile) return "file";
  if (value instanceof Tag) return "string";
  if (value instanceof Moment) return "date";
  if (value instanceof Duration) return "duration";
  if (value instanceof Markup) return value.kind;
  return value instanceof Map ? "object" : "regexp";
}

export function textOf(value: Value): string {
  if (typeof value !== "object") return value === undefined ? "" : String(value);
  if (Array.isArray(value)) return value.map((item) => textOf(item)).join(", ");
  if (value instanceof Map) return [...value].map(([key, item]) => `${key}: ${textOf(item)}`).join(", ");
  if (value instanceof Link) {
    if (isWebAddress(value.path)) return value.path;
    return `[[${value.path}${value.fragment && `#${value.fragment}`}${value.label === undefined ? "" : `|${textOf(value.label)}`}]]`;
  }
  if (value instanceof VaultFile) return value.path;
  if (value instanceof Tag) return value.text;
  if (value instanceof Markup) return textOf(value.content);
  return value instanceof RegExp ? `/${value.source}/${value.flags}` : value.describe();
}

/** The text that a reader sees, by which values are sorted. */
export function shownText(value: Value): string {
  if (Array.isArray(value)) return value.map((item) => shownText(item)).join(", ");
  if (value instanceof Link) return value.label === undefined ? value.path : textOf(value.label);
  return value instanceof VaultFile ? displayName(value.path) : textOf(value);
}

export function isWebAddress(text: string): boolean {
  return /^(?:https?:\/\/|mailto:)\S+$/.test(text);
}

export function isEmpty(value: Value): boolean {
  if (Array.isArray(value)) return value.length === 0;
  return value instanceof Map ? value.size === 0 : value === undefined || value === "";
}

export function isTruthy(value: Value): boolean {
  return value !== false && value !== 0 && !isEmpty(value) && !Number.isNaN(value);
}

export function listOf(value: Value): Value[] {
  return Array.isArray(value) ? value : value === undefined ? [] : [value];
}

/** The number that a value stands for in a comparison or a sum, if any. */
export function numberOf(value: Value): number | undefined {
  if (value instanceof Duration) return value.length();
  if (typeof value === "string")
    return /^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\s*$/i.test(value) ? Number(value) : undefined;
  return typeof value === "number" ? value : undefined;
}

export function requireNumber(value: Value): number {
  const number = numberOf(value);
  if (number === undefined) throw new FilterError(`"${textOf(value)}" is not a number`);
  return number;
}
