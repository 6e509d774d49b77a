import type { Node, NodeOf } from "../analysis/tree.js";
import { Type } from "../analysis/types.js";
import type { Scope, Variable } from "../analysis/variables.js";
import { at, call, isName, list, nil, Rank, raw, type Code } from "./code.js";
import type { Emitter } from "./emitter.js";
import { lowerArray, templateStrings } from "./literals.js";
import { isDirect, isSpecialMember, lowerKey, lowerThis, readMember, readVariable } from "./places.js";

type Lowering = () => Code;

/** With a spread, the arguments go through an array, which `finish` unpacks. */
function argumentsOf(nodes: Node[], emitter: Emitter): { lowerings: Lowering[]; finish(values: Code[]): Code[] } {
  if (nodes.every(({ type }) => type !== "SpreadElement"))
    return { lowerings: nodes.map((node) => () => emitter.value(node)), finish: (values) => values };
  const [only] = nodes;
  const lower = (): Code =>
    nodes.length === 1 && only?.type === "SpreadElement" ? emitter.value(only.argument) : lowerArray(nodes, emitter);
  return { lowerings: [lower], finish: (values) => [raw(emitter.call("spread", values).text)] };
}

function callWith(callee: Node, { lowerings, finish }: ReturnType<typeof argumentsOf>, emitter: Emitter): Code {
  if (callee.type !== "MemberExpression") {
    const [target, ...values] = emitter.sequence([() => emitter.value(callee), ...lowerings]);
    return call(target as Code, [nil, ...finish(values)], emitter.any);
  }
  if (isSpecialMember(callee)) {
    const owner = emitter.keep(emitter.value(callee.object));
    const method = (): Code =>
      callee.object.type === "Super"
        ? emitter.value(callee)
        : emitter.call("getPrivate", [owner, emitter.value(callee.property)]);
    const [target, ...values] = emitter.sequence([method, ...lowerings]);
    return call(target as Code, [owner, ...finish(values)], emitter.any);
  }
  const [object, name] = emitter.sequence([
    () => emitter.value(callee.object),
    () => lowerKey(callee.property, callee.computed, emitter),
  ]) as [Code, Code];
  const [before, values] = emitter.capture(() => finish(emitter.sequence(lowerings)));
  if (before === "" && isDirect(name) && isName(name)) {
    return { text: `${at(Rank.Call, object)}:${name.string}(${list(values)})`, rank: Rank.Call, type: emitter.any };
  }
  const owner =
    before === "" || callee.object.type === "ThisExpression" ? emitter.simple(object) : emitter.keep(object);
  const found = readMember(owner, name, emitter);
  const method = before === "" ? found : emitter.keep(found);
  emitter.emit(before);
  return call(method, [owner, ...values], emitter.any);
}

function variableNamed(name: string, start: Scope | undefined): Code {
  let scope = start;
  while (scope !== undefined && !scope.variables.has(name)) scope = scope.parent;
  return readVariable(scope?.variables.get(name) as Variable, Type.Object);
}

/** Gives a new instance its fields, if its class has any. */
export function emitFields(classScope: Scope, instance: Code, emitter: Emitter): void {
  const { body } = (classScope.node as NodeOf<"ClassExpression">).body;
  const hasFields = body.some(
    (member) =>
      member.type !== "StaticBlock" &&
      !member.static &&
      (member.type === "PropertyDefinition" || member.key.type === "PrivateIdentifier"),
  );
  if (hasFields) emitter.emit(call(variableNamed("#fields", classScope), [instance], 0).text);
}

function lowerSuperCall(node: NodeOf<"CallExpression">, emitter: Emitter): Code {
  const { lowerings, finish } = argumentsOf(node.arguments, emitter);
  const values = finish(emitter.sequence(lowerings));
  const self = lowerThis(node.callee, emitter);
  const target = variableNamed("new.target", emitter.variableOf(node.callee)?.scope);
  const classScope = emitter.around.classScope as Scope;
  emitter.emit(
    `${self.text}=${emitter.call("constructSuper", [variableNamed("#class", classScope), target, ...values]).text}`,
  );
  emitFields(classScope, self, emitter);
  return self;
}

export function lowerCall(node: NodeOf<"CallExpression">, emitter: Emitter): Code {
  return node.callee.type === "Super"
    ? lowerSuperCall(node, emitter)
    : callWith(node.callee, argumentsOf(node.arguments, emitter), emitter);
}

export function lowerTaggedTemplate({ tag, quasi }: NodeOf<"TaggedTemplateExpression">, emitter: Emitter): Code {
  const { lowerings, finish } = argumentsOf(quasi.expressions, emitter);
  return callWith(tag, { lowerings: [() => templateStrings(quasi, emitter), ...lowerings], finish }, emitter);
}

export function lowerNew(node: NodeOf<"NewExpression">, emitter: Emitter): Code {
  const { lowerings, finish } = argumentsOf(node.arguments, emitter);
  const [target, ...values] = emitter.sequence([() => emitter.value(node.callee), ...lowerings]);
  return emitter.call("instantiate", [target as Code, ...finish(values)], Type.Object);
}
