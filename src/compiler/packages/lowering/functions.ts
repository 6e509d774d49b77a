import { contains, isFunction, staticKey, type FunctionNode, type Node } from "../analysis/tree.js";
import { Type } from "../analysis/types.js";
import type { Scope, Variable } from "../analysis/variables.js";
import { assignTo, emitDefault } from "./assignments.js";
import { constant, nil, raw, type Code } from "./code.js";
import type { Emitter, Surroundings } from "./emitter.js";
import { countedArguments } from "./places.js";

export interface FunctionOptions {
  name?: string;
  isMethod?: boolean;
  home?: Code;
  /** For a class's constructor, which takes `new.target` in the place of `this`. */
  construction?: { classScope: Scope; start(self: Code, newTarget: Code): void; result(value: Code, self: Code): Code };
}

/** Lowers a value that gives its name to an anonymous function or class. */
export function withName(node: Node, name: string, emitter: Emitter): Code {
  const { names } = emitter.analysis.idioms;
  if ((isFunction(node) || node.type === "ClassExpression") && !node.id && !names.has(node)) names.set(node, name);
  return emitter.value(node);
}

export function lengthOf({ params }: FunctionNode): number {
  const optional = params.findIndex(({ type }) => type === "AssignmentPattern" || type === "RestElement");
  return optional < 0 ? params.length : optional;
}

/** Emits a scope's statements, after the functions that it declares. */
export function emitStatements(statements: Node[], emitter: Emitter): void {
  emitHoisted(statements, emitter);
  for (const node of statements) emitter.statement(node);
}

export function emitHoisted(statements: Node[], emitter: Emitter): void {
  for (const node of statements) {
    if (node.type === "FunctionDeclaration" && node.id)
      emitter.emit(`${emitter.variableOf(node.id)?.lua}=${lowerFunction(node, emitter).text}`);
  }
}

/** Whether `arguments` is only asked for its length and for fixed places, where Lua's `...` is in reach. */
function isOnlyCounted(variable: Variable, node: FunctionNode): boolean {
  if (variable.isCaptured || variable.stores.length > 1 || node.async || node.generator) return false;
  const members = variable.reads.map(({ node: use, parent }) =>
    parent?.type === "MemberExpression" && parent.object === use ? parent : undefined,
  );
  if (!members.every((member) => member && /^(length|\d)$/.test(staticKey(member.property, member.computed) ?? "")))
    return false;
  const isUsedOtherwise = (part: Node): boolean =>
    part.type === "TryStatement" ||
    part.type === "ForOfStatement" ||
    (["left", "argument", "callee"] as const).some(
      (role) => !/^(Binary|Logical|Return)/.test(part.type) && role in part && members.includes(part[role as never]),
    );
  const mirrors =
    !variable.scope.isStrict &&
    [...variable.scope.variables.values()].some((other) => other.parameter && other.isAssigned);
  return !mirrors && !contains(node.body, isUsedOtherwise);
}

/** Declares the variables of a function and gives them their first values. Gives Lua's parameters. */
function emitPrologue(node: FunctionNode, first: string, options: FunctionOptions, emitter: Emitter): string[] {
  const scope = emitter.scopeOf(node);
  const used = (name: string): Variable | undefined => {
    const variable = node.type === "ArrowFunctionExpression" ? undefined : scope.variables.get(name);
    return variable?.reads.length || variable?.isAssigned ? variable : undefined;
  };
  const named = new Set<Variable | undefined>(
    ["this", "new.target", ...(used("arguments") ? [] : ["arguments"])].map((name) => scope.variables.get(name)),
  );
  const holders = node.params.flatMap((parameter) => {
    if (parameter.type === "RestElement") return [];
    const target = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
    const variable = target.type === "Identifier" ? emitter.variableOf(target) : undefined;
    const name = emitter.localName();
    if (variable !== undefined) variable.lua = name;
    named.add(variable);
    return [name];
  });
  const hasRest = holders.length < node.params.length;
  const all = used("arguments")?.parameter ? undefined : used("arguments");
  if (all && holders.length > 0) emitter.emit(`local ${holders.join(",")}=...`);
  emitter.declare([...scope.variables.values()].filter((variable) => !named.has(variable)));
  if (all && isOnlyCounted(all, node)) countedArguments.add(all);
  if (all)
    emitter.emit(
      `${all.lua}=${(countedArguments.has(all) ? emitter.call("select", [raw('"#",...')]) : emitter.call("argumentsOf", [raw("...")])).text}`,
    );
  if (node.type !== "ArrowFunctionExpression") emitReceiver(scope, first, options, emitter);
  node.params.forEach((parameter, place) =>
    emitter.releasing(() => {
      const holder = constant(holders[place] ?? "", emitter.any);
      if (parameter.type === "RestElement") {
        const rest = all ? emitter.call("select", [raw(`${place + 1},...`)]) : raw("...");
        return assignTo(parameter.argument, emitter.call("arrayOf", [rest], Type.Object), emitter);
      }
      if (parameter.type === "AssignmentPattern") emitDefault(holder, parameter.right, emitter);
      const target = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
      if (target.type !== "Identifier") assignTo(target, holder, emitter);
    }),
  );
  return [first, ...(all ? [] : holders), ...(all || hasRest ? ["..."] : [])];
}

function emitReceiver(scope: Scope, first: string, { construction }: FunctionOptions, emitter: Emitter): void {
  const [self, newTarget] = ["this", "new.target"].map((name) => scope.variables.get(name)) as [Variable, Variable];
  (construction ? newTarget : self).lua = first;
  if (construction) {
    emitter.declare([self]);
    const instance = constant(self.lua, Type.Object);
    emitter.around.result = (value) => construction.result(value, instance);
    return construction.start(instance, constant(first, Type.Object));
  }
  if (newTarget.reads.length > 0) {
    emitter.declare([newTarget]);
    emitter.emit(`${newTarget.lua}=${emitter.call("newTargetOf", [raw(first)]).text}`);
  }
  if (!scope.isStrict && self.reads.length > 0)
    emitter.emit(
      `if ${first}==nil or ${first}==${emitter.helper("NULL").text} then ${first}=${emitter.helper("globalObject").text} end`,
    );
}

function emitBody({ body }: FunctionNode, emitter: Emitter): void {
  if (body.type !== "BlockStatement") return emitter.statement({ type: "ReturnStatement", argument: body } as Node);
  emitStatements(body.body, emitter);
  const { result } = emitter.around;
  if (result !== undefined && body.body.at(-1)?.type !== "ReturnStatement") emitter.emit(`return ${result(nil).text}`);
}

export function lowerFunction(node: FunctionNode, emitter: Emitter, options: FunctionOptions = {}): Code {
  const scope = emitter.scopeOf(node);
  const outer = emitter.around;
  const isArrow = node.type === "ArrowFunctionExpression";
  const isConstructor = !isArrow && !options.isMethod && !node.async && !node.generator;
  const name = emitter.analysis.idioms.names.get(node) ?? options.name ?? node.id?.name ?? "";
  const row = `${isConstructor ? "c" : ""}${scope.isStrict ? "" : "s"}${lengthOf(node)}${name === "" ? "" : ` ${name}`}`;
  // Lua 5.3 reuses a closure whose upvalues are all the same as last time.
  const anchor = scope.capturesFresh || options.isMethod ? undefined : outer.fresh?.();
  const text = emitter.closure(row, () => {
    const first = emitter.localName();
    const { home, classScope } = isArrow ? outer : { home: options.home, classScope: options.construction?.classScope };
    const around: Surroundings = { enclosures: [], isStrict: scope.isStrict, home, classScope, fresh: () => first };
    return emitter.surrounded(around, () => {
      if (anchor !== undefined) emitter.emit(`local _=${anchor}`);
      const parameters = emitPrologue(node, first, options, emitter);
      if (!node.async && !node.generator) emitBody(node, emitter);
      else
        emitter.emit(
          `return ${emitter.call(node.async ? "startAsync" : "startGenerator", [raw(emitter.innerClosure(() => emitBody(node, emitter)))]).text}`,
        );
      return parameters;
    });
  });
  return raw(text);
}

/** A function expression, which may call itself by a name of its own. */
export function lowerFunctionExpression(node: FunctionNode, emitter: Emitter): Code {
  const own = node.id ? emitter.scopeOf(node.id).variables.get(node.id.name) : undefined;
  if (own === undefined || (own.reads.length === 0 && !own.isAssigned)) return lowerFunction(node, emitter);
  const result = emitter.temporary(Type.Object);
  const define = (): void => {
    emitter.declare([own]);
    emitter.emit(`${own.lua}=${lowerFunction(node, emitter).text}`, `${result.text}=${own.lua}`);
  };
  emitter.emit(`do ${emitter.naming(() => emitter.block(define))} end`);
  return result;
}
