import type { SourceContext } from "../syntax/context.js";
import { isHostType } from "../origin.js";
import { symbolOf } from "../syntax/names.js";
import { unwrap } from "../syntax/nodes.js";
import { constantInitializer } from "../syntax/variables.js";
import ts from "../typescript.js";
import { declaredKinds } from "./declared-kinds.js";
import { Kind } from "./kinds.js";

/** Whether `owner[key]` finds a function on a prototype, as for the key "constructor". */
export function inheritance(owner: ts.Node, key: ts.Expression, context: SourceContext): "never" | "maybe" | "ifCast" {
  if (!context.dialect.searchesPrototypes || !hasPrototype(owner, context) || isOwnKey(key, owner, context))
    return "never";
  const type = context.checker.getTypeAtLocation(key);
  const names = context.checker.getBaseConstraintOfType(type) ?? type;
  const mayBeInherited = (name: ts.Type): boolean =>
    name.isStringLiteral()
      ? name.value in Object.prototype
      : (name.flags & (ts.TypeFlags.String | ts.TypeFlags.Any | ts.TypeFlags.Intersection)) !== 0;
  if ((names.isUnion() ? names.types : [names]).some(mayBeInherited)) return "maybe";
  // `word as keyof typeof table`.
  return declaredKinds(key, context) & Kind.String ? "ifCast" : "never";
}

function hasPrototype(owner: ts.Node, context: SourceContext): boolean {
  if (isHostType(context.checker.getTypeAtLocation(owner))) return false;
  if (!ts.isExpression(owner)) return true;
  const made = unwrap(constantInitializer(unwrap(owner), context) ?? owner);
  return !ts.isCallExpression(made) || made.getText() !== "Object.create(null)";
}

/** Whether the key is the constant of a loop over the owner's keys. */
function isOwnKey(wrapped: ts.Expression, owner: ts.Node, context: SourceContext): boolean {
  const key = unwrap(wrapped);
  const list = ts.isIdentifier(key) ? symbolOf(key, context)?.valueDeclaration?.parent : undefined;
  if (!list || !ts.isVariableDeclarationList(list) || !(list.flags & ts.NodeFlags.Const)) return false;
  const loop = list.parent;
  if (!ts.isForInStatement(loop) && !ts.isForOfStatement(loop)) return false;
  const listed = ts.isForInStatement(loop) ? owner.getText() : `Object.keys(${owner.getText()})`;
  return unwrap(loop.expression).getText() === listed;
}
