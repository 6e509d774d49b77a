import { isHostDeclaration } from "../origin.js";
import type ts from "../typescript.js";

/** The members of a union, or the type itself. */
export function alternativesOf(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** The name under which pandoc's or Quarto's types declare a type, or "". */
export function hostTypeName(type: ts.Type): string {
  const symbol = type.getSymbol();
  return symbol?.declarations?.some(isHostDeclaration) ? symbol.name : "";
}

function hasHostMember(type: ts.Type, name: string): boolean {
  return type.getProperty(name)?.declarations?.some(isHostDeclaration) === true;
}

/** Whether a value may be an element, a document, an Attr, a table's part or one of Quarto's nodes, or a spread of one. */
export function isNodeType(type: ts.Type): boolean {
  return alternativesOf(type).some(
    (part) => !hasHostMember(part, "insert") && ["t", "clone", "walk"].some((name) => hasHostMember(part, name)),
  );
}

/** Whether a type that is no union is that of a block or an inline, pandoc's or Quarto's, or of a spread of one. */
export function isElementType(type: ts.Type): boolean {
  return isQuartoNodeType(type) || (hasHostMember(type, "t") && hasHostMember(type, "walk"));
}

export function isQuartoNodeType(type: ts.Type): boolean {
  const [tag] = type.getProperty("t")?.declarations ?? [];
  return tag !== undefined && isHostDeclaration(tag) && tag.getSourceFile().fileName.includes("/types/quarto/");
}

/** Whether a type is that of the metadata, or of any value in it. */
export function isMetaType(type: ts.Type): boolean {
  return alternativesOf(type).some((part) => {
    const values = part.getStringIndexType();
    return (
      /^Meta(Map)?$/.test(hostTypeName(part)) ||
      (!!values?.isUnion() && values.types.some((one) => hostTypeName(one) === "MetaMap"))
    );
  });
}
