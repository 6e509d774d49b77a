import { isHostDeclaration, isHostType } from "../../origin.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { isOnly, Kind, kindsOfType } from "../kinds.js";
import { standardGlobal } from "../standard-globals.js";
import { builtinClass, hostValue, ownArray, ownClass, ownFunction } from "./flow.js";

/** What a class or an instance may hold, and what the type `Function` admits. */
const anyCallable = ownFunction | ownClass;

/** What an expression's type shows it to be or to hold, for the places where it arrives typed `any`. */
export function provenanceOf(node: ts.Expression, depth: number, context: Lowering): number {
  const { checker } = context;
  const type = checker.getTypeAtLocation(node);
  if (type.getConstructSignatures().length > 0) {
    return depth > 0 ? anyCallable : standardGlobal(node, context) === undefined ? ownClass : builtinClass;
  }
  const callee = ts.isCallExpression(node) ? checker.getResolvedSignature(node)?.declaration : undefined;
  if (isHostType(type) || (callee && isHostDeclaration(callee))) return hostValue;
  if (callee && (node as ts.CallExpression).expression.getText() === "JSON.parse") return ownArray;
  if (depth > 0) return depth === 1 && type.isClass() ? anyCallable : 0;
  if (ts.isPropertyAccessExpression(node) && node.name.text === "constructor") return ownClass;
  const kinds = kindsOfType(checker, type);
  if (isOnly(kinds, Kind.Function))
    return type.getNonNullableType().getCallSignatures().length > 0 ? ownFunction : anyCallable;
  return isOnly(kinds, Kind.Array) ? ownArray : 0;
}
