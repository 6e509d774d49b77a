import type * as lua from "typescript-to-lua";
import { binary, nil, text } from "../lua/build.js";
import { callHelper } from "../lua/references.js";
import ts from "../typescript.js";
import type { Lowering } from "./context.js";
import { isStatic } from "./this.js";

/** The start of a key that is not listed, which no program's own key has. */
export const hiddenPrefix = "#[";

function declarationsOf(name: ts.PrivateIdentifier, { whole }: Lowering): ts.Node[] {
  return whole
    .occurrencesOf(name.text)
    .map(({ parent }) => parent)
    .filter(ts.isClassElement);
}

function declaringClass(name: ts.PrivateIdentifier, classes: ts.Node[]): ts.Node | undefined {
  return ts.findAncestor(name, (node) => classes.includes(node));
}

/** A member's key. A private name that several classes declare is numbered, since a subclass has a field of its own. */
export function keyName(name: Exclude<ts.PropertyName, ts.ComputedPropertyName>, context: Lowering): string {
  if (!ts.isPrivateIdentifier(name)) return name.text;
  const classes = [...new Set(declarationsOf(name, context).map(({ parent }) => parent))];
  const position = classes.indexOf(declaringClass(name, classes) ?? name);
  return `${hiddenPrefix}${name.text}${position > 0 ? ` ${position + 1}` : ""}]`;
}

/** The class that declares a private name, and whether the name is that of a static member. */
function brandOf(
  name: ts.PrivateIdentifier,
  context: Lowering,
): [owner: lua.Expression, isStatic: boolean] | undefined {
  const declarations = declarationsOf(name, context);
  const home = declaringClass(
    name,
    declarations.map(({ parent }) => parent),
  );
  const owner = home && context.owners.get(home);
  return owner && [owner, declarations.some((member) => member.parent === home && isStatic(member))];
}

/** `#name in object`. */
export function lowerBrandTest(name: ts.PrivateIdentifier, object: lua.Expression, context: Lowering): lua.Expression {
  const [owner, isOfClass] = brandOf(name, context) ?? [];
  if (!owner) return nil();
  return isOfClass ? binary(object, "==", owner) : callHelper("instanceOf", object, owner);
}

/** The owner of a private member, where its type does not show that it has one. */
export function checkBrand(name: ts.PrivateIdentifier, object: lua.Expression, context: Lowering): lua.Expression {
  const [owner, isOfClass] = brandOf(name, context) ?? [];
  return owner ? callHelper(isOfClass ? "brandedClass" : "branded", object, owner, text(name.text)) : object;
}
