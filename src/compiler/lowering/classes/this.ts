import * as lua from "typescript-to-lua";
import { unsupportedSyntax } from "../../diagnostics.js";
import { field, text } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { isHostDeclaration, isStandardDeclaration } from "../../origin.js";
import { isInstanceMethod, isStatic, isThisOrSuper, superCallsOf, thisOwner } from "../../syntax/classes.js";
import { descendants, isAmbient } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

/** Whether a member is a class's method, which has a `self` parameter. */
export function takesSelf(member: ts.Symbol | undefined): boolean {
  const declarations = member?.declarations ?? [];
  return declarations.length > 0 && declarations.every(isInstanceMethod);
}

/** Whether a member of a Lua, pandoc or Quarto object is called with a colon. */
export function isHostMethod(member: ts.Symbol | undefined): boolean {
  return (member?.declarations ?? []).some((declaration) => {
    const signature = ts.isPropertySignature(declaration) ? declaration.type : declaration;
    if (!signature || !ts.isFunctionLike(signature) || !isAmbient(declaration)) return false;
    if (isStandardDeclaration(declaration)) return false;
    const [first] = signature.parameters;
    if (first?.name.getText() === "this") return first.type?.kind !== ts.SyntaxKind.VoidKeyword;
    const optsOut = [declaration, declaration.parent].some((node) =>
      ts.getJSDocTags(node).some((tag) => tag.tagName.text === "noSelf"),
    );
    return ts.isMethodSignature(declaration) && isHostDeclaration(declaration) && !optsOut;
  });
}

export function self(): lua.Identifier {
  return lua.createIdentifier("self");
}

/** Whether a constructor could use `this` before its `super()` has run. */
export function seesThisEarly(owner: ts.Node | undefined): boolean {
  if (!owner || !ts.isConstructorDeclaration(owner)) return false;
  const isEarly = (call: ts.CallExpression): boolean =>
    call.parent.parent !== owner.body ||
    descendants(owner, isThisOrSuper).some((use) => use.pos < call.end && use !== call.expression);
  return superCallsOf(owner).some(isEarly);
}

export function constructedFlag(): lua.Identifier {
  return lua.createIdentifier("_has_self_1");
}

export function lowerThis(node: ts.Node, context: Lowering): lua.Expression {
  const owner = thisOwner(node);
  const ownClass = owner && !ts.isFunctionLike(owner) && isStatic(owner) && context.owners.get(owner.parent);
  if (ownClass) return ownClass;
  if (seesThisEarly(owner)) return callHelper("initialized", constructedFlag(), text("this"), self());
  if (owner && (ts.isClassElement(owner) || ts.isPropertyAssignment(owner.parent))) return self();
  const instead = "Use an arrow function inside a method, or pass the object as a parameter.";
  return context.report(unsupportedSyntax(node, "`this` outside a method", instead));
}

export function lowerSuper(node: ts.Node, context: Lowering): lua.Expression {
  const owner = thisOwner(node);
  const ownClass = owner && ts.isClassLike(owner.parent) ? context.owners.get(owner.parent) : undefined;
  if (!owner || !ownClass) return context.report(unsupportedSyntax(node, "`super` outside a class", "Use a class."));
  const base = field(ownClass, "__base");
  return isStatic(owner) ? base : field(base, "prototype");
}

/** `new.target` in a constructor; `import.meta` has no meaning in a single Lua file. */
export function lowerMetaProperty(node: ts.MetaProperty, context: Lowering): lua.Expression {
  const owner = thisOwner(node);
  if (node.keywordToken === ts.SyntaxKind.ImportKeyword) {
    return context.report(unsupportedSyntax(node, "import.meta", "Use PANDOC_SCRIPT_FILE for the filter's path."));
  }
  if (owner && ts.isConstructorDeclaration(owner)) return field(self(), "constructor");
  return context.report(unsupportedSyntax(node, "new.target outside a constructor", "Use a class."));
}
