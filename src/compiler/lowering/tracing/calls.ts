import { isHostDeclaration, isStandardDeclaration } from "../../origin.js";
import ts from "../../typescript.js";
import { unwrap } from "../context.js";
import { declaredKinds } from "../declared-kinds.js";
import { Kind } from "../kinds.js";
import { isAccess, memberName, type Access } from "../members.js";
import { standardGlobal } from "../standard-globals.js";
import { thisOwner } from "../this.js";
import { Cell, holding, merged } from "./cell.js";
import { constructBase } from "./classes.js";
import { traceCollectionMethod, type MethodCall } from "./collection-methods.js";
import { argumentAt, argumentsFrom, callEach, callMember, valuesOf, withoutFirst } from "./iteration.js";
import { argumentsOf } from "./literals.js";
import { gap } from "./marks.js";
import { keyOf, onAnyName } from "./members.js";
import { traceThis } from "./references.js";
import { traceStandardCall } from "./standard-calls.js";
import { traceTextMethod } from "./text-methods.js";
import { arrayOf, Thing, type Arguments, type Call } from "./thing.js";
import type { Tracer } from "./tracer.js";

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
  const owner = thisOwner(node)?.parent;
  if (callee.kind === ts.SyntaxKind.SuperKeyword) {
    if (owner && ts.isClassLike(owner)) constructBase(owner, args, tracer);
    return new Cell();
  }
  const path = standardPath(callee, tracer);
  if (path !== undefined) return traceStandardCall(path, args, tracer);
  const result = isAccess(callee) ? traceMethodCall(node, callee, args, tracer) : callEach(tracer.value(wrapped), args);
  return ts.isOptionalChain(node) ? result.provokedBy(tracer.value(wrapped), gap, gap) : result;
}

export function traceNew(node: ts.NewExpression, tracer: Tracer): Cell {
  const args = argumentsOf(node.arguments ?? [], tracer);
  const path = standardPath(unwrap(node.expression), tracer);
  if (path !== undefined) return traceStandardCall(path, args, tracer);
  const result = new Cell();
  tracer.value(node.expression).onThing((made) => made.traits.construct?.({ args, result }));
  return result;
}

/** "Map" or "Object.keys", for a callee that is one of JavaScript's globals or a member of one. */
function standardPath(callee: ts.Expression, { context }: Tracer): string | undefined {
  if (!isAccess(callee)) return standardGlobal(callee, context);
  const owner = standardGlobal(unwrap(callee.expression), context);
  return owner === undefined ? undefined : `${owner}.${memberName(callee)}`;
}

function traceMethodCall(node: Site, callee: Access, args: Arguments, tracer: Tracer): Cell {
  const result = new Cell();
  const owners = tracer.value(callee.expression);
  const isSuper = callee.expression.kind === ts.SyntaxKind.SuperKeyword;
  const receivers = isSuper ? traceThis(callee.expression, tracer) : owners;
  const key = keyOf(callee, tracer);
  const declaration = tracer.context.checker.getResolvedSignature(node)?.declaration;
  const isForeign = !!declaration && !tracer.context.whole.files.includes(declaration.getSourceFile());
  const isOfList =
    isForeign && isHostDeclaration(declaration) && declaredKinds(callee.expression, tracer.context) & Kind.Array;
  const mayBeBuiltin = !isForeign || isStandardDeclaration(declaration) || isOfList;
  for (const name of key.names ?? []) {
    const call = { name, receivers, receiver: callee.expression, args, result, node };
    const isModelled = mayBeBuiltin && (traceBuiltinMethod(call, tracer) || traceLending(call, tracer));
    // A builtin that is followed here keeps the values to itself.
    const others = new Cell();
    owners.onThing((one) => (isForeign && one.traits.source === "foreign" ? undefined : others.hold(one)));
    callMember(others, name, args, result);
    if (isForeign && !isModelled) tracer.outside.foreign.traits.call?.({ args, result });
  }
  onAnyName(key, tracer, () => result.take(callEach(tracer.value(callee), args)));
  return result;
}

function traceBuiltinMethod(call: MethodCall, tracer: Tracer): boolean {
  return traceTextMethod(call, tracer) || traceCollectionMethod(call, tracer);
}

/** `call`, `apply` and `bind`. */
function traceLending({ name, receivers, receiver, args, result, node }: MethodCall, tracer: Tracer): boolean {
  if (!/^(call|apply|bind)$/.test(name)) return false;
  const self = argumentAt(args, 0);
  const lent = name === "apply" ? { listed: [], spread: argumentAt(args, 1) } : withoutFirst(args);
  const method = unwrap(receiver);
  const invoke = (given: Arguments, outlet: Cell): void => {
    outlet.take(callEach(receivers, given, self));
    const borrowed = isAccess(method) ? memberName(method) : undefined;
    if (borrowed === undefined) return;
    traceBuiltinMethod(
      { name: borrowed, receivers: self, receiver, args: given, result: outlet, node, isBorrowed: true },
      tracer,
    );
  };
  if (name !== "bind") invoke(lent, result);
  else result.take(holding(boundFunction(lent, invoke)));
  return true;
}

/** How many of a bound function's later arguments are told apart. */
const boundPositions = 4;

function boundFunction(bound: Arguments, invoke: (args: Arguments, result: Cell) => void): Thing {
  const [first, rest] = [Array.from({ length: boundPositions }, () => new Cell()), new Cell()];
  const returned = new Cell();
  const tail = bound.spread ? arrayOf([], merged(...first, rest, valuesOf(bound.spread))) : arrayOf(first, rest);
  invoke({ listed: bound.listed, spread: holding(tail) }, returned);
  const call = ({ args, result }: Call): void => {
    first.forEach((inlet, position) => inlet.take(argumentAt(args, position)));
    rest.take(argumentsFrom(args, boundPositions));
    result.take(returned);
  };
  return new Thing(Kind.Function, { call });
}
