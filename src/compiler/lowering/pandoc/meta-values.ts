import * as lua from "typescript-to-lua";
import { declaredKinds, elementKinds, hasHostType, isOnly, Kind } from "../../analysis/index.js";
import { callHelper } from "../../lua/references.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import type { Operand } from "../operand.js";

export function isMetadata(owner: ts.Expression, context: Lowering): boolean {
  const name = context.checker.getTypeAtLocation(owner).getSymbol()?.name;
  return (name === "Meta" || name === "MetaMap") && hasHostType(owner, context);
}

/** Whether every empty table in a value is an array or has the tag of an object. Pandoc's own empty maps have none. */
function holdsNoHostMap(node: ts.Expression, context: Lowering): boolean {
  const isPlain = (kinds: number): boolean => (kinds & ~Kind.Primitive) === 0;
  if (ts.isArrayLiteralExpression(node)) return node.elements.every((element) => holdsNoHostMap(element, context));
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.every((property) => {
      const value = ts.isPropertyAssignment(property) ? property.initializer : property.name;
      return !!value && ts.isExpression(value) && holdsNoHostMap(value, context);
    });
  }
  const kinds = declaredKinds(node, context);
  return isPlain(kinds) || (isOnly(kinds, Kind.Array) && isPlain(elementKinds(node, context)));
}

/** Pandoc takes an empty array in metadata for a map. */
export function adaptMetaValue(node: ts.Expression, stored: Operand, context: Lowering): Operand {
  if ((stored.kinds & ~Kind.Primitive) === 0 || hasHostType(node, context)) return stored;
  const isDeep = holdsNoHostMap(node, context);
  if (!isDeep && !isOnly(stored.kinds, Kind.Array)) return stored;
  return { ...stored, value: callHelper("withEmptyLists", stored.value, lua.createBooleanLiteral(isDeep)) };
}
