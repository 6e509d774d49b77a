import { forEachChild, staticKey, stringOf, type Node } from "./tree.js";

/** What a program spells, which decides the members of the library that it can reach. */
export interface Words {
  /** Names of properties, and the words in strings. */
  names: Set<string>;
  /** Strings to which something is added, as in `"set" + unit`. */
  prefixes: Set<string>;
  /** Names that stand before a computed key, as in `Math[name]`. */
  indexed: Set<string>;
  /** Keys that are somewhere given the empty string, as a text is that will be added to. */
  textKeys: Set<string | undefined>;
  hasBigInts: boolean;
  /** Some iterator could notice that it is closed. */
  closesIterators: boolean;
}

export function readWords(program: Node): Words {
  const words: Words = {
    names: new Set(),
    prefixes: new Set(),
    indexed: new Set(),
    textKeys: new Set(),
    hasBigInts: false,
    closesIterators: false,
  };
  const addPrefix = (text: string | null | undefined): void =>
    void (text && /^\w{2,12}$/.test(text) && words.prefixes.add(text));
  let generators = 0;

  function visit(node: Node): void {
    if (node.type === "AssignmentExpression" && node.left.type === "MemberExpression" && stringOf(node.right) === "") {
      words.textKeys.add(staticKey(node.left.property, node.left.computed));
    } else if ((node.type === "Property" || node.type === "PropertyDefinition") && stringOf(node.value) === "") {
      words.textKeys.add(staticKey(node.key, node.computed));
    }
    if (node.type === "MemberExpression") {
      const key = staticKey(node.property, node.computed);
      if (key !== undefined) words.names.add(key);
      else if (node.object.type === "Identifier") words.indexed.add(node.object.name);
    } else if (node.type === "Property" || node.type === "MethodDefinition") {
      const key = staticKey(node.key, node.computed) ?? "";
      words.closesIterators ||= key === "return" && node.value.type.endsWith("FunctionExpression");
    } else if (node.type === "ObjectPattern") {
      for (const part of node.properties)
        if (part.type === "Property") words.names.add(staticKey(part.key, part.computed) ?? "");
    } else if (node.type === "Literal") {
      // A list of methods may be one string, as in "push pop".split(" ").
      if (typeof node.value === "string" && /^[\w ,|.%]{1,400}$/.test(node.value)) {
        for (const word of node.value.split(/\W/)) words.names.add(word);
      }
      words.hasBigInts ||= node.bigint !== undefined;
    } else if (node.type === "BinaryExpression" && node.operator === "+") {
      for (const start of node.left.type === "ConditionalExpression"
        ? [node.left.consequent, node.left.alternate]
        : [node.left])
        addPrefix(stringOf(start));
      if (node.left.type === "LogicalExpression") addPrefix(stringOf(node.left.right));
    } else if (node.type === "TemplateLiteral") {
      const first = node.quasis[0]?.value.cooked;
      if (node.expressions.length > 0) addPrefix(first);
      else words.names.add(first ?? "");
    } else if (node.type === "Identifier") words.hasBigInts ||= /^Big(Int|Int64Array|Uint64Array)$/.test(node.name);
    else if (node.type === "TryStatement") words.closesIterators ||= generators > 0 && Boolean(node.finalizer);
    const isGenerator = "generator" in node && node.generator;
    if (isGenerator) generators++;
    forEachChild(node, visit);
    if (isGenerator) generators--;
  }

  visit(program);
  return words;
}
