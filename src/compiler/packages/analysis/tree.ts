import type { AnyNode, ClassDeclaration, ClassExpression, Function as FunctionBase, Identifier } from "acorn";

export type Node = AnyNode;
export type NodeOf<Type extends Node["type"]> = Extract<Node, { type: Type }>;
export type FunctionNode = Node & FunctionBase;
export type ClassNode = ClassDeclaration | ClassExpression;

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && typeof (value as Node).type === "string";
}

export function isFunction(node: Node): node is FunctionNode {
  return (
    node.type === "FunctionExpression" || node.type === "FunctionDeclaration" || node.type === "ArrowFunctionExpression"
  );
}

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const key in node) {
    const value = node[key as keyof Node] as unknown;
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) visit(item);
    } else if (isNode(value)) visit(value);
  }
}

/** Whether a node, or one below it, passes a test. */
export function contains(node: Node, test: (node: Node) => boolean): boolean {
  let found = test(node);
  forEachChild(node, (child) => (found ||= contains(child, test)));
  return found;
}

/** The names that a pattern binds or assigns to. */
export function targetsOf(pattern: Node | null): Identifier[] {
  if (pattern?.type === "Identifier") return [pattern];
  if (pattern?.type === "ArrayPattern") return pattern.elements.flatMap(targetsOf);
  if (pattern?.type === "ObjectPattern") return pattern.properties.flatMap(targetsOf);
  if (pattern?.type === "Property") return targetsOf(pattern.value);
  if (pattern?.type === "RestElement") return targetsOf(pattern.argument);
  return pattern?.type === "AssignmentPattern" ? targetsOf(pattern.left) : [];
}

export function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "TemplateLiteral" && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined;
  return node?.type === "Literal" && typeof node.value === "string" ? node.value : undefined;
}

/** The key of a member or a property, if the source gives it. */
export function staticKey(key: Node, isComputed: boolean): string | undefined {
  if (key.type === "Identifier" && !isComputed) return key.name;
  return key.type === "Literal" && typeof key.value === "number" ? String(key.value) : stringOf(key);
}

export function isNamed(node: Node | null | undefined, name: string): boolean {
  return node?.type === "Identifier" && node.name === name;
}
