import * as lua from "typescript-to-lua";
import { callLua, closure, list, nil, number, record } from "../lua/build.js";
import { callHelper, helper, hoisted } from "../lua/references.js";
import { membersOf } from "./code-point-set.js";
import { luaBytes } from "./lua-bytes.js";
import { translateToLuaPattern, type LuaPattern } from "./lua-pattern.js";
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

/** A Lua pattern where that is exact, and elsewhere the engine, which `lowerEngine` sets up. */
export function lowerMatcher(literal: ParsedLiteral, lowerEngine = lowerEngineMatcher): lua.Expression {
  const tree = buildTree(literal);
  // Lua's matcher does not tell where its captures lie, as the d flag asks.
  const pattern = literal.flags.hasIndices ? undefined : translateToLuaPattern(tree);
  if (pattern === undefined) return lowerEngine(tree, literal);
  if (pattern.guard === undefined && pattern.spans.length === 0) return lowerPatternMatcher(pattern);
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
  const names = groups.flatMap(({ name }, index): [string, lua.Expression][] =>
    name === null ? [] : [[name, number(index + 1)]],
  );
  const template = callHelper(
    "regExpTemplate",
    lua.createStringLiteral(pattern.raw),
    lua.createStringLiteral([...flags.raw].sort().join("")),
    lowerMatcher(literal),
    number(groups.length),
    ...(names.length === 0 ? [] : [record(names)]),
  );
  return callLua("setmetatable", record([]), hoisted("regexp", template));
}
