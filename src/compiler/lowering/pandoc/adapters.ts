import * as lua from "typescript-to-lua";
import { isMultiReturnType } from "typescript-to-lua/dist/transformation/visitors/language-extensions/multi.js";
import { call, callLua, field } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { isHostDeclaration } from "../../origin.js";
import { isAccess, memberSymbol } from "../../syntax/access.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import type { Operand } from "../operand.js";
import { attributeOrderer } from "./attribute-order.js";
import { adaptMetaValue, isMetadata } from "./meta-values.js";
import { adaptTableParts } from "./table-parts.js";

// Where the declarations in src/types promise more than the host's Lua gives, src/runtime/host makes up for it.

/** The helper that a host function's `@adapter` tag names. It is called with the function and its arguments. */
export function adapterOf(node: ts.CallExpression, context: Lowering): string | undefined {
  const declaration = context.checker.getResolvedSignature(node)?.declaration;
  if (!declaration || !isHostDeclaration(declaration)) return undefined;
  const tag = ts.getJSDocTags(declaration).find(({ tagName }) => tagName.text === "adapter");
  return ts.getTextOfJSDocComment(tag?.comment);
}

/** Adapts an object literal if it is a filter with a handler that may return `skipChildren(…)`, or one for a table's parts. */
export function adaptFilter(
  node: ts.ObjectLiteralExpression,
  object: lua.Expression,
  { checker }: Lowering,
): lua.Expression {
  const type = checker.getTypeAtLocation(node);
  return adaptTableParts(type, skipsChildren(type, checker) ? callHelper("topDown", object) : object, checker);
}

function skipsChildren(type: ts.Type, checker: ts.TypeChecker): boolean {
  if (!type.getProperty("traverse")) return false;
  const alternatives = (of: ts.Type): ts.Type[] => (of.isUnion() ? of.types : [of]);
  const isPair = (result: ts.Type): boolean => {
    // Pandoc takes Lua's own two results as they are.
    const second = isMultiReturnType(result) ? undefined : result.getProperty("1");
    return second !== undefined && (checker.getTypeOfSymbol(second).flags & ts.TypeFlags.BooleanLike) !== 0;
  };
  const results = type
    .getProperties()
    .flatMap((handler) => alternatives(checker.getTypeOfSymbol(handler)))
    .flatMap((handler) => handler.getCallSignatures())
    .flatMap((signature) => alternatives(signature.getReturnType()));
  return results.some(isPair);
}

const lists = ["Inlines", "Blocks", "List"];
const records = ["Attr", "AttributeList"];

/**
 * Pandoc keeps whatever is assigned to an element's field, and converts it only when the handler returns. Converting
 * it now makes the field what its type says when it is read again.
 */
export function adaptStored(node: ts.BinaryExpression, stored: Operand, context: Lowering): Operand {
  const { checker } = context;
  const target = unwrap(node.left);
  if (isAccess(target) && isMetadata(target.expression, context)) return adaptMetaValue(node.right, stored, context);
  const getter = isAccess(target) ? memberSymbol(target, context)?.declarations?.find(ts.isGetAccessor) : undefined;
  if (!getter?.type || !isHostDeclaration(getter)) return stored;
  const wanted = checker.getTypeFromTypeNode(getter.type);
  const given = checker.getTypeAtLocation(node.right);
  const name = wanted.isUnion() ? "" : (wanted.getSymbol()?.name ?? "");
  const isRight = checker.isTypeAssignableTo(given, wanted) && attributeOrderer(node.right, checker) === undefined;
  if (![...lists, ...records].includes(name) || isRight) return stored;

  const create = field(lua.createIdentifier("pandoc"), name);
  const [item, wantedItem] = [given.getNumberIndexType(), wanted.getNumberIndexType()];
  const converted = name === "List" && wantedItem && convertedItems(stored.value, given, wantedItem, checker);
  if (converted) return { ...stored, value: converted };
  const hasRightItems = name === "List" || (item && wantedItem && checker.isTypeAssignableTo(item, wantedItem));
  const value = hasRightItems ? callHelper("asHostList", create, stored.value) : call(create, stored.value);
  return { ...stored, value };
}

/** For the type of a list's items, a constructor that converts such a list, and the field that then holds it. */
const itemConverters: Record<string, [create: string, field: string]> = {
  Blocks: ["BulletList", "content"],
  Inlines: ["LineBlock", "content"],
  DefinitionItem: ["DefinitionList", "content"],
  Row: ["TableHead", "rows"],
  Cell: ["Row", "cells"],
};

/** A list whose items are in a short form. Pandoc's setter would guess what they are, and might join or drop them. */
function convertedItems(
  value: lua.Expression,
  given: ts.Type,
  wanted: ts.Type,
  checker: ts.TypeChecker,
): lua.Expression | undefined {
  const converter = itemConverters[(wanted.aliasSymbol ?? wanted.getSymbol())?.name ?? ""];
  const fits = (type: ts.Type | undefined, target: ts.Type | undefined): boolean =>
    !!type && !!target && checker.isTypeAssignableTo(type, target);
  const item = given.getNumberIndexType();
  const holdsElements = !checker.isTupleType(wanted) && fits(item?.getNumberIndexType(), wanted.getNumberIndexType());
  if (!converter || fits(item, wanted) || holdsElements) return undefined;
  return field(callLua(`pandoc.${converter[0]}`, value), converter[1]);
}
