import { setLength } from "../array/length";
import { construct, type Class } from "../core/classes";
import { toInteger, toText } from "../core/convert";
import { createIterator } from "../core/iterator";
import { byteLength, type Table } from "../core/lua";
import { invoke } from "../core/methods";
import { byteOffset, stringLength } from "../string/characters";
import { splitLimit } from "../string/split";
import { expandReplacement } from "../string/substitution";
import { newRegExp } from "./construct";
import { regExpExec, type Captures } from "./exec";
import { regExpToString, type RegExpObject, type Replacer, type SubclassMethods } from "./program";

// The specification's own algorithms, which reach a subclass only through its `exec`, `lastIndex` and constructor.

function execOf(regexp: RegExpObject, subject: string): RegExpExecArray | undefined {
  if (type((regexp as unknown as Table).exec) !== "function") return regExpExec(regexp, subject);
  return invoke(regexp, "exec", subject) as RegExpExecArray | undefined;
}

function copyOf(regexp: RegExpObject, flags: string): RegExpObject {
  return construct(regexp.constructor as unknown as Class, regexp, flags) as RegExpObject;
}

/** The next match of a global search, which must step over an empty one. */
function nextMatchOf(regexp: RegExpObject, subject: string): RegExpExecArray | undefined {
  const match = execOf(regexp, subject);
  if (match !== undefined && toText(match[0]) === "") regexp.lastIndex = toInteger(regexp.lastIndex) + 1;
  return match;
}

function allMatchesOf(regexp: RegExpObject, subject: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  regexp.lastIndex = 0;
  for (let match = nextMatchOf(regexp, subject); match !== undefined; match = nextMatchOf(regexp, subject)) {
    matches[matches.length] = match;
  }
  return matches;
}

function matchOf(regexp: RegExpObject, subject: string): string[] | undefined {
  if (!regexp["#[program]"].global) return execOf(regexp, subject);
  const texts: string[] = [];
  for (const match of allMatchesOf(regexp, subject)) texts[texts.length] = toText(match[0]);
  return texts.length > 0 ? texts : undefined;
}

function matchAllOf(regexp: RegExpObject, subject: string): IterableIterator<RegExpExecArray> {
  const copy = copyOf(regexp, regexp.flags);
  copy.lastIndex = regexp.lastIndex;
  let isDone = false;
  return createIterator((): LuaMultiReturn<[boolean, RegExpExecArray]> => {
    const match = isDone ? undefined : nextMatchOf(copy, subject);
    isDone = match === undefined;
    return $multi(!isDone, match!);
  }, "RegExp String Iterator");
}

function searchOf(regexp: RegExpObject, subject: string): number {
  const lastIndex = regexp.lastIndex;
  regexp.lastIndex = 0;
  const match = execOf(regexp, subject);
  regexp.lastIndex = lastIndex;
  return match === undefined ? -1 : match.index;
}

function replacementOf(match: RegExpExecArray, subject: string, index: number, replacement: string | Replacer): string {
  const text = toText(match[0]);
  const groups = match.groups;
  const captureCount = math.max(match.length - 1, 0);
  const captures: Captures = [];
  for (const group of $range(1, captureCount)) {
    captures[group - 1] = match[group] === undefined ? undefined : toText(match[group]);
  }
  if (typeof replacement === "function") {
    const parts: unknown[] = captures;
    parts[captureCount] = index;
    parts[captureCount + 1] = subject;
    parts[captureCount + 2] = groups;
    return toText(replacement(text, ...table.unpack(parts, 1, captureCount + (groups === undefined ? 2 : 3))));
  }
  const start = byteOffset(subject, index);
  const last = start + byteLength(text) - 1;
  // `$&` is the text that `exec` gave, which need not stand in the subject.
  if (string.sub(subject, start, last) !== text) {
    subject =
      string.sub(subject, 1, start - 1) + text + string.sub(subject, byteOffset(subject, index + stringLength(text)));
  }
  return expandReplacement(replacement, { subject, start, last, captures, captureCount, groups });
}

function replaceOf(regexp: RegExpObject, subject: string, replacement: string | Replacer): string {
  const matches = regexp["#[program]"].global ? allMatchesOf(regexp, subject) : [];
  if (!regexp["#[program]"].global) matches[0] = execOf(regexp, subject)!;
  const parts: string[] = [];
  let copied = 0;
  for (const match of matches) {
    const index = math.max(math.min(toInteger(match.index), stringLength(subject)), 0);
    const text = replacementOf(match, subject, index, replacement);
    if (index >= copied) {
      parts[parts.length] = string.sub(subject, byteOffset(subject, copied), byteOffset(subject, index) - 1) + text;
      copied = index + stringLength(toText(match[0]));
    }
  }
  return table.concat(parts) + string.sub(subject, byteOffset(subject, copied));
}

function splitOf(regexp: RegExpObject, subject: string, limit?: number): string[] {
  const splitter = copyOf(regexp, regexp["#[program]"].sticky ? regexp.flags : regexp.flags + "y");
  const most = splitLimit(limit);
  if (most === 0) return [];
  if (subject === "") return execOf(splitter, subject) === undefined ? [subject] : [];
  const size = stringLength(subject);
  const parts: string[] = [];
  let count = 0;
  let partStart = 0;
  let index = 0;
  while (index < size && count < most) {
    splitter.lastIndex = index;
    const match = execOf(splitter, subject);
    const end = math.min(toInteger(splitter.lastIndex), size);
    if (match === undefined || end === partStart) {
      index++;
      continue;
    }
    parts[count] = string.sub(subject, byteOffset(subject, partStart), byteOffset(subject, index) - 1);
    count++;
    for (const group of $range(1, math.min(match.length - 1, most - count))) {
      parts[count] = match[group];
      count++;
    }
    partStart = end;
    index = end;
  }
  if (count === most) return setLength(parts, count);
  parts[count] = string.sub(subject, byteOffset(subject, partStart));
  return setLength(parts, count + 1);
}

const subclassMethods: SubclassMethods = {
  exec: execOf,
  match: matchOf,
  matchAll: matchAllOf,
  search: searchOf,
  replace: replaceOf,
  split: splitOf,
};

const hiddenFields: Table = {};

/**
 * The base of a class that extends RegExp. Its instances have a metatable of their own, so they hold copies of the fields.
 * @builtin RegExp
 */
export class JsRegExp {
  constructor(pattern?: unknown, flags?: unknown) {
    const self = this as unknown as Table;
    const fields = getmetatable(newRegExp(pattern, flags))!.__index as unknown as Table;
    for (const [name, value] of pairs(fields)) {
      if (name === "toString") continue;
      self[name] = value;
      hiddenFields[name] = name === "lastIndex" ? "own" : "inherited";
    }
    self["#[program]"] = setmetatable({ subclass: subclassMethods }, { __index: fields["#[program]"] as object });
  }

  toString(): string {
    return regExpToString(this as unknown as RegExpObject);
  }

  static {
    (this.prototype as unknown as Table)["#hidden"] = hiddenFields;
  }
}
