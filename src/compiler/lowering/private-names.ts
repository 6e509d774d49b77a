import ts from "../typescript.js";
import type { Lowering } from "./context.js";

/** A member's key. A private name that several classes declare is numbered, since a subclass has a field of its own. */
export function keyName(name: Exclude<ts.PropertyName, ts.ComputedPropertyName>, { whole }: Lowering): string {
  if (!ts.isPrivateIdentifier(name)) return name.text;
  const declarations = whole.occurrencesOf(name.text).filter(({ parent }) => ts.isClassElement(parent));
  const classes = [...new Set(declarations.map(({ parent }) => parent.parent))];
  const position = classes.indexOf(ts.findAncestor(name, (node) => classes.includes(node)) ?? name);
  return position > 0 ? `${name.text} ${position + 1}` : name.text;
}
