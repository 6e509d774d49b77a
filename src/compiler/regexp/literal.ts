import * as lua from "typescript-to-lua";
import { callLua, closure, list, nil, number, record } from "../lua/build.js";
import { callHelper, helper, hoisted } from "../lua/references.js";
import { membersOf } from "./code-point-set.js";
import { lowerCompactMatcher } from "./compact/matcher.js";
import { startsOften } from "./compact/openings.js";
import { luaBytes } from "./lua-bytes.js";
import { isAlwaysExact, translateToLuaPattern, type LuaPattern } from "./lua-pattern.js";
import { parseLiteral, type ParsedLiteral } from "./parse.js";
import { leadByteClass, utf8Bytes } from "./pattern-text.js";
import { lowerPiece } from "./pieces.js";
import { buildTree, type Tree } from "./tree.js";

function lowerPatternMatcher({ text, anchored, skipped, runStart }: LuaPattern): lua.Expression {
  if (anchored) return callHelper("anchoredPatternMatcher", luaBytes(text));
  const frontier = runStart === undefined ? [] : [luaBytes(runStart)];
  return callHelper("patternMatcher", luaBytes(text), skipped === undefined ? nil() : luaBytes(skipped), ...frontier);
}

function lowerEngineMatcher(tree: Tree, { text, groups, flags }: ParsedLiteral): lua.Expression {
  const build = closure([lua.createReturnStatement([lowerPiece(tree, flags)])]);
  return callHelper("backtrackingMatcher", lua.createStringLiteral(text), number(groups.length), build);
}

function lowerGuard(guard: NonNullable<LuaPattern["guard"]>): lua.Expression {
  if (guard === "ascii") return helper("isAsciiSubject");
  const characters = utf8Bytes(String.fromCodePoint(...membersOf(guard)));
  return callHelper("subjectLacks", luaBytes(leadByteClass(guard)), luaBytes(characters));
}

/** A matcher that does without the full engine, if there is one. It may use a Lua pattern on some subjects. */
export function lowerSmallMatcher(tree: Tree, isGlobal: boolean): lua.Expression | undefined {
  const pattern = translateToLuaPattern(tree);
  if (pattern && isAlwaysExact(pattern)) return lowerPatternMatcher(pattern);
  const matcher = lowerCompactMatcher(tree, isGlobal);
  if (!matcher || !pattern || pattern.anchored) return matcher;
  const text = luaBytes((pattern.runStart ?? "") + pattern.text);
  const guards = pattern.guard === undefined ? [] : [lowerGuard(pattern.guard)];
  if (!isGlobal) return startsOften(tree) ? callHelper("withShortcut", matcher, text, ...guards) : matcher;
  if (!pattern.scannable) return matcher;
  return callHelper(
    "withScanPattern",
    matcher,
    text,
    luaBytes(pattern.skipped!),
    lua.createBooleanLiteral(pattern.spans.length === 0),
    ...guards,
  );
}

export function lowerGroupNames({ groups }: ParsedLiteral): lua.Expression | undefined {
  const names = groups.flatMap(({ name }, index): [string, lua.Expression][] =>
    name === null ? [] : [[name, number(index + 1)]],
  );
  return names.length === 0 ? undefined : record(names);
}

/** A Lua pattern where that is exact, and elsewhere the full engine, which `lowerEngine` sets up. */
export function lowerMatcher(literal: ParsedLiteral, lowerEngine = lowerEngineMatcher): lua.Expression {
  const tree = buildTree(literal);
  // Lua's matcher does not tell where its captures lie, as the d flag asks.
  const pattern = literal.flags.hasIndices ? undefined : translateToLuaPattern(tree);
  if (pattern === undefined) return lowerEngine(tree, literal);
  if (isAlwaysExact(pattern)) return lowerPatternMatcher(pattern);
  return callHelper(
    "guardedMatcher",
    lowerPatternMatcher(pattern),
    lowerEngine(tree, literal),
    lua.createBooleanLiteral(pattern.anchored),
    list(pattern.spans.map(luaBytes)),
    ...(pattern.guard === undefined ? [] : [lowerGuard(pattern.guard)]),
  );
}

/**
 * The Lua for a literal `/…/flags`: a fresh RegExp object, whose pattern is compiled once for the whole output.
 * Throws a SyntaxError that says what to write instead if the literal is invalid or unsupported.
 */
export function lowerRegExpLiteral(text: string): lua.Expression {
  const literal = parseLiteral(text);
  const { pattern, flags, groups } = literal;
  const names = lowerGroupNames(literal);
  const small = flags.hasIndices ? undefined : lowerSmallMatcher(buildTree(literal), flags.global && !flags.sticky);
  const template = callHelper(
    small && !flags.global && !flags.sticky ? "statelessTemplate" : "regExpTemplate",
    lua.createStringLiteral(pattern.raw),
    lua.createStringLiteral([...flags.raw].sort().join("")),
    small ?? lowerMatcher(literal),
    number(groups.length),
    ...(names ? [names] : []),
  );
  return callLua("setmetatable", record([]), hoisted("regexp", template));
}
