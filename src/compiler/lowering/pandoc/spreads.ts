import type * as lua from "typescript-to-lua";
import {
  hostValue,
  illTypedKinds,
  patternFlags,
  isUntyped,
  Kind,
  kindsOfType,
  nodeCopy,
} from "../../analysis/index.js";
import { callHelper } from "../../lua/references.js";
import { isHostType } from "../../origin.js";
import { alternativesOf, hostTypeName, isNodeType } from "../../syntax/host-types.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

/** Whether what is spread, or taken apart by a pattern, may be an element or another of pandoc's or Quarto's nodes. */
export function mayBeNode(source: ts.Expression | ts.ObjectBindingPattern, context: Lowering): boolean {
  const { checker, dialect } = context;
  if (dialect.luaTables) return false;
  const declared = checker.getTypeAtLocation(source);
  const type = (checker.getBaseConstraintOfType(declared) ?? declared).getNonNullableType();
  if (isNodeType(type)) return true;
  // A type parameter, `any` or an interface of the author's may hide one.
  if (
    !dialect.tracesValues ||
    isHostType(type) ||
    !(kindsOfType(checker, type) & Kind.Object) ||
    type.getStringIndexType()
  )
    return false;
  const flags = ts.isObjectBindingPattern(source) ? patternFlags(source, context) : illTypedKinds(source, context);
  return (flags & (hostValue | nodeCopy)) !== 0;
}

/** Whether the type that a copy is given lets the program add keys, for which a node has no room. */
export function mayGainKeys(copy: ts.Expression, { checker }: Lowering): boolean {
  const { parent } = copy;
  const isDeclared = ts.isAssertionExpression(parent) || ts.isVariableDeclaration(parent);
  const expected = isDeclared ? checker.getContextualType(copy) : undefined;
  if (!expected || (ts.isVariableDeclaration(parent) && !parent.type)) return false;
  const own = checker.getTypeAtLocation(copy);
  const isWider = (part: ts.Type): boolean =>
    isUntyped(part) || !!part.getStringIndexType() || part.getProperties().some(({ name }) => !own.getProperty(name));
  return !isHostType(expected) && alternativesOf(expected.getNonNullableType()).some(isWider);
}

/** What a spread copies from, which for a tab of Quarto's is not the tab itself. */
export function spreadSource(source: ts.Expression, value: lua.Expression, { checker }: Lowering): lua.Expression {
  return hostTypeName(checker.getTypeAtLocation(source).getNonNullableType()) === "Tab"
    ? callHelper("tabFields", value)
    : value;
}
