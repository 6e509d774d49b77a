import type { Class } from "../core/classes";
import { toText } from "../core/convert";
import type { Table } from "../core/lua";
import { emptyKeysOf } from "../object/empty-keys";
import { backtrackingMatcher } from "./engine/matcher";
import { hasFlag, isRegExp, regExpTemplate, type RegExpObject, type RegExpTemplate } from "./program";
import { parsePattern } from "./syntax/pattern";
import type { UnicodeTables } from "./syntax/scanner";
import { legacyCases, unicodeCases } from "./unicode/cases";
import { unicodeProperty } from "./unicode/properties";

// A handler often builds the same expression for every element. The values are weak, so this cannot grow for ever.
const compiledTemplates = setmetatable({} as Record<string, RegExpTemplate | undefined>, { __mode: "v" });

export function orderedFlags(flags: string): string {
  let ordered = "";
  for (const [flag] of string.gmatch("dgimsuy", ".")) {
    if (hasFlag(flags, flag)) ordered += flag;
  }
  if (string.len(ordered) === string.len(flags)) return ordered;
  const advice = hasFlag(flags, "v") ? ": v is not supported; write u instead" : "";
  throw new SyntaxError("Invalid flags supplied to RegExp constructor '" + flags + "'" + advice);
}

/** The pattern as it would stand between the slashes of a literal. */
export function literalSource(pattern: string): string {
  if (pattern === "") return "(?:)";
  let inClass = false;
  let [source] = string.gsub(pattern, "\\?[][/\\\n\r]", (token) => {
    if (token === "[" || token === "]") inClass = token === "[";
    if (token === "/" && !inClass) return "\\/";
    const last = string.sub(token, -1);
    return last === "\n" ? "\\n" : last === "\r" ? "\\r" : token;
  });
  for (const code of $range(0x2028, 0x2029)) {
    [source] = string.gsub(source, "(\\*)" + utf8.char(code), (slashes) => {
      return slashes + string.format(string.len(slashes) % 2 === 0 ? "\\u%x" : "u%x", code);
    });
  }
  return source;
}

function compileTemplate(tables: UnicodeTables, pattern: string, flags: string): RegExpTemplate {
  const { piece, groupCount, groupNames } = parsePattern(pattern, flags, tables);
  const source = literalSource(pattern);
  const matcher = backtrackingMatcher("/" + source + "/" + flags, groupCount, () => piece);
  return regExpTemplate(source, flags, matcher, groupCount, groupNames);
}

/** `new RegExp(pattern, flags)`. The compiler passes only the tables that the flags may call for. */
export function constructRegExp(tables: UnicodeTables, pattern?: unknown, flags?: unknown): RegExpObject {
  const original = isRegExp(pattern) ? pattern : undefined;
  const source = original?.source ?? (pattern === undefined ? "" : toText(pattern));
  const flagText = flags === undefined ? (original?.flags ?? "") : toText(flags);
  const key = string.format("%q", flagText) + source;
  const template = compiledTemplates[key] ?? compileTemplate(tables, source, orderedFlags(flagText));
  compiledTemplates[key] = template;
  return setmetatable({}, template) as RegExpObject;
}

/** @builtin new RegExp */
export function newRegExp(pattern?: unknown, flags?: unknown): RegExpObject {
  return constructRegExp({ legacyCases, unicodeCases, unicodeProperty }, pattern, flags);
}

/** @builtin RegExp() */
export function callRegExp(pattern?: unknown, flags?: unknown): RegExpObject {
  return isRegExp(pattern) && flags === undefined && isMadeByRegExp(pattern) ? pattern : newRegExp(pattern, flags);
}

/** A literal has no `constructor` until it is given one. */
function isMadeByRegExp(regexp: object): boolean {
  const maker = (regexp as Table)["constructor" as string];
  if (maker === undefined) return emptyKeysOf(regexp)?.["constructor" as string] === undefined;
  return type(maker) === "table" && (maker as Class).name === "RegExp";
}
