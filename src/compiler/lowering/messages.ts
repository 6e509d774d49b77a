import type * as lua from "typescript-to-lua";
import { text } from "../lua/build.js";
import ts from "../typescript.js";
import type { Lowering } from "./context.js";
import { declaredKinds } from "./declared-kinds.js";
import { kindsOf } from "./facts.js";
import { Kind, standsForNull } from "./kinds.js";

// Where Node throws a TypeError, Lua fails too, in words of its own. A filter that can see the words gets Node's.

export function seesMessages({ origin, whole }: Lowering): boolean {
  return origin === "author" && whole.has(isCatchWithVariable);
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
