import { FilterError } from "../errors/filter-error";
import type { OptionSpec, OptionValue, PlainValue } from "./spec";

type Limits = { allowed?: readonly (string | number)[]; min?: number; max?: number };

/** Checks a writer's value against its declaration. `subject` opens the message: "The option tsfilter.paper". */
export function convertValue<const Spec extends OptionSpec>(
  given: PlainValue | undefined,
  spec: Spec,
  subject: string,
  isRequired = spec.required,
): OptionValue<Spec> {
  if (given === undefined) {
    if (isRequired === true) throw new FilterError(`${subject} is missing. It must be ${expectation(spec)}.`);
    // A copy, so that a filter that changes its list does not change the next document's default.
    return (spec.type === "list" && spec.default !== undefined ? [...spec.default] : spec.default) as OptionValue<Spec>;
  }
  if (spec.type === "any") return given as OptionValue<Spec>;
  const value = (spec.type === "list" ? toList : toScalar)(given, spec);
  if (value === undefined) throw new FilterError(`${subject} must be ${expectation(spec)}, not ${describe(given)}.`);
  return value as OptionValue<Spec>;
}

function toList(given: PlainValue, spec: OptionSpec): unknown[] | undefined {
  if (given === "") return [];
  const items: unknown[] = [];
  for (const item of isList(given) ? given : [given]) {
    const value = typeof item === "string" ? toScalar(item, spec) : undefined;
    if (value === undefined) return undefined;
    items.push(value);
  }
  return items;
}

function toScalar(given: PlainValue, spec: OptionSpec): string | number | boolean | undefined {
  if (type(given) === "table") return undefined;
  const text = tostring(given);
  if (spec.type === "boolean") return BOOLEANS[string.lower(text)];
  const value = spec.type === "number" || spec.type === "integer" ? toNumber(text, spec) : text;
  const { allowed } = spec as Limits;
  return allowed === undefined || allowed.includes(value!) ? value : undefined;
}

const BOOLEANS: Record<string, boolean | undefined> = {
  true: true,
  yes: true,
  on: true,
  false: false,
  no: false,
  off: false,
};

function toNumber(text: string, spec: OptionSpec & Limits): number | undefined {
  const value = tonumber(text);
  // Lua also reads hexadecimal, and gives infinity for a huge exponent.
  if (value === undefined || string.find(text, "[xX]")[0] !== undefined || math.abs(value) === math.huge)
    return undefined;
  if (value < (spec.min ?? value) || value > (spec.max ?? value)) return undefined;
  // A number is stored as an integer if it is whole and below this in size.
  if (value % 1 === 0 && math.abs(value / 1) < 2 ** 52) return math.tointeger(value);
  return spec.type === "integer" ? undefined : value / 1;
}

function isList(value: PlainValue): value is PlainValue[] {
  return type(value) === "table" && (rawlen(value as object) > 0 || next(value as object)[0] === undefined);
}

function expectation(spec: OptionSpec): string {
  const { allowed, min, max } = spec as Limits;
  if (allowed !== undefined) {
    const choices = allowed.map(describe);
    return `${spec.type === "list" ? "one or more" : "one"} of ${table.concat(choices, ", ")}`;
  }
  const lowest = min === undefined ? "" : `, at least ${tostring(min)}`;
  const highest = max === undefined ? "" : `, at most ${tostring(max)}`;
  return `${TYPE_NAMES[spec.type]}${lowest}${highest}`;
}

const TYPE_NAMES = {
  string: "text",
  path: "a path",
  number: "a number",
  integer: "a whole number",
  boolean: "true or false",
  list: "text or a list of texts",
  any: "given a value",
};

export function describe(value: PlainValue | number): string {
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "boolean" || typeof value === "number") return tostring(value);
  return isList(value) ? `[${table.concat(value.map(describe), ", ")}]` : "a map";
}
