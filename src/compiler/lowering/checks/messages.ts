import type * as lua from "typescript-to-lua";
import { declaredKinds, Kind, kindsOf, standsForNull } from "../../analysis/index.js";
import { text } from "../../lua/build.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

// Where Node throws a TypeError, Lua fails too, in words of its own. A filter that can see the words gets Node's.

export function seesMessages({ dialect, whole }: Lowering): boolean {
  return dialect.checksAtRunTime && whole.has(isCatchWithVariable);
}

function isCatchWithVariable(node: ts.Node): boolean {
  return ts.isCatchClause(node) && node.variableDeclaration !== undefined;
}

export function missingName(kinds: number): string {
  return standsForNull(kinds) ? "null" : "undefined";
}

export function ifNull(kinds: number): lua.Expression[] {
  return standsForNull(kinds) ? [text("null")] : [];
}

/** The kinds of an expression for which no type vouches. */
export function doubtfulKinds(node: ts.Expression, context: Lowering): number {
  const declared = declaredKinds(node, context);
  return declared === Kind.Any ? declared : kindsOf(node, context) & ~declared;
}
