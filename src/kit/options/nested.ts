import { FilterError } from "../errors/filter-error";
import { warn } from "../host/log";
import { isNearMiss } from "../text/near-names";
import { convertValue, describe } from "./convert";
import { isMetaList, toPlain } from "./plain";
import { validate } from "./schema";
import { isSchema, type OptionShape, type OptionShapes } from "./shape";
import type { OptionSpec } from "./spec";

export type Section = Record<string, unknown>;

const EXPECTATIONS = { inlines: "text", blocks: "text", list: "a list", object: "a map", map: "a map" };

/** Checks a metadata value against its declaration. `path` names it in errors: `acronyms.keys[2].long`. */
export function readShape(raw: unknown, shape: OptionShape, path: string, isItem = false): unknown {
  if (isSchema(shape)) return validate(raw, shape, path);
  // YAML's null, as in a key with nothing after it, arrives as "".
  const given = raw === "" && shape.type !== "string" ? undefined : raw;
  const required = shape.required === true || (isItem && shape.default === undefined);
  if (isPlain(shape)) {
    const plain = given === undefined ? undefined : toPlain(given, shape.type === "path" || shape.type === "list");
    return convertValue(plain, { ...shape, required }, `The option ${path}`);
  }
  const value = given ?? (required ? undefined : shape.default);
  if (value === undefined) {
    if (required) throw new FilterError(`The option ${path} is missing. It must be ${EXPECTATIONS[shape.type]}.`);
    return undefined;
  }
  if (shape.type === "list") {
    const items = isMetaList(value) || isEmpty(value) ? (value as unknown[]) : [value];
    return items.map((item, index) => readShape(item, shape.of, `${path}[${index}]`, true));
  }
  const isText = shape.type === "inlines" || shape.type === "blocks";
  const fits = isText ? !isMap(value) && pandoc.utils.type(value) !== "List" : isMap(value) || isEmpty(value);
  if (!fits) {
    const found = describe(toPlain(value, false));
    throw new FilterError(`The option ${path} must be ${EXPECTATIONS[shape.type]}, not ${found}.`);
  }
  if (shape.type === "object") return readFields(value as Section, shape.fields, path);
  if (shape.type !== "map") return formatted(value, shape.type === "blocks");
  // A document's words are looked up in it, and "constructor" must not be found.
  const entries: Section = Object.create(null);
  for (const key of Object.keys(value as Section)) {
    entries[key] = readShape((value as Section)[key], shape.of, `${path}.${key}`, true);
  }
  return entries;
}

export function isPlain(shape: OptionShape): shape is OptionSpec {
  const { type, of } = shape as { type: string; of?: unknown };
  return of === undefined && type !== "object" && type !== "inlines" && type !== "blocks";
}

export function isMap(value: unknown): value is Section {
  return pandoc.utils.type(value) === "table" && rawlen(value as object) === 0;
}

function isEmpty(value: unknown): boolean {
  return type(value) === "table" && next(value as object)[0] === undefined;
}

function readFields(section: Section, fields: OptionShapes, path: string): Section {
  const names = Object.keys(fields);
  warnOfNearMisses(Object.keys(section), names, path);
  const values: Section = {};
  for (const name of names) values[name] = readShape(section[name], fields[name], `${path}.${name}`);
  return values;
}

export function warnOfNearMisses(given: string[], declared: string[], path: string): void {
  for (const name of given) {
    const meant = declared.includes(name) ? undefined : declared.find((known) => isNearMiss(name, known));
    if (meant !== undefined) warn(`Unknown option ${path}.${name}. Did you mean ${path}.${meant}?`);
  }
}

function formatted(value: unknown, asBlocks: boolean): pandoc.Inlines | pandoc.Blocks {
  const sample = isMetaList(value) ? (value as unknown[])[0] : value;
  if (pandoc.utils.type(sample).startsWith("Block")) {
    const blocks = pandoc.Blocks(value as pandoc.Blocks);
    return asBlocks ? blocks : pandoc.utils.blocks_to_inlines(blocks);
  }
  const inlines = pandoc.Inlines(typeof value === "object" ? (value as pandoc.Inlines) : tostring(value));
  return asBlocks ? pandoc.Blocks(inlines.length === 0 ? [] : [pandoc.Para(inlines)]) : inlines;
}
