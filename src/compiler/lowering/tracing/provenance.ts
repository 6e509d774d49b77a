import { isHostDeclaration, isHostType } from "../../origin.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { standardGlobal } from "../identifiers.js";
import { isOnly, Kind, kindsOfType } from "../kinds.js";
import { builtinClass, hostValue, ownArray, ownClass, ownFunction } from "./flow.js";

/** What an expression's type shows it to be or to hold, for the places where it arrives typed `any`. */
export function provenanceOf(node: ts.Expression, depth: number, context: Lowering): number {
  const { checker } = context;
  const type = checker.getTypeAtLocation(node);
  if (type.getConstructSignatures().length > 0) {
    // What a class holds are its methods.
    return depth > 0 ? ownFunction : standardGlobal(node, context) === undefined ? ownClass : builtinClass;
  }
  const callee = ts.isCallExpression(node) ? checker.getResolvedSignature(node)?.declaration : undefined;
  if (isHostType(type) || (callee && isHostDeclaration(callee))) return hostValue;
  if (callee && (node as ts.CallExpression).expression.getText() === "JSON.parse") return ownArray;
  if (depth > 0) return depth === 1 && type.isClass() ? ownFunction : 0;
  if (ts.isPropertyAccessExpression(node) && node.name.text === "constructor") return ownClass;
  const kinds = kindsOfType(checker, type);
  return isOnly(kinds, Kind.Function) ? ownFunction : isOnly(kinds, Kind.Array) ? ownArray : 0;
}
