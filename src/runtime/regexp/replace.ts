import { toText } from "../core/convert";
import { byteLength } from "../core/lua";
import { characterIndex } from "../string/characters";
import { expandReplacement } from "../string/substitution";
import { findCaptures, findOnce, resumePosition, type Captures } from "./exec";
import { globalScanPattern } from "./match";
import { namedGroups } from "./match-array";
import { LONG_SUBJECT, rewind, type Program, type RegExpObject, type Replacer } from "./program";
import { perStretch, stretchMatches, stretchPatternFor } from "./stretches";

/** Gives the text that takes the place of one match. */
type Substitute<T> = (
  replacement: T,
  program: Program,
  subject: string,
  start: number,
  last: number,
  captures: Captures,
) => string;

function replaceMatches<T>(subject: string, regexp: RegExpObject, replacement: T, substitute: Substitute<T>): string {
  const program = regexp["#[program]"];
  if (!program.global) {
    const [start, last, captures] = findOnce(regexp, subject);
    if (start === undefined) return subject;
    const text = substitute(replacement, program, subject, start, last, captures);
    return string.sub(subject, 1, start - 1) + text + string.sub(subject, last + 1);
  }
  const sub = string.sub;
  const parts: string[] = [];
  let count = 0;
  let copied = 1;
  let from: number | undefined = 1;
  while (from !== undefined) {
    const [start, last, captures] = findCaptures(program, subject, from, program.sticky);
    if (start === undefined) break;
    parts[count] = sub(subject, copied, start - 1);
    parts[count + 1] = substitute(replacement, program, subject, start, last, captures);
    count += 2;
    copied = last + 1;
    from = resumePosition(subject, start, last);
  }
  if (count === 0) return subject;
  parts[count] = sub(subject, copied);
  return table.concat(parts);
}

const verbatim: Substitute<string> = (text) => text;

const expanded: Substitute<string> = (template, program, subject, start, last, captures) => {
  const groups = namedGroups(program.groupNames, captures, 0);
  return expandReplacement(template, { subject, start, last, captures, captureCount: program.groupCount, groups });
};

const called: Substitute<Replacer> = (replacer, program, subject, start, last, captures) => {
  const count = program.groupCount;
  const text = string.sub(subject, start, last);
  if (count === 0) return toText(replacer(text, characterIndex(subject, start), subject));
  const groups = namedGroups(program.groupNames, captures, 0);
  const parts: unknown[] = captures;
  parts[count] = characterIndex(subject, start);
  parts[count + 1] = subject;
  parts[count + 2] = groups;
  const partCount = groups === undefined ? count + 2 : count + 3;
  return toText(replacer(text, ...table.unpack(parts, 1, partCount)));
};

const calledWithTexts: Substitute<Replacer> = (replacer, program, subject, start, last, captures) =>
  toText(replacer(string.sub(subject, start, last), ...table.unpack(captures, 1, program.groupCount)));

function globalStretchPattern(program: Program, subject: string): string | undefined {
  return program.global && !program.sticky ? stretchPatternFor(program, subject) : undefined;
}

/** The template in the notation of `gsub`, unless it uses what that lacks. */
export function gsubTemplate(template: string, groupCount: number): string | undefined {
  const unknown = string.find(template, "%$[`'<0]")[0] ?? string.find(template, "%$%d%d")[0];
  if (unknown !== undefined) return undefined;
  const [escaped] = string.gsub(template, "%%", "%%%%");
  return string.gsub(escaped, "%$([$&1-9])", (sign) => {
    if (sign === "$") return "$";
    if (sign === "&") return "%0";
    return (tonumber(sign)! <= groupCount ? "%" : "$") + sign;
  })[0];
}

/** @builtin String.prototype.replace(RegExp,string) */
export function regExpReplaceWithText(subject: string, regexp: RegExpObject, template = "undefined"): string {
  const program = regexp["#[program]"];
  if (program.subclass !== undefined) return program.subclass.replace(regexp, subject, template);
  if (program.global) rewind(regexp);
  const isPlain = string.find(template, "[$%%]")[0] === undefined;
  const pattern = globalScanPattern(program, subject);
  if (pattern !== undefined) {
    if (isPlain) return string.gsub(subject, pattern, template)[0];
    if (byteLength(subject) < LONG_SUBJECT && string.find(subject, pattern)[0] === undefined) return subject;
    const luaTemplate = gsubTemplate(template, program.groupCount);
    if (luaTemplate !== undefined) return string.gsub(subject, pattern, luaTemplate)[0];
  }
  const substitute = isPlain ? verbatim : expanded;
  const stretchPattern = byteLength(subject) < LONG_SUBJECT ? undefined : globalStretchPattern(program, subject);
  // $` and $' reach beyond a stretch.
  if (stretchPattern === undefined || string.find(template, "%$[`']")[0] !== undefined) {
    return replaceMatches(subject, regexp, template, substitute);
  }
  const replaced = perStretch(program, (stretch) => replaceMatches(stretch, regexp, template, substitute));
  return string.gsub(subject, stretchPattern, replaced)[0];
}

/** Whether a replacer has no parameter beyond the match and its groups, which are all that `gsub` passes. */
function takesOnlyTexts(replacer: Replacer, groupCount: number): boolean {
  const { nparams, isvararg } = debug.getinfo(replacer, "u") as unknown as { nparams: number; isvararg: boolean };
  return !isvararg && nparams <= groupCount + 1;
}

/** @builtin String.prototype.replace(RegExp,function) */
export function regExpReplaceWithCall(subject: string, regexp: RegExpObject, replacer: Replacer): string {
  const program = regexp["#[program]"];
  if (program.subclass !== undefined) return program.subclass.replace(regexp, subject, replacer);
  if (program.global) rewind(regexp);
  const pattern = globalScanPattern(program, subject);
  const isShort = byteLength(subject) < LONG_SUBJECT;
  if (isShort && pattern !== undefined && string.find(subject, pattern)[0] === undefined) return subject;
  // Lua nests only 200 calls of `gsub`, so a replacer that is deep in a recursion goes without.
  const isDeep = debug.getinfo(80, "l") !== undefined;
  if (isDeep || (isShort && pattern === undefined) || !takesOnlyTexts(replacer, program.groupCount)) {
    return replaceMatches(subject, regexp, replacer, called);
  }
  if (pattern !== undefined) {
    const wholeFirst = program.groupCount === 0 ? pattern : "(" + pattern + ")";
    return string.gsub(subject, wholeFirst, (...texts) => toText(replacer(...texts)))[0];
  }
  const stretchPattern = globalStretchPattern(program, subject);
  if (stretchPattern === undefined) return replaceMatches(subject, regexp, replacer, calledWithTexts);
  const matches = stretchMatches(program);
  return string.gsub(subject, stretchPattern, (stretch) => {
    const bounds = matches[stretch];
    if (bounds === true && program.groupCount === 0) return toText(replacer(stretch));
    if (bounds !== true && bounds.length === 0) return stretch;
    return replaceMatches(stretch, regexp, replacer, calledWithTexts);
  })[0];
}

/** @builtin String.prototype.replace(RegExp) */
export function regExpReplace(subject: string, regexp: RegExpObject, replacement: unknown): string {
  if (typeof replacement === "function") return regExpReplaceWithCall(subject, regexp, replacement as Replacer);
  return regExpReplaceWithText(subject, regexp, toText(replacement));
}

function requireGlobal(regexp: RegExpObject): RegExpObject {
  if (!regexp["#[program]"].global)
    throw new TypeError("String.prototype.replaceAll called with a non-global RegExp argument");
  return regexp;
}

/** @builtin String.prototype.replaceAll(RegExp,string) */
export function regExpReplaceAllWithText(subject: string, regexp: RegExpObject, template?: string): string {
  return regExpReplaceWithText(subject, requireGlobal(regexp), template);
}

/** @builtin String.prototype.replaceAll(RegExp) */
export function regExpReplaceAll(subject: string, regexp: RegExpObject, replacement: unknown): string {
  return regExpReplace(subject, requireGlobal(regexp), replacement);
}
