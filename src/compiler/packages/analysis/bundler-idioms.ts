import type { Program } from "acorn";
import { forEachChild, isFunction, isNamed, stringOf, type Node } from "./tree.js";

export interface Idioms {
  /** The names that functions and classes had before the bundler renamed them. */
  names: Map<Node, string>;
  /** The functions that wrap CommonJS modules. */
  sloppy: Set<Node>;
  /** The functions that wrap modules of either kind. */
  wrappers: Set<Node>;
}

function namingCall(node: Node | undefined): [Node, string] | undefined {
  const call = node?.type === "ExpressionStatement" ? node.expression : node;
  if (call?.type !== "CallExpression" || !isNamed(call.callee, "__name")) return undefined;
  const name = stringOf(call.arguments[1]);
  return name === undefined ? undefined : [call.arguments[0] as Node, name];
}

function replace(node: Node, replacement: object): void {
  for (const key of Object.keys(node)) if (key !== "start" && key !== "end") delete node[key as keyof Node];
  Object.assign(node, replacement);
}

/** `Function("return this")`, by which old code finds the global object. */
function asksForGlobal(node: Node): boolean {
  if (node.type !== "CallExpression" && node.type !== "NewExpression") return false;
  return (
    isNamed(node.callee, "Function") &&
    node.arguments.length === 1 &&
    /^return this;?$/.test(stringOf(node.arguments[0]) ?? "")
  );
}

/** A UMD header may ask for `require` before it exports. A module that does nothing else with it is told that it exists. */
function affirmRequire(module: Node): void {
  const tests: Node[] = [];
  const usesRequire = (node: Node): boolean => {
    if (node.type === "UnaryExpression" && node.operator === "typeof" && isNamed(node.argument, "require")) {
      tests.push(node);
      return false;
    }
    let isUsed = isNamed(node, "require");
    forEachChild(node, (child) => (isUsed ||= usesRequire(child)));
    return isUsed;
  };
  if (!usesRequire(module)) for (const test of tests) replace(test, { type: "Literal", value: "function" });
}

/** Takes what esbuild adds out of the tree where the compiler knows it anyway, and with it every path of this machine. */
export function readIdioms(program: Program): Idioms {
  const idioms: Idioms = { names: new Map(), sloppy: new Set(), wrappers: new Set() };

  function readNames(statements: Node[]): void {
    const declared = new Map<string, Node>();
    for (const node of statements) if (node.type === "FunctionDeclaration" && node.id) declared.set(node.id.name, node);
    for (const statement of statements) {
      const [target, name = ""] = namingCall(statement) ?? [];
      const declaration = target?.type === "Identifier" ? declared.get(target.name) : undefined;
      if (declaration !== undefined) idioms.names.set(declaration, name);
      if (target?.type === "Identifier") replace(statement, { type: "EmptyStatement" });
    }
  }

  function visit(node: Node): void {
    const [named, name = ""] = node.type === "CallExpression" ? (namingCall(node) ?? []) : [];
    if (named !== undefined) {
      replace(node, named);
      idioms.names.set(node, name);
    }
    if (node.type === "Program" || node.type === "BlockStatement") readNames(node.body);
    if (node.type === "ClassDeclaration" || node.type === "ClassExpression") {
      node.body.body = node.body.body.filter((member) => {
        const [, className] =
          (member.type === "StaticBlock" && member.body.length === 1 && namingCall(member.body[0])) || [];
        if (className !== undefined) idioms.names.set(node, className);
        return className === undefined;
      });
    }
    if (node.type === "CallExpression" && (isNamed(node.callee, "__commonJS") || isNamed(node.callee, "__esm"))) {
      const [wrapper] = node.arguments[0]?.type === "ObjectExpression" ? node.arguments[0].properties : [];
      if (wrapper?.type === "Property" && isFunction(wrapper.value)) {
        replace(wrapper.key, { type: "Literal", value: "module" });
        idioms.wrappers.add(wrapper.value);
        if (isNamed(node.callee, "__commonJS")) {
          idioms.sloppy.add(wrapper.value);
          affirmRequire(wrapper.value);
        }
      }
    }
    if (asksForGlobal(node)) {
      const body = { type: "Identifier", name: "globalThis", start: node.start, end: node.end };
      replace(node, { type: "ArrowFunctionExpression", params: [], body, expression: true });
    }
    forEachChild(node, visit);
  }

  program.body = program.body.filter(
    (node) => node.type !== "VariableDeclaration" || !isNamed(node.declarations[0]?.id, "__name"),
  );
  visit(program);
  return idioms;
}
