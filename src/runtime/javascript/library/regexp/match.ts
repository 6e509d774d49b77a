import { allMatchedTexts } from "../../../regexp/match";
import { hasFlag } from "../../../regexp/program";
import { splitByPattern, splitByProgram } from "../../../regexp/split";
import { arrayFromList, arrayOf } from "../../objects/create";
import { construct } from "../../objects/functions";
import { set } from "../../objects/set";
import { toLength, toText } from "../../values/convert";
import { NULL, type JsObject, type Value } from "../../values/types";
import { unitOfPosition } from "../../values/units";
import { createBuiltinIterator } from "../common/iterators";
import { requireSlot } from "../common/receivers";
import { speciesOf } from "../common/species";
import { requireObject } from "../object/descriptors";
import { stringCodePointAt } from "../string/characters";
import { mostParts } from "../string/patterns";
import { newRegExp } from "./construct";
import { callExec, plainPattern } from "./exec";
import { noteMatch } from "./latest";
import { regExpPrototype } from "./object";
import type { Pattern } from "./patterns";

export function hasGlobalFlag(regexp: Value): boolean {
  return hasFlag(toText((regexp as JsObject).flags), "g");
}

/** The next match of a global search through an object's own `exec`. It moves on after an empty one. */
export function nextGlobalMatch(regexp: JsObject, subject: string): JsObject | undefined {
  const match = callExec(regexp, subject);
  if (match !== undefined && toText(match[0]) === "") {
    const index = toLength(regexp.lastIndex);
    const isPair = hasFlag(toText(regexp.flags), "u") && ((stringCodePointAt(subject, index) as number) ?? 0) > 0xffff;
    regexp.lastIndex = index + (isPair ? 2 : 1);
  }
  return match;
}

/** @js RegExp.prototype[Symbol.match]/1 @when /\bmatch\b/ */
export function regExpMatch(self: Value, text: Value): Value {
  const pattern = plainPattern(self);
  const subject = toText(text);
  if (!(pattern?.global ?? hasGlobalFlag(self))) return callExec(self, subject) ?? NULL;
  const regexp = self as JsObject;
  regexp.lastIndex = 0;
  const texts = pattern === undefined ? [] : allMatchedTexts(pattern, subject);
  while (pattern === undefined) {
    const match = nextGlobalMatch(regexp, subject);
    if (match === undefined) break;
    texts[texts.length] = toText(match[0]);
  }
  if (texts.length === 0) return NULL;
  if (pattern !== undefined) noteMatch(pattern, subject);
  return arrayFromList(texts);
}

/** @js %RegExpStringIterator.prototype @extends %Iterator.prototype */
export const matchIteratorPrototype: JsObject = {};
/** @js %RegExpStringIterator.prototype[Symbol.toStringTag] */
export const matchIteratorTag = "RegExp String Iterator";

/** @js RegExp.prototype[Symbol.matchAll]/1 @when /\bmatchAll\b/ */
export function regExpMatchAll(self: Value, text: Value): Value {
  const original = requireObject(self, "RegExp.prototype[Symbol.matchAll]");
  const subject = toText(text);
  const species = speciesOf(original, regExpPrototype);
  const copy =
    species === undefined ? newRegExp(undefined, self, undefined) : construct(species, species, self, original.flags);
  const regexp = copy as JsObject;
  regexp.lastIndex = toLength(original.lastIndex);
  const isGlobal = hasGlobalFlag(original);
  let isDone = false;
  return createBuiltinIterator(matchIteratorPrototype, () => {
    const match = isDone ? undefined : nextGlobalMatch(regexp, subject);
    isDone = match === undefined || !isGlobal;
    return $multi(match !== undefined, match);
  });
}

/** @js RegExp.prototype[Symbol.search]/1 @when /\bsearch\b/ */
export function regExpSearch(self: Value, text: Value): Value {
  const pattern = plainPattern(self);
  const subject = toText(text);
  if (pattern !== undefined) {
    const [start] = pattern.find(subject, 1, pattern.sticky);
    if (start === undefined) return -1;
    noteMatch(pattern, subject, start);
    return unitOfPosition(subject, start);
  }
  const { lastIndex } = self as JsObject;
  if (lastIndex !== 0) set(self, "lastIndex", 0);
  const match = callExec(self, subject);
  if ((self as JsObject).lastIndex !== lastIndex) set(self, "lastIndex", lastIndex);
  return match === undefined ? -1 : match.index;
}

/** @js RegExp.prototype[Symbol.split]/2 @when /\bsplit\b/ */
export function regExpSplit(self: Value, text: Value, limit: Value): Value {
  const pattern = requireSlot<Pattern>(self, "#regexp", "RegExp.prototype[Symbol.split]");
  const subject = toText(text);
  const most = mostParts(limit);
  if (subject === "" && pattern.find(subject, 1)[0] !== undefined) return arrayOf();
  const scan = limit === undefined && pattern.groupCount === 0 ? pattern.scanPattern?.(subject) : undefined;
  if (scan !== undefined) return arrayFromList(splitByPattern(subject, scan, pattern.skipClass!));
  return arrayFromList(splitByProgram(subject, pattern, most));
}
