import { isHostDeclaration, isStandardDeclaration } from "../../origin.js";
import { isAccess, memberName, type Access } from "../../syntax/access.js";
import { thisOwner } from "../../syntax/classes.js";
import { standardGlobal } from "../../syntax/names.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { traceStandardCall } from "../builtins/globals.js";
import { traceBuiltinMethod } from "../builtins/methods.js";
import { declaredKinds } from "../declared-kinds.js";
import { missing } from "../flags.js";
import type { Arguments } from "../flow-graph/abstract-object.js";
import { Cell, holding } from "../flow-graph/cell.js";
import { callEach, callMember } from "../flow-graph/invocation.js";
import type { Tracer } from "../flow-graph/tracer.js";
import { Kind } from "../kinds.js";
import { constructBase } from "./classes.js";
import { argumentsOf } from "./literals.js";
import { keyOf, onAnyName } from "./members.js";
import { traceThis } from "./references.js";

type Site = ts.CallExpression | ts.TaggedTemplateExpression;

function argumentsAt(node: Site, tracer: Tracer): Arguments {
  if (ts.isCallExpression(node)) return argumentsOf(node.arguments, tracer);
  const spans = ts.isTemplateExpression(node.template) ? node.template.templateSpans : [];
  return { listed: [holding(tracer.outside.foreign), ...spans.map(({ expression }) => tracer.value(expression))] };
}

export function traceCall(node: Site, tracer: Tracer): Cell {
  const wrapped = ts.isCallExpression(node) ? node.expression : node.tag;
  const callee = unwrap(wrapped);
  const args = argumentsAt(node, tracer);
  if (callee.kind === ts.SyntaxKind.SuperKeyword) {
    const owner = thisOwner(node)?.parent;
    return owner && ts.isClassLike(owner) ? constructBase(owner, args, tracer) : new Cell();
  }
  const global = standardGlobal(isAccess(callee) ? unwrap(callee.expression) : callee, tracer.context);
  if (global) return traceStandardCall(isAccess(callee) ? `${global}.${memberName(callee)}` : global, args, tracer);
  const result = isAccess(callee) ? traceMethodCall(node, callee, args, tracer) : callEach(tracer.value(wrapped), args);
  return ts.isOptionalChain(node) ? result.provokedBy(tracer.value(wrapped), missing, missing) : result;
}

export function traceNew(node: ts.NewExpression, tracer: Tracer): Cell {
  const call = { args: argumentsOf(node.arguments ?? [], tracer), result: new Cell() };
  tracer.value(node.expression).onObject((made) => made.traits.construct?.(call));
  return call.result;
}

function traceMethodCall(node: Site, callee: Access, args: Arguments, tracer: Tracer): Cell {
  const { context, outside } = tracer;
  const result = new Cell();
  const owners = tracer.value(callee.expression);
  const receivers =
    callee.expression.kind === ts.SyntaxKind.SuperKeyword ? traceThis(callee.expression, tracer) : owners;
  const declaration = context.checker.getResolvedSignature(node)?.declaration;
  const isForeign = !!declaration && !context.whole.files.includes(declaration.getSourceFile());
  const isOfList =
    isForeign && isHostDeclaration(declaration) && declaredKinds(callee.expression, context) & Kind.Array;
  const mayBeBuiltin = !isForeign || isStandardDeclaration(declaration) || isOfList;
  const site = ts.isCallExpression(node) ? { call: node, receiver: callee.expression } : undefined;
  // A foreign owner's method is followed below: as a builtin, or as code that we cannot see.
  const others = new Cell();
  owners.onObject((owner) => (isForeign && owner.traits.source === "foreign") || others.hold(owner));
  const key = keyOf(callee, tracer);
  for (const name of key.names ?? []) {
    callMember(others, name, args, result);
    const isBuiltin = mayBeBuiltin && traceBuiltinMethod({ name, receivers, args, result, site }, tracer);
    if (isForeign && !isBuiltin) outside.foreign.traits.call?.({ args, result });
  }
  onAnyName(key, tracer, () => result.take(callEach(tracer.value(callee), args, receivers)));
  return result;
}
