import { staticKey, type ClassNode, type Node, type NodeOf } from "../analysis/tree.js";
import { Type } from "../analysis/types.js";
import type { Scope } from "../analysis/variables.js";
import { emitFields } from "./calls.js";
import { boolean, constant, nil, number, raw, string, type Code } from "./code.js";
import type { Emitter } from "./emitter.js";
import { emitStatements, lengthOf, lowerFunction, withName } from "./functions.js";
import { lowerKey } from "./places.js";

type Member = NodeOf<"MethodDefinition" | "PropertyDefinition" | "StaticBlock">;

function hidden(name: string, scope: Scope): Code {
  return constant(scope.variables.get(name)?.lua ?? "nil", Type.Object);
}

function lowerConstructor(
  node: ClassNode,
  own: NodeOf<"MethodDefinition"> | undefined,
  scope: Scope,
  emitter: Emitter,
): Code {
  const start = (self: Code, newTarget: Code): void => {
    if (node.superClass) return;
    emitter.emit(`${self.text}=${emitter.call("createInstance", [newTarget]).text}`);
    emitFields(scope, self, emitter);
  };
  const result = (value: Code, self: Code): Code =>
    value === nil && !node.superClass ? self : emitter.call("constructed", [value, self]);
  if (own !== undefined)
    return lowerFunction(own.value, emitter, {
      isMethod: true,
      home: hidden("#prototype", scope),
      construction: { classScope: scope, start, result },
    });
  const text = emitter.closure("0", () => {
    const [newTarget, self] = [constant(emitter.localName(), Type.Object), constant(emitter.localName(), Type.Object)];
    const instance = node.superClass
      ? emitter.call("constructSuper", [hidden("#class", scope), newTarget, raw("...")])
      : emitter.call("createInstance", [newTarget]);
    emitter.emit(`local ${self.text}=${instance.text}`);
    emitFields(scope, self, emitter);
    emitter.emit(`return ${self.text}`);
    return [newTarget.text, "..."];
  });
  return raw(text);
}

function keyOf(member: Exclude<Member, { type: "StaticBlock" }>, scope: Scope, emitter: Emitter): Code {
  if (member.key.type === "PrivateIdentifier") return hidden(`#.${member.key.name}`, scope);
  if (member.type === "PropertyDefinition" && member.computed) return hidden(`#key${member.start}`, scope);
  const name = lowerKey(member.key, member.computed, emitter);
  return staticKey(member.key, member.computed) === undefined ? emitter.keep(emitter.call("toKey", [name])) : name;
}

function nameOf({ key, computed }: Exclude<Member, { type: "StaticBlock" }>): string {
  return key.type === "PrivateIdentifier" ? `#${key.name}` : (staticKey(key, computed) ?? "");
}

function emitMethod(member: NodeOf<"MethodDefinition">, scope: Scope, emitter: Emitter): void {
  const home = hidden(member.static ? "#class" : "#prototype", scope);
  const name = keyOf(member, scope, emitter);
  const method = lowerFunction(member.value, emitter, {
    name: (member.kind === "method" ? "" : `${member.kind} `) + nameOf(member),
    isMethod: true,
    home,
  });
  if (member.key.type === "PrivateIdentifier") emitter.emit(`${name.text}.${member.kind}=${method.text}`);
  else if (member.kind === "method") emitter.run("defineHidden", home, name, method);
  else emitter.run("defineAccessor", home, name, string(member.kind), method, boolean(false));
}

/** A function that gives an instance, or the class itself, its private methods and its fields. */
function lowerInitializer(members: Member[], home: Code, scope: Scope, emitter: Emitter): string {
  return emitter.closure("0", () => {
    const self = constant(emitter.localName(), Type.Object);
    const brands = new Set(
      members.flatMap((member) =>
        member.type === "MethodDefinition" && member.key.type === "PrivateIdentifier" ? [`#.${member.key.name}`] : [],
      ),
    );
    for (const brand of brands) emitter.run("definePrivate", self, hidden(brand, scope), nil);
    const emitMember = (member: Exclude<Member, { type: "MethodDefinition" }>): void => {
      const { variables } = emitter.scopeOf(member);
      for (const variable of variables.values()) variable.lua = variable.name === "this" ? self.text : "nil";
      if (member.type === "StaticBlock") {
        emitter.declare([...variables.values()].filter(({ name }) => name !== "this" && name !== "new.target"));
        return emitStatements(member.body, emitter);
      }
      const value = member.value ? withName(member.value, nameOf(member), emitter) : nil;
      emitter.run(
        member.key.type === "PrivateIdentifier" ? "definePrivate" : "defineValue",
        self,
        keyOf(member, scope, emitter),
        value,
      );
    };
    emitter.surrounded({ enclosures: [], isStrict: true, home, fresh: () => self.text }, () => {
      for (const member of members) if (member.type !== "MethodDefinition") emitter.releasing(() => emitMember(member));
    });
    return [self.text];
  });
}

function emitClass(node: ClassNode, result: Code, emitter: Emitter): void {
  const scope = emitter.scopeOf(node);
  const members = node.body.body;
  const [owner, prototype] = [() => hidden("#class", scope), () => hidden("#prototype", scope)];
  emitter.declare([...scope.variables.values()]);
  for (const { name, lua } of scope.variables.values())
    if (name.startsWith("#.")) emitter.emit(`${lua}={name=${string(name.replace(".", "")).text}}`);
  const own = members.find(
    (member): member is NodeOf<"MethodDefinition"> =>
      member.type === "MethodDefinition" && member.kind === "constructor",
  );
  const base = node.superClass ? [emitter.value(node.superClass)] : [];
  const name = string(emitter.analysis.idioms.names.get(node) ?? node.id?.name ?? "");
  const created = emitter.call("defineClass", [
    name,
    number(own ? lengthOf(own.value) : 0),
    lowerConstructor(node, own, scope, emitter),
    ...base,
  ]);
  emitter.emit(`${owner().text},${prototype().text}=${created.text}`, `${result.text}=${owner().text}`);
  // The class's own methods and static fields may name it before its declaration is done.
  const binding =
    node.id && (node.type === "ClassExpression" ? scope.variables.get(node.id.name) : emitter.variableOf(node.id));
  if (binding) emitter.emit(`${binding.lua}=${owner().text}`);
  for (const member of members) {
    emitter.releasing(() => {
      if (member.type === "MethodDefinition" && member !== own) emitMethod(member, scope, emitter);
      if (member.type === "PropertyDefinition" && member.computed)
        emitter.emit(
          `${keyOf(member, scope, emitter).text}=${emitter.call("toKey", [emitter.value(member.key)]).text}`,
        );
    });
  }
  const initializes = (member: Member): boolean =>
    member.type !== "MethodDefinition" || member.key.type === "PrivateIdentifier";
  const isStatic = (member: Member): boolean => member.type === "StaticBlock" || member.static;
  const [fields, statics] = [false, true].map((wanted) =>
    members.filter((member) => initializes(member) && isStatic(member) === wanted),
  ) as [Member[], Member[]];
  if (fields.length > 0)
    emitter.emit(`${hidden("#fields", scope).text}=${lowerInitializer(fields, prototype(), scope, emitter)}`);
  if (statics.length > 0) emitter.emit(`(${lowerInitializer(statics, owner(), scope, emitter)})(${owner().text})`);
}

export function lowerClass(node: Node, emitter: Emitter): Code {
  const result = emitter.temporary(Type.Object);
  emitter.emit(`do ${emitter.naming(() => emitter.block(() => emitClass(node as ClassNode, result, emitter)))} end`);
  return result;
}
