import { contains, forEachChild, isFunction, stringOf, type Node } from "./tree.js";
import type { Scopes } from "./variables.js";

/** A use of something that Lua lacks. */
export interface Lack {
  name: string;
  position: number;
  /** For a module: it is asked for as soon as its importer runs, with no `try` or test around. */
  isCertain: boolean;
}

export interface Lacks {
  modules: Lack[];
  globals: Lack[];
  /** Where the code tests for a global with `typeof`. */
  tests: Lack[];
}

/** `wrappers` are the functions in which the bundler puts a module's top-level code. */
export function findLacks(
  program: Node,
  scopes: Scopes,
  exists: (name: string) => boolean,
  wrappers: Set<Node>,
): Lacks {
  const lacks: Lacks = { modules: [], globals: [], tests: [] };
  const missing = new Set(
    scopes.globals.flatMap(({ node }) => (node.type === "Identifier" && !exists(node.name) ? [node] : [])) as Node[],
  );
  if (missing.size === 0) return lacks;
  const isTest = (node: Node): boolean =>
    node.type === "UnaryExpression" && node.operator === "typeof" && missing.has(node.argument);

  function visit(node: Node, isGuarded: boolean, isCertain: boolean): void {
    const name = (part: Node): string => (part.type === "Identifier" ? part.name : "");
    if (node.type === "UnaryExpression" && isTest(node))
      return void lacks.tests.push({ name: name(node.argument), position: node.start, isCertain });
    if (
      node.type === "CallExpression" &&
      missing.has(node.callee) &&
      name(node.callee) === "require" &&
      stringOf(node.arguments[0]) !== undefined
    ) {
      if (!isGuarded)
        lacks.modules.push({ name: stringOf(node.arguments[0]) as string, position: node.start, isCertain });
      return;
    }
    if (missing.has(node) && !isGuarded) lacks.globals.push({ name: name(node), position: node.start, isCertain });
    const test = "test" in node ? node.test : node.type === "LogicalExpression" ? node.left : undefined;
    const guards =
      isGuarded ||
      ((test ? test.type !== "LogicalExpression" || node.type !== "LogicalExpression" : false) &&
        contains(test as Node, isTest));
    const defers = test != null || (isFunction(node) && !wrappers.has(node));
    forEachChild(node, (child) =>
      visit(child, guards || (node.type === "TryStatement" && child === node.block), isCertain && !defers),
    );
  }

  visit(program, false, true);
  return lacks;
}
