import * as lua from "typescript-to-lua";
import { call, number } from "../lua/build.js";
import { lowerGroupNames, lowerMatcher } from "../regexp/literal.js";
import { luaBytes } from "../regexp/lua-bytes.js";
import { parseLiteral, type ParsedLiteral } from "../regexp/parse.js";
import { libraryReference } from "./library.js";

/** Without the `u` flag, the typed translation would join surrogates that a package matches one by one. */
const mayNameSurrogate = /[\ud800-\udfff]|\\ud[89a-f]/i;

/** A string as package code holds it: each unit is one UTF-8 sequence. */
function units(text: string): lua.Expression {
  const bytes = text.replace(/[^\0-\x7f]/g, (unit) => {
    const code = unit.charCodeAt(0);
    const leading = code < 0x800 ? [0xc0 | (code >> 6)] : [0xe0 | (code >> 12), 0x80 | ((code >> 6) & 63)];
    return String.fromCharCode(...leading, 0x80 | (code & 63));
  });
  return luaBytes(bytes);
}

function lowerPackageMatcher(literal: ParsedLiteral): lua.Expression {
  const { pattern, flags, groups } = literal;
  // The source is shorter than the calls that would build the engine's steps, and is read only if it is used.
  const lowerEngine = (): lua.Expression =>
    call(libraryReference("sourceMatcher"), units(pattern.raw), units(flags.raw), number(groups.length));
  return mayNameSurrogate.test(pattern.raw) ? lowerEngine() : lowerMatcher(literal, lowerEngine);
}

/** The compiled pattern of a literal, from which `regExpLiteral` makes each object. Throws a SyntaxError if it is not supported. */
export function lowerPackageRegExp(source: string, flags: string): lua.Expression {
  const literal = parseLiteral(`/${source}/${flags}`);
  const names = lowerGroupNames(literal);
  return call(
    libraryReference("patternOf"),
    units(source),
    units([...flags].sort().join("")),
    lowerPackageMatcher(literal),
    number(literal.groups.length),
    ...(names ? [names] : []),
  );
}
