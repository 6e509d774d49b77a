import type { SourceContext } from "../../syntax/context.js";
import { isHostDeclaration, isHostType } from "../../origin.js";
import { isMetaType, isNodeType } from "../../syntax/host-types.js";
import { standardGlobal } from "../../syntax/names.js";
import ts from "../../typescript.js";
import { typeOf } from "../declared-kinds.js";
import { builtinClass, hostValue, metaValue, nodeCopy, ownArray, ownClass, ownFunction } from "../flags.js";
import { isOnly, Kind, kindsOfType } from "../kinds.js";

/** What an expression's type shows it to be, for the places where it arrives typed `any`. */
export function provenanceOf(node: ts.Expression, context: SourceContext): number {
  const { checker } = context;
  const type = typeOf(node, context);
  if (type.getConstructSignatures().length > 0) {
    return standardGlobal(node, context) === undefined ? ownClass : builtinClass;
  }
  if (isMetaType(type)) return hostValue | metaValue;
  if (ts.isObjectLiteralExpression(node) && isNodeType(type)) return nodeCopy;
  const callee = ts.isCallExpression(node) ? checker.getResolvedSignature(node)?.declaration : undefined;
  if (isHostType(type) || (callee && isHostDeclaration(callee))) return hostValue;
  if (ts.isPropertyAccessExpression(node) && node.name.text === "constructor") return ownClass;
  const kinds = kindsOfType(checker, type);
  if (!isOnly(kinds, Kind.Function)) return isOnly(kinds, Kind.Array) ? ownArray : 0;
  // The type `Function` admits a class too.
  return type.getNonNullableType().getCallSignatures().length > 0 ? ownFunction : ownFunction | ownClass;
}
