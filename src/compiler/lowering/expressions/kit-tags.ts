import * as lua from "typescript-to-lua";
import { bindingKey, helper } from "../../lua/references.js";
import { originOf } from "../../origin.js";
import { isCallee, userOf } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

/**
 * What a name of the kit stands for, where a tag says that it is another function. A declaration with `@helper` is the
 * runtime's export of that name. `@variant name` gives a smaller function in the same file, which serves the calls whose
 * first argument fits its first parameter.
 */
export function taggedFunction(
  name: ts.Identifier,
  declaration: ts.Declaration,
  { checker }: Lowering,
): lua.Expression | undefined {
  const file = declaration.getSourceFile();
  if (originOf(file.fileName) !== "kit") return undefined;
  const tagged = (tag: string): ts.JSDocTag | undefined =>
    ts.getJSDocTags(declaration).find(({ tagName }) => tagName.text === tag);
  if (tagged("helper")) return helper(name.text);
  const variant = ts.getTextOfJSDocComment(tagged("variant")?.comment);
  const call = userOf(name);
  const [argument] = isCallee(name) && ts.isCallExpression(call) ? call.arguments : [];
  if (variant === undefined || !argument || ts.isSpreadElement(argument)) return undefined;
  const [parameter] = file.statements
    .filter(ts.isFunctionDeclaration)
    .find((one) => one.name?.text === variant)!.parameters;
  const given = checker.getTypeAtLocation(argument);
  const fits = isKnown(given, 2, checker) && checker.isTypeAssignableTo(given, checker.getTypeAtLocation(parameter!));
  return fits ? lua.createIdentifier(bindingKey(file.fileName, variant), name) : undefined;
}

/** `any` fits every parameter, and a type parameter may stand for more than its constraint says. */
function isKnown(type: ts.Type, depth: number, checker: ts.TypeChecker): boolean {
  if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never | ts.TypeFlags.Instantiable)) return false;
  if (type.isUnionOrIntersection()) return type.types.every((part) => isKnown(part, depth, checker));
  if (depth === 0) return true;
  const members = [
    ...type.getProperties().map((property) => checker.getTypeOfSymbol(property)),
    ...checker.getIndexInfosOfType(type).map((index) => index.type),
  ];
  return members.every((member) => isKnown(member, depth - 1, checker));
}
