import { byteLength, type Table } from "../../../core/lua";
import type { Found } from "../../../regexp/program";
import { arrayMeta, asArray, createObject } from "../../objects/create";
import { defineValue } from "../../objects/define";
import { literalShape } from "../../objects/shapes";
import { toText } from "../../values/convert";
import { describe, throwTypeError } from "../../values/errors";
import { isCallable, isObject, listOf, NULL, type JsArray, type JsObject, type Value } from "../../values/types";
import { positionOfUnit, unitCount, unitOfPosition } from "../../values/units";
import { pairOf } from "../common/iterators";
import { clampedIndex } from "../common/positions";
import { requireSlot } from "../common/receivers";
import { requireObject } from "../object/descriptors";
import { noteMatch } from "./latest";
import type { Pattern } from "./patterns";

const sub = string.sub;

const matchShape = literalShape(["index", "input", "groups"]);

/** The `groups` object, given the groups at their numbers. */
export function namedGroupsOf({ names, groupNames }: Pattern, groups: Table): JsObject | undefined {
  if (names === undefined) return undefined;
  const named = createObject(undefined);
  for (const name of names) defineValue(named, name, rawget(groups, groupNames![name]));
  return named;
}

function indicesOf(pattern: Pattern, subject: string, start: number, last: number): JsArray {
  const span = (from: number, to: number): Value => pairOf(unitOfPosition(subject, from), unitOfPosition(subject, to));
  const bounds = pattern.groupBounds!;
  const spans: Table = { [0]: span(start, last + 1) };
  for (const group of $range(1, pattern.groupCount)) {
    if (bounds.get(2 * group) > 0) spans[group] = span(bounds.get(2 * group - 1), bounds.get(2 * group));
  }
  const indices = asArray(spans, pattern.groupCount + 1);
  defineValue(indices, "groups", namedGroupsOf(pattern, spans));
  return indices;
}

/** The byte position from which a search starts, unless `lastIndex` lies beyond the subject. */
export function searchStart(regexp: JsObject, subject: string): number | undefined {
  const index = clampedIndex(regexp.lastIndex);
  const position = index === 0 ? 1 : positionOfUnit(subject, index);
  return position > byteLength(subject) && index > unitCount(subject) ? undefined : position;
}

/** Searches as `exec` does, but for moving `lastIndex`. */
function findNext(regexp: JsObject, pattern: Pattern, subject: string): Found {
  const from = pattern.usesLastIndex ? searchStart(regexp, subject) : 1;
  if (from === undefined) return $multi(undefined);
  return pattern.find(subject, from, pattern.sticky);
}

function matchArray(
  regexp: JsObject,
  pattern: Pattern,
  subject: string,
  first?: unknown,
  final?: unknown,
  ...captures: unknown[]
): Value {
  const start = first as number | undefined;
  const last = final as number;
  if (pattern.usesLastIndex) regexp.lastIndex = start === undefined ? 0 : unitOfPosition(subject, last + 1);
  if (start === undefined) return NULL;
  noteMatch(pattern, subject, start);
  const count = pattern.groupCount;
  const index = start === 1 ? 0 : unitOfPosition(subject, start);
  const match = {
    [0]: sub(subject, start, last),
    length: count + 1,
    index,
    input: subject,
    "#shape": matchShape,
  } as Table;
  if (count > 0) table.move(listOf(...captures), 1, count, 1, match as unknown as unknown[]);
  if (pattern.names !== undefined) match.groups = namedGroupsOf(pattern, match);
  setmetatable(match, arrayMeta);
  if (pattern.hasIndices) defineValue(match, "indices", indicesOf(pattern, subject, start, last));
  return match;
}

/** @js RegExp.prototype.exec/1 @always */
export function regExpExec(self: Value, text: Value): Value {
  const regexp = self as JsObject;
  const pattern = (regexp["#regexp"] ?? requireSlot(self, "#regexp", "RegExp.prototype.exec")) as Pattern;
  const subject = text !== undefined && (text as Table)["#kind"] === "string" ? (text as string) : toText(text);
  if (pattern.usesLastIndex) return matchArray(regexp, pattern, subject, ...findNext(regexp, pattern, subject));
  return matchArray(regexp, pattern, subject, ...pattern.find(subject, 1));
}

/** The pattern of a RegExp whose `exec` is the builtin one, so that no match need be made into an array. */
export function plainPattern(self: Value): Pattern | undefined {
  const pattern = (self as JsObject)["#regexp"];
  if (pattern !== undefined && (self as JsObject).exec === regExpExec) return pattern as Pattern;
  requireObject(self, "A method of RegExp");
  return undefined;
}

/** Calls an object's own `exec`. Gives undefined for no match. */
export function callExec(regexp: Value, subject: string): JsObject | undefined {
  const exec = (regexp as JsObject).exec;
  const match = (isCallable(exec) ? exec : regExpExec)(regexp, subject);
  if (match === NULL) return undefined;
  return isObject(match) ? match : throwTypeError(`${describe(match)} is not an object or null`);
}

/** @js RegExp.prototype.test/1 */
export function regExpTest(self: Value, text: Value): Value {
  const pattern = plainPattern(self);
  const subject = text !== undefined && (text as Table)["#kind"] === "string" ? (text as string) : toText(text);
  if (pattern === undefined) return callExec(self, subject) !== undefined;
  const [start, last] = findNext(self as JsObject, pattern, subject);
  if (pattern.usesLastIndex)
    (self as JsObject).lastIndex = start === undefined ? 0 : unitOfPosition(subject, last! + 1);
  if (start !== undefined) noteMatch(pattern, subject, start);
  return start !== undefined;
}
