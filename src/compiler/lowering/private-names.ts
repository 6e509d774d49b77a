import * as lua from "typescript-to-lua";
import { assign, field, nil, text } from "../lua/build.js";
import { callHelper, helper } from "../lua/references.js";
import ts from "../typescript.js";
import { baseOf } from "./class-fields.js";
import type { Lowering } from "./context.js";
import type { Operand } from "./facts.js";
import { nameOf } from "./function-objects.js";
import { isOnly, Kind } from "./kinds.js";
import { lendsMethods, setsPrototypes } from "./method-values.js";
import { isStatic, self } from "./this.js";
import { initializersShowUnfinished, isFilledEarly, showsUnfinished } from "./tracing/construction-order.js";
import { isOnlyWritten } from "./variables.js";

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

function declarationOf(name: ts.PrivateIdentifier, context: Lowering): ts.Node | undefined {
  const declarations = declarationsOf(name, context);
  const home = declaringClass(
    name,
    declarations.map(({ parent }) => parent),
  );
  return declarations.find(({ parent }) => parent === home);
}

/** Whether an instance of its class may lack a private member, so that each that has it must carry a mark. */
function isMarked(member: ts.Node, { origin, whole }: Lowering): boolean {
  if (origin !== "author" || isStatic(member)) return false;
  const home = member.parent as ts.ClassLikeDeclaration;
  return (
    setsPrototypes(whole) ||
    initializersShowUnfinished(home) ||
    (!!baseOf(home) &&
      whole.nodes(ts.isClassLike).some((other) => isFilledEarly(other) || (other !== home && showsUnfinished(other))))
  );
}

function markOf(name: ts.PrivateIdentifier, context: Lowering): lua.Expression {
  return text(`${keyName(name, context)} is set`);
}

/** Records that an instance has these of its class's members from now on. */
export function emitMarks(members: readonly ts.ClassElement[], context: Lowering): void {
  for (const member of members) {
    if (member.name && ts.isPrivateIdentifier(member.name) && isMarked(member, context))
      context.emit(assign(field(self(), markOf(member.name, context)), lua.createBooleanLiteral(true)));
  }
}

/** What tells an object that has a private member: the runtime's test, and the mark or the class to test for. */
function brandOf(name: ts.PrivateIdentifier, member: ts.Node, context: Lowering): lua.Expression[] {
  if (isMarked(member, context)) return [helper("hasMark"), markOf(name, context)];
  return [helper(isStatic(member) ? "isClassItself" : "instanceOf"), context.owners.get(member.parent) ?? nil()];
}

/** `#name in object`. */
export function lowerBrandTest(name: ts.PrivateIdentifier, object: lua.Expression, context: Lowering): lua.Expression {
  const member = declarationOf(name, context);
  return member ? callHelper("hasPrivate", object, ...brandOf(name, member, context), text(name.text)) : nil();
}

/** The owner of a private member, which is checked unless its type shows that it has the member. */
export function checkBrand(name: ts.PrivateIdentifier, owner: Operand, context: Lowering): lua.Expression {
  const member = declarationOf(name, context);
  if (!member || (isOnly(owner.kinds, Kind.Object) && !lendsMethods(context) && !isMarked(member, context)))
    return owner.value;
  const home = nameOf(member.parent as ts.ClassLikeDeclaration) || "anonymous";
  const [use, subject] = ts.isPropertyDeclaration(member)
    ? [isOnlyWritten(name.parent) ? "write" : "read", name.text]
    : [isStatic(member) ? "class" : "instance", home];
  return callHelper("branded", owner.value, ...brandOf(name, member, context), text(use), text(subject));
}
