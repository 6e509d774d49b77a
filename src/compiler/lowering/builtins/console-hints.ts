import * as lua from "typescript-to-lua";
import { Kind, kindsOf, kindsOfType, standsForNull } from "../../analysis/index.js";
import { record, text } from "../../lua/build.js";
import { isHostDeclaration, isStandardDeclaration, originOf } from "../../origin.js";
import { isAccess, memberSymbol } from "../../syntax/access.js";
import { symbolOf } from "../../syntax/names.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

/** What the source tells of a logged value and the value does not. src/runtime/console/hints.ts describes the fields. */
export interface Hint {
  isNull?: boolean;
  label?: string;
  isBare?: boolean;
  fields?: [key: string, hint: Hint][];
  item?: Hint;
  key?: Hint;
}

export function hintTable({ fields, ...others }: Hint): lua.Expression {
  const entries = Object.entries(others).map(([name, value]): [string, lua.Expression] => {
    if (typeof value === "object") return [name, hintTable(value)];
    return [name, typeof value === "string" ? text(value) : lua.createBooleanLiteral(value)];
  });
  if (fields) entries.push(["fields", record(fields.map(([key, hint]) => [key, hintTable(hint)]))]);
  return record(entries);
}

/** Drops what tells nothing, so that most calls carry no hint. */
function trimmed(hint: Hint): Hint | undefined {
  const entries = Object.entries(hint).filter(([, value]) => (Array.isArray(value) ? value.length > 0 : value));
  return entries.length === 0 ? undefined : Object.fromEntries(entries);
}

/** A field with nothing to tell needs an entry only to keep `item` from applying to it. */
function withFields(fields: [string, Hint | undefined][], item: Hint | undefined): Hint {
  return { item, fields: fields.flatMap(([key, hint]) => (hint || item ? [[key, hint ?? {}] as [string, Hint]] : [])) };
}

/** For arguments, or the elements of an array literal. `levels` counts the objects that are opened, this one included. */
export function hintOfList(nodes: readonly ts.Expression[], levels: number, context: Lowering): Hint | undefined {
  const { checker } = context;
  const spread = nodes.findIndex(ts.isSpreadElement);
  const placed = spread < 0 ? nodes : nodes.slice(0, spread);
  // The type of a spread is that of its elements.
  const rest = nodes.slice(placed.length).map((node) => checker.getTypeAtLocation(node));
  const fields = placed.map((node, index): [string, Hint | undefined] => [
    String(index),
    hintOfExpression(node, levels - 1, context),
  ]);
  return trimmed(withFields(fields, hintOfTypes(rest, levels - 1, context)));
}

function hintOfExpression(expression: ts.Expression, levels: number, context: Lowering): Hint | undefined {
  const node = unwrap(expression);
  if (ts.isOmittedExpression(node)) return undefined;
  if (ts.isArrayLiteralExpression(node) && levels > 0) return hintOfList(node.elements, levels, context);
  const symbol = isAccess(node) ? memberSymbol(node, context) : ts.isIdentifier(node) && symbolOf(node, context);
  const declaration = symbol ? symbol.valueDeclaration : undefined;
  return trimmed({
    ...hintOfTypes([context.checker.getTypeAtLocation(expression)], levels, context),
    isNull: standsForNull(kindsOf(expression, context)) || node.kind === ts.SyntaxKind.NullKeyword,
    label: functionLabel(declaration ?? node, context),
    isBare: !!symbol && symbol.name === "groups" && !!declaration && isStandardDeclaration(declaration),
  });
}

/** For a value that has one of these types. */
function hintOfTypes(types: ts.Type[], levels: number, context: Lowering): Hint | undefined {
  const { checker } = context;
  const parts = types
    .map((type) => checker.getBaseConstraintOfType(type) ?? type)
    .flatMap((type) => (type.isUnion() ? type.types : [type]));
  const isNull = standsForNull(parts.reduce((kinds, part) => kinds | kindsOfType(checker, part), 0));
  const objects = [...new Set(parts)].filter((part) => (kindsOfType(checker, part) & Kind.Primitive) === 0);
  return trimmed({ isNull, ...(levels > 0 && objects.length > 0 && hintOfContents(objects, levels - 1, context)) });
}

function hintOfContents(objects: ts.Type[], levels: number, context: Lowering): Hint {
  const { checker } = context;
  const keys: ts.Type[] = [];
  const items: ts.Type[] = [];
  const fields = new Map<string, ts.Symbol[]>();
  for (const type of objects) {
    const kinds = kindsOfType(checker, type);
    if (kinds === Kind.Map || kinds === Kind.Set) {
      const [value, key] = visitedTypes(type, checker);
      if (value) items.push(value);
      if (key && kinds === Kind.Map) keys.push(key);
    } else if (
      !checker.isTupleType(type) ||
      (type as ts.TupleTypeReference).target.combinedFlags & ts.ElementFlags.Variable
    ) {
      items.push(...checker.getIndexInfosOfType(type).map((info) => info.type));
    }
    for (const field of type.getProperties().filter(isShownField)) {
      fields.set(field.name, [...(fields.get(field.name) ?? []), field]);
    }
  }
  const hints = [...fields].map(([name, symbols]): [string, Hint | undefined] => {
    const types = symbols.map((symbol) => checker.getTypeOfSymbol(symbol));
    const declaration = symbols.length === 1 ? symbols[0]?.valueDeclaration : undefined;
    const label = declaration && functionLabel(declaration, context);
    return [name, trimmed({ ...hintOfTypes(types, levels, context), label })];
  });
  return { ...withFields(hints, hintOfTypes(items, levels, context)), key: hintOfTypes(keys, levels, context) };
}

/** The values and keys of a Map or a Set, which `forEach` tells even for a subclass. */
function visitedTypes(type: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  const parameterTypes = (callable: ts.Type | undefined): ts.Type[] =>
    callable?.getCallSignatures()[0]?.parameters.map((parameter) => checker.getTypeOfSymbol(parameter)) ?? [];
  const forEach = type.getProperty("forEach");
  return parameterTypes(parameterTypes(forEach && checker.getTypeOfSymbol(forEach))[0]);
}

/** The author's own fields and a tuple's places. The types of pandoc and of the library are wide, and hold no null. */
function isShownField({ name, declarations = [] }: ts.Symbol): boolean {
  if (/^(#|__@)/.test(name)) return false;
  if (declarations.length === 0) return name !== "length" && name !== "prototype";
  return declarations.some(
    (declaration) =>
      originOf(declaration.getSourceFile().fileName) === "author" &&
      !isHostDeclaration(declaration) &&
      !isStandardDeclaration(declaration) &&
      !(ts.isClassLike(declaration.parent) && ts.isFunctionLike(declaration)),
  );
}

/** "Function: name" for a function, or for a constant or a field that starts out as one. */
function functionLabel(node: ts.Node, context: Lowering): string | undefined {
  const isHolder =
    ts.isPropertyAssignment(node) ||
    ts.isPropertyDeclaration(node) ||
    (ts.isVariableDeclaration(node) && ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const);
  const value = ts.isShorthandPropertyAssignment(node)
    ? node.name
    : isHolder && node.initializer
      ? unwrap(node.initializer)
      : node;
  if (ts.isIdentifier(value)) {
    const declaration = symbolOf(value, context)?.valueDeclaration;
    // One step is enough for `{ parse }`, and cannot go round in a circle.
    const isAlias = declaration && ts.isVariableDeclaration(declaration) && ts.isVariableDeclaration(node);
    return declaration && !isAlias ? functionLabel(declaration, context) : undefined;
  }
  const isFunction = ts.isFunctionDeclaration(value) || ts.isFunctionExpression(value) || ts.isArrowFunction(value);
  if (!isFunction && !ts.isMethodDeclaration(value)) return undefined;
  const name = value.name ?? (node as ts.NamedDeclaration).name;
  const kind = value.asteriskToken ? "GeneratorFunction" : "Function";
  return name && !ts.isComputedPropertyName(name) && "text" in name ? `${kind}: ${name.text}` : `${kind} (anonymous)`;
}
