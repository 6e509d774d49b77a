import type * as lua from "typescript-to-lua";
import { hoisted } from "../../lua/references.js";
import { isNullable } from "../../regexp/compact/follow.js";
import { withoutCaptures } from "../../regexp/compact/simplify.js";
import { lowerSmallMatcher } from "../../regexp/literal.js";
import { luaBytes } from "../../regexp/lua-bytes.js";
import { isAlwaysExact, translateToLuaPattern, type LuaPattern } from "../../regexp/lua-pattern.js";
import { parseLiteral, type ParsedLiteral } from "../../regexp/parse.js";
import { buildTree } from "../../regexp/tree.js";
import type ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { statelessLiteral } from "./uses.js";

/** The ways to search with a literal that needs neither a RegExp object nor the full engine. */
export interface Searches {
  literal: ParsedLiteral;
  isNullable: boolean;
  /** Its Lua pattern, also if that is exact or linear only on some subjects. */
  pattern?: LuaPattern;
  /** A Lua pattern for the first match, or else the matcher. */
  first: lua.Expression;
  /** The same for all the matches. */
  all: lua.Expression;
  /** Whether `first` and `all` are Lua patterns. */
  findsFirst: boolean;
  findsAll: boolean;
  matcher: lua.Expression;
}

/** What the call needs of a search: whether there is a match, where they all lie, or their groups too. */
export type Need = "presence" | "separators" | "groups";

export function searchesWith(node: ts.Expression, need: Need, context: Lowering): Searches | undefined {
  const source = statelessLiteral(node, context);
  if (source === undefined) return undefined;
  try {
    const literal = parseLiteral(source.text);
    const tree = need === "presence" ? withoutCaptures(buildTree(literal)) : buildTree(literal);
    const small = lowerSmallMatcher(tree, literal.flags.global || need === "separators");
    if (small === undefined || literal.flags.hasIndices) return undefined;
    const matcher = hoisted("matcher", small);
    const pattern = translateToLuaPattern(tree);
    const exact = pattern && isAlwaysExact(pattern) ? luaBytes((pattern.runStart ?? "") + pattern.text) : undefined;
    const scan = pattern?.scannable ? exact : undefined;
    const [findsFirst, findsAll] = [exact !== undefined, scan !== undefined];
    return {
      literal,
      isNullable: isNullable(tree),
      pattern,
      first: exact ?? matcher,
      all: scan ?? matcher,
      findsFirst,
      findsAll,
      matcher,
    };
  } catch (error) {
    // Lowering the literal itself reports what is wrong with it.
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
