import { byteLength, type Table } from "../../../core/lua";
import { findCaptures, resumePosition } from "../../../regexp/exec";
import { gsubTemplate } from "../../../regexp/replace";
import { expandReplacement } from "../../../string/substitution";
import { memoTable } from "../../../string/tables";
import { get } from "../../objects/get";
import { lengthOfArrayLike, toText } from "../../values/convert";
import type { JsFunction, JsObject, Value } from "../../values/types";
import { positionOfUnit, unitOfPosition } from "../../values/units";
import { clampedIndex } from "../common/positions";
import { callExec, namedGroupsOf, plainPattern, searchStart } from "./exec";
import { noteMatch } from "./latest";
import { hasGlobalFlag, nextGlobalMatch } from "./match";
import type { Pattern } from "./patterns";

const sub = string.sub;

/** The text that takes the place of a match. `captures` counts from 1, and has room for the replacer's other arguments. */
function substitute(
  subject: string,
  start: number,
  last: number,
  captures: Value[],
  count: number,
  groups: Value,
  replacement: Value,
): string {
  if (type(replacement) === "string") {
    const named = groups === undefined ? undefined : memoTable((name: string) => toText(get(groups, name) ?? ""));
    const match = { subject, start, last, captures: captures as string[], captureCount: count, groups: named };
    return expandReplacement(replacement as string, match);
  }
  const replacer = replacement as JsFunction;
  const text = sub(subject, start, last);
  const index = unitOfPosition(subject, start);
  if (count === 0 && groups === undefined) return toText(replacer(undefined, text, index, subject));
  captures[count] = index;
  captures[count + 1] = subject;
  captures[count + 2] = groups;
  return toText(replacer(undefined, text, ...table.unpack(captures, 1, groups === undefined ? count + 2 : count + 3)));
}

function replaceFound(
  pattern: Pattern,
  subject: string,
  from: number | undefined,
  replacement: Value,
): LuaMultiReturn<[string, number]> {
  const isPlain = type(replacement) === "string" && string.find(replacement as string, "$", 1, true)[0] === undefined;
  let parts: string[] | undefined;
  let count = 0;
  let copied = 1;
  while (from !== undefined) {
    const [start, last, captures] = findCaptures(pattern, subject, from, pattern.sticky);
    if (start === undefined) break;
    noteMatch(pattern, subject, start);
    const groups = pattern.names && namedGroupsOf(pattern, captures as unknown as Table);
    parts ??= [];
    parts[count] = sub(subject, copied, start - 1);
    parts[count + 1] = isPlain
      ? (replacement as string)
      : substitute(subject, start, last, captures, pattern.groupCount, groups, replacement);
    count += 2;
    copied = last + 1;
    from = pattern.global ? resumePosition(subject, start, last) : undefined;
  }
  if (parts === undefined) return $multi(subject, 1);
  parts[count] = sub(subject, copied);
  return $multi(table.concat(parts), copied);
}

/** For an object with an `exec` of its own. */
function replaceByExec(regexp: JsObject, subject: string, replacement: Value): string {
  const isGlobal = hasGlobalFlag(regexp);
  if (isGlobal) regexp.lastIndex = 0;
  let result = "";
  let copied = 1;
  do {
    const match = (isGlobal ? nextGlobalMatch : callExec)(regexp, subject);
    if (match === undefined) break;
    const count = math.max(lengthOfArrayLike(match) - 1, 0);
    const size = byteLength(toText(match[0]));
    const start = positionOfUnit(subject, clampedIndex(match.index));
    const captures: Value[] = [];
    for (const group of $range(1, count)) if (match[group] !== undefined) captures[group - 1] = toText(match[group]);
    const text = substitute(subject, start, start + size - 1, captures, count, match.groups, replacement);
    if (start < copied) continue;
    result += sub(subject, copied, start - 1) + text;
    copied = start + size;
  } while (isGlobal);
  return result + sub(subject, copied);
}

function templateForGsub(template: string, groupCount: number): string | undefined {
  return string.find(template, "[$%%]")[0] === undefined ? template : gsubTemplate(template, groupCount);
}

/** @js RegExp.prototype[Symbol.replace]/2 @when /\breplace/ */
export function regExpReplace(self: Value, text: Value, given: Value): Value {
  const pattern = plainPattern(self);
  const regexp = self as JsObject;
  const subject = text !== undefined && (text as Table)["#kind"] === "string" ? (text as string) : toText(text);
  const kind = type(given);
  const isCalled = kind === "function";
  const replacement = isCalled || kind === "string" ? given : toText(given);
  if (pattern === undefined) return replaceByExec(regexp, subject, replacement);
  if (!pattern.global) {
    const [result, stop] = replaceFound(
      pattern,
      subject,
      pattern.sticky ? searchStart(regexp, subject) : 1,
      replacement,
    );
    if (pattern.sticky) regexp.lastIndex = unitOfPosition(subject, stop);
    return result;
  }
  regexp.lastIndex = 0;
  const scan = pattern.sticky ? undefined : pattern.scanPattern?.(subject);
  if (scan !== undefined) {
    if (string.find(subject, scan)[0] === undefined) return subject;
    noteMatch(pattern, subject);
    const luaTemplate = isCalled ? undefined : templateForGsub(replacement as string, pattern.groupCount);
    if (luaTemplate !== undefined) return string.gsub(subject, scan, luaTemplate)[0];
  }
  return replaceFound(pattern, subject, 1, replacement)[0];
}
