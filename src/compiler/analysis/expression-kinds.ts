import type { SourceContext } from "../syntax/context.js";
import { isHostType } from "../origin.js";
import { unwrap } from "../syntax/nodes.js";
import type ts from "../typescript.js";
import { declaredKinds, elementKinds } from "./declared-kinds.js";
import { Kind, standsForNull } from "./kinds.js";
import { illTypedKinds, illTypedElementKinds } from "./tracing/trace.js";

/** The kinds of an expression, counting those that TypeScript overlooks in `list[9]`, `record[key]` and casts. */
export function kindsOf(node: ts.Expression, context: SourceContext): number {
  const declared = declaredKinds(node, context);
  if (declared === Kind.Any || context.dialect.trustsTypes) return declared;
  const illTyped = illTypedKinds(node, context);
  const kinds = declared | (illTyped & Kind.Any);
  if (declared & Kind.Nil || (illTyped & Kind.Missing) === 0) return kinds;
  // `value!` is null if that is what it hides.
  return kinds | (standsForNull(declaredKinds(unwrap(node), context)) ? Kind.Null : Kind.Missing);
}

/** The same, less the `undefined` that the type does not admit. */
export function presentKinds(node: ts.Expression, context: SourceContext): number {
  return declaredKinds(node, context) | (kindsOf(node, context) & ~Kind.Nil);
}

/** The kinds that choose a method or an iteration. An ill-typed function has neither, and fails as in Node. */
export function receiverKinds(node: ts.Expression, context: SourceContext): number {
  return declaredKinds(node, context) | (presentKinds(node, context) & ~Kind.Function);
}

export function kindsOfElements(node: ts.Expression, context: SourceContext): number {
  return (
    elementKinds(node, context) | (context.dialect.tracesValues ? illTypedElementKinds(node, context) & Kind.Any : 0)
  );
}

export function mayBeNil(node: ts.Expression, context: SourceContext): boolean {
  return (kindsOf(node, context) & Kind.Nil) !== 0;
}

export function hasHostType(node: ts.Expression, context: SourceContext): boolean {
  return isHostType(context.checker.getTypeAtLocation(node));
}
