import type { Program } from "acorn";
import {
  forEachChild,
  isFunction,
  targetsOf,
  type ClassNode,
  type FunctionNode,
  type Node,
  type NodeOf,
} from "./tree.js";
import type { Scope, Scopes, Use, Variable } from "./variables.js";

interface Reference extends Use {
  name: string;
  /** Present for a write. */
  store?: { value: Node | undefined; isDeclaration: boolean };
}

/** Finds the variable that each name stands for. `sloppy` lists the functions that are strict only if they say so. */
export function analyseScopes(root: Program, sloppy: Set<Node>): Scopes {
  const program = { variables: new Map(), node: root, isStrict: true } as Scope;
  program.home = program.activation = program;
  const scopes: Scopes = {
    program,
    scopeOf: new Map([[root, program]]),
    variableOf: new Map(),
    globals: [],
    all: [],
    returnsOf: new Map(),
  };
  const references: Reference[] = [];
  let scope = program;

  function within(node: Node, kind: "block" | "loop" | "function", body: () => void): void {
    const parent = scope;
    scope = {
      parent,
      variables: new Map(),
      home: parent.home,
      activation: parent.activation,
      node,
      isStrict: parent.isStrict,
    };
    if (kind !== "block") scope.activation = scope;
    if (kind === "function") scope.home = scope;
    scopes.scopeOf.set(node, scope);
    body();
    scope = parent;
  }

  function declare(name: string, owner = scope): Variable {
    let variable = owner.variables.get(name);
    if (variable !== undefined) return variable;
    owner.variables.set(name, (variable = { name, scope: owner, stores: [], reads: [], lua: "" }));
    scopes.all.push(variable);
    return variable;
  }

  function declareSpecial(...names: string[]): void {
    for (const name of names) declare(name).stores.push(undefined);
  }

  function read(name: string, node: Node, parent?: Node): void {
    references.push({ name, node, parent, scope });
  }

  function write(target: Node, value: Node | undefined, isDeclaration: boolean): void {
    const visitParts = (part: Node): void => {
      if (part.type === "Identifier") {
        const store = { value: part === target ? value : undefined, isDeclaration };
        references.push({ name: part.name, node: part, parent: undefined, scope, store });
      } else if (part.type === "MemberExpression") visit(part, value);
      else if (part.type === "AssignmentPattern") {
        visitParts(part.left);
        visit(part.right, part);
      } else if (part.type === "Property") {
        if (part.computed) visit(part.key, part);
        visitParts(part.value);
      } else forEachChild(part, visitParts);
    };
    visitParts(target);
  }

  function visitFunction(node: FunctionNode): void {
    within(node, "function", () => {
      const statements = node.body.type === "BlockStatement" ? node.body.body : [];
      if (sloppy.has(node)) scope.isStrict = false;
      if (statements.some((item) => item.type === "ExpressionStatement" && item.directive === "use strict"))
        scope.isStrict = true;
      if (node.type !== "ArrowFunctionExpression") declareSpecial("this", "arguments", "new.target");
      node.params.forEach((parameter, index) => {
        for (const { name } of targetsOf(parameter)) declare(name);
        if (parameter.type === "Identifier") declare(parameter.name).parameter = { owner: node, index };
        write(parameter, parameter.type === "Identifier" ? parameter : undefined, true);
      });
      scopes.returnsOf.set(node, node.body.type === "BlockStatement" ? [] : [node.body]);
      if (node.body.type === "BlockStatement") for (const statement of statements) visit(statement, node.body);
      else visit(node.body, node);
    });
  }

  function visitClass(node: ClassNode): void {
    within(node, "block", () => {
      scope.isStrict = true;
      if (node.id && node.type === "ClassExpression") declare(node.id.name).stores.push(node);
      declareSpecial("#class", "#prototype", "#fields");
      for (const member of node.body.body) {
        if (member.type === "StaticBlock") continue;
        if (member.key.type === "PrivateIdentifier") declareSpecial(`#.${member.key.name}`);
        if (member.type === "PropertyDefinition" && member.computed) declareSpecial(`#key${member.start}`);
      }
      if (node.superClass) visit(node.superClass, node);
      for (const member of node.body.body) {
        if (member.type !== "StaticBlock" && member.computed) visit(member.key, member);
        if (member.type === "MethodDefinition") visitFunction(member.value);
        else
          within(member, "function", () => {
            declareSpecial("this", "new.target");
            if (member.type === "StaticBlock") for (const statement of member.body) visit(statement, member);
            else if (member.value) visit(member.value, member);
          });
      }
    });
  }

  function visitVariables(node: NodeOf<"VariableDeclaration">, parent: Node | undefined): void {
    const isLoopTarget =
      (parent?.type === "ForInStatement" || parent?.type === "ForOfStatement") && parent.left === node;
    for (const declarator of node.declarations) {
      for (const { name } of targetsOf(declarator.id)) {
        const isFirst = !scope.home.variables.has(name);
        const variable = declare(name, node.kind === "var" ? scope.home : scope);
        const isDominant =
          parent !== undefined && /^(BlockStatement|Program|ForStatement|SwitchCase)$/.test(parent.type);
        if (node.kind === "var" && isFirst && declarator.init && isDominant)
          variable.initializedIn = { start: declarator.end, end: parent.end };
        else if (node.kind === "var" ? isFirst : !declarator.init && !isLoopTarget) variable.mayBeUnset = true;
      }
      if (declarator.init) visit(declarator.init, declarator);
      // A `var` in a loop is given its value more than once.
      const isOnce = node.kind !== "var" || scope.activation === scope.home;
      if (declarator.init || isLoopTarget) write(declarator.id, declarator.init ?? undefined, isOnce);
      else read((declarator.id as NodeOf<"Identifier">).name, declarator.id, declarator);
    }
  }

  function visitLoop(
    node: NodeOf<"ForStatement" | "ForInStatement" | "ForOfStatement" | "WhileStatement" | "DoWhileStatement">,
  ): void {
    if ("right" in node) visit(node.right, node);
    within(node, "loop", () => {
      if (!("right" in node)) return forEachChild(node, (child) => visit(child, node));
      if (node.left.type === "VariableDeclaration") visit(node.left, node);
      else write(node.left, undefined, false);
      visit(node.body, node);
    });
  }

  function visit(node: Node, parent: Node | undefined): void {
    const visitChildren = (): void => forEachChild(node, (child) => visit(child, node));
    if ((node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") && node.id) {
      declare(node.id.name);
      write(node.id, node, true);
    }
    if (node.type === "FunctionExpression" && node.id) {
      const { id } = node;
      return within(id, "block", () => {
        declare(id.name).stores.push(node);
        visitFunction(node);
      });
    }
    if (isFunction(node)) return visitFunction(node);
    switch (node.type) {
      case "Identifier":
        return read(node.name, node, parent);
      case "PrivateIdentifier":
        return read(`#.${node.name}`, node, parent);
      case "ThisExpression":
        return read("this", node, parent);
      case "Super":
        if (parent?.type === "CallExpression") read("new.target", parent, parent);
        return read("this", node, parent);
      case "MetaProperty":
        return read("new.target", node, parent);
      case "ClassDeclaration":
      case "ClassExpression":
        return visitClass(node as ClassNode);
      case "VariableDeclaration":
        return visitVariables(node, parent);
      case "AssignmentExpression":
        if (node.operator !== "=" && node.left.type === "Identifier") visit(node.left, node);
        write(node.left, node, false);
        return visit(node.right, node);
      case "UpdateExpression":
        if (node.argument.type === "Identifier") visit(node.argument, node);
        return write(node.argument, node, false);
      case "MemberExpression":
        visit(node.object, node);
        return node.computed || node.property.type === "PrivateIdentifier" ? visit(node.property, node) : undefined;
      case "Property":
        if (node.computed) visit(node.key, node);
        return visit(node.value, node);
      case "ReturnStatement":
        scopes.returnsOf.get(scope.home.node)?.push(node.argument ?? undefined);
        return visitChildren();
      case "LabeledStatement":
        return visit(node.body, node);
      case "BreakStatement":
      case "ContinueStatement":
        return;
      case "BlockStatement":
        return within(node, "block", visitChildren);
      case "SwitchStatement":
        visit(node.discriminant, node);
        return within(node, "block", () => node.cases.forEach((clause) => visit(clause, node)));
      case "CatchClause":
        return within(node, "block", () => {
          for (const { name } of targetsOf(node.param ?? null)) declare(name);
          if (node.param) write(node.param, undefined, true);
          visit(node.body, node);
        });
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement":
      case "WhileStatement":
      case "DoWhileStatement":
        return visitLoop(node);
      default:
        return visitChildren();
    }
  }

  visit(root, undefined);
  for (const reference of references) resolve(reference, scopes);
  return scopes;
}

function resolve(reference: Reference, scopes: Scopes): void {
  const { name, node, scope, store } = reference;
  let owner: Scope | undefined = scope;
  while (owner !== undefined && !owner.variables.has(name)) owner = owner.parent;
  const variable = owner?.variables.get(name);
  if (variable === undefined) return void (node.type === "Identifier" && scopes.globals.push(reference));
  if (node.type !== "CallExpression") scopes.variableOf.set(node, variable);
  let isHoisted = false;
  for (let home = scope.home; home !== variable.scope.home; home = (home.parent as Scope).home) {
    variable.isCaptured = true;
    isHoisted ||= home.node.type === "FunctionDeclaration";
    if (home.parent?.activation === variable.scope.activation) home.capturesFresh = true;
  }
  if (store === undefined) {
    variable.reads.push(reference);
    const { initializedIn } = variable;
    if (initializedIn && (isHoisted || node.start < initializedIn.start || node.end > initializedIn.end))
      variable.mayBeUnset = true;
    return;
  }
  variable.isAssigned ||= !store.isDeclaration || variable.stores.length > 0;
  variable.isAssignedInClosure ||= scope.home !== variable.scope.home;
  variable.stores.push(store.value);
}
