import { FilterError } from "../errors/filter-error";
import { sortedKeys } from "../lua/keys";
import { tagObject } from "../lua/runtime";
import { describe } from "./convert";
import { readPlain } from "./flat";
import { isMetaList, toPlain } from "./plain";
import { validate } from "./schema";
import { isMap, type Section } from "./section";
import { isSchema, type OptionShape, type OptionShapes } from "./shape";
import type { OptionSpec } from "./spec";
import { warnOfNearMisses } from "./typos";

const EXPECTATIONS = { inlines: "text", blocks: "text", list: "a list", object: "a map", map: "a map" };

/** Checks a metadata value against its declaration. `path` names it in errors: `acronyms.keys[2].long`. */
export function readShape(raw: unknown, shape: OptionShape, path: string, isItem = false): unknown {
  if (isSchema(shape)) return validate(raw, shape, path);
  const required = shape.required === true || (isItem && shape.default === undefined);
  if (isPlain(shape)) return readPlain(raw, shape, path, required);
  const value = (raw === "" ? undefined : raw) ?? (required ? undefined : shape.default);
  if (value === undefined) {
    if (required) throw new FilterError(`The option ${path} is missing. It must be ${EXPECTATIONS[shape.type]}.`);
    return undefined;
  }
  if (shape.type === "list") {
    const items = isMetaList(value) || isEmpty(value) ? (value as unknown[]) : [value];
    // Not `map`: a schema may give undefined.
    const values: unknown[] = [];
    for (const item of items) values.push(readShape(item, shape.of, `${path}[${tostring(values.length)}]`, true));
    return values;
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
  for (const key of sortedKeys(value as Section)) {
    entries[key] = readShape((value as Section)[key], shape.of, `${path}.${key}`, true);
  }
  return entries;
}

export function isPlain(shape: OptionShape): shape is OptionSpec {
  const { type, of } = shape as { type: string; of?: unknown };
  return of === undefined && type !== "object" && type !== "inlines" && type !== "blocks";
}

function isEmpty(value: unknown): boolean {
  return type(value) === "table" && next(value as object)[0] === undefined;
}

function readFields(section: Section, fields: OptionShapes, path: string): Section {
  const names = sortedKeys(fields);
  warnOfNearMisses(sortedKeys(section), names, path);
  const values: Section = tagObject({});
  for (const name of names) values[name] = readShape(section[name], fields[name], `${path}.${name}`);
  return values;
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
