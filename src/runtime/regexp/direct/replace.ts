import { expandReplacement } from "../../string/substitution";
import { resumePosition } from "../exec";
import type { Matcher } from "../program";
import { perStretch, stretchMatches, stretchPatternFor } from "../stretches";
import { findIn, globalSearch, type Search } from "./search";

/** Takes the match and its groups. */
type TextReplacer = (...texts: (string | undefined)[]) => string;

/** Takes the first and last byte of the match, and its groups. */
type Substitute = (start: number, last: number, ...captures: string[]) => string;

function substituteFound(subject: string, literal: Search, substitute: Substitute, isGlobal?: boolean): string {
  const search = isGlobal ? globalSearch(subject, literal) : literal;
  const parts: string[] = [];
  let copied = 1;
  const replace = (start?: number, last?: number, ...captures: string[]): number | undefined => {
    if (start === undefined) return undefined;
    parts[parts.length] = string.sub(subject, copied, start - 1) + substitute(start, last!, ...captures);
    copied = last! + 1;
    if (isGlobal) return resumePosition(subject, start, last!);
  };
  let from: number | undefined = 1;
  while (from !== undefined) from = replace(...(findIn(subject, search, from) as LuaMultiReturn<[number, number]>));
  return table.concat(parts) + string.sub(subject, copied);
}

/** `subject.replace(literal, replacer)`. Lua nests only 200 calls of `gsub`, which a replacer that recurses could exceed. */
export function replaceFound(subject: string, literal: Search, replacer: TextReplacer, isGlobal?: boolean): string {
  const substitute: Substitute = (start, last, ...captures) => replacer(string.sub(subject, start, last), ...captures);
  return substituteFound(subject, literal, substitute, isGlobal);
}

/** `subject.replace(globalLiteral, replacer)`, by `gsub` unless a replacer has recursed deeply already. */
export function replaceEachFound(
  subject: string,
  literal: Search,
  replacer: TextReplacer,
  hasGroups?: boolean,
): string {
  const replace = (text: string): string => replaceFound(text, literal, replacer, true);
  if (debug.getinfo(80, "l") !== undefined) return replace(subject);
  const search = globalSearch(subject, literal);
  if (typeof search === "string") return string.gsub(subject, hasGroups ? `(${search})` : search, replacer)[0];
  const stretchPattern = stretchPatternFor(search, subject);
  if (stretchPattern === undefined) return replace(subject);
  const matches = stretchMatches(search);
  return string.gsub(subject, stretchPattern, (stretch) => {
    const bounds = matches[stretch];
    if (bounds === true) return hasGroups ? replace(stretch) : replacer(stretch);
    return bounds.length === 0 ? stretch : replace(stretch);
  })[0];
}

/** `subject.replace(literal, template)`, for a template that is known only now and a literal without named groups. */
export function replaceByTemplate(subject: string, literal: Search, template: string, isGlobal?: boolean): string {
  const search = isGlobal ? globalSearch(subject, literal) : literal;
  if (isGlobal && typeof search === "string" && string.find(template, "[$%%]")[0] === undefined) {
    return string.gsub(subject, search, template)[0];
  }
  const substitute: Substitute = (start, last, ...captures) =>
    expandReplacement(template, { subject, start, last, captures, captureCount: select("#", ...captures) });
  return substituteFound(subject, search, substitute, isGlobal);
}

/** For a replacer that may give something else than a string. */
export function convertingResult(replacer: TextReplacer, convert: (result: unknown) => string): TextReplacer {
  return (...texts) => convert(replacer(...texts));
}

/** `subject.replace(globalLiteral, text)`. The compiler gives the text both as a template of `gsub` and as a function. */
export function replaceAllFound(subject: string, matcher: Matcher, template: string, expand: TextReplacer): string {
  const pattern = matcher.scanPattern?.(subject);
  if (pattern !== undefined) return string.gsub(subject, pattern, template)[0];
  const replace = (text: string): string => replaceFound(text, matcher, expand, true);
  const stretchPattern = stretchPatternFor(matcher, subject);
  if (stretchPattern === undefined) return replace(subject);
  return string.gsub(subject, stretchPattern, perStretch(matcher, replace))[0];
}
