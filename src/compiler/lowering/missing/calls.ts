import { isStandardDeclaration, originOf } from "../../origin.js";
import ts from "../../typescript.js";
import { descendants, unwrap, userOf, type Lowering } from "../context.js";
import { constantInitializer, symbolOf, usesInProgram, withOwner } from "../variables.js";
import { builtinSources, callbackSources, type Call } from "./builtins.js";
import { flowsOf, gap, type Source } from "./flow.js";
import { valueSources } from "./storage.js";

/** What a call may give. */
export function resultSources(call: Call, depth: number, context: Lowering): Source[] {
  const declaration = context.checker.getResolvedSignature(call)?.declaration;
  if (!declaration) return [];
  if (isStandardDeclaration(declaration)) return builtinSources(call, depth, context);
  const { fileName, isDeclarationFile } = declaration.getSourceFile();
  if (isDeclarationFile || originOf(fileName) !== "author" || ts.isNewExpression(call)) return [];
  const known = implementationsOf(call.expression, context).filter((callee) => (callee as ts.FunctionDeclaration).body);
  // Nothing is known of a function that was handed in.
  if (known.length === 0) return depth === 0 ? [gap] : [];
  return known.flatMap((callee) => returnSources(callee, depth, context));
}

/** The functions that an expression is known to stand for. */
export function implementationsOf(wrapped: ts.Expression | undefined, context: Lowering): ts.Node[] {
  const node = wrapped && unwrap(wrapped);
  if (!node || ts.isFunctionLike(node)) return node ? [node] : [];
  const initializer = constantInitializer(node, context);
  if (initializer && ts.isFunctionLike(unwrap(initializer))) return [unwrap(initializer)];
  if (ts.isIdentifier(node)) return symbolOf(node, context)?.declarations ?? [];
  if (!ts.isPropertyAccessExpression(node)) return [];
  // Behind an interface may stand any member of that name.
  const declared = context.checker.getSymbolAtLocation(node.name)?.declarations ?? [];
  const namesakes = context.whole.occurrencesOf(node.name.text).map(({ parent }) => parent);
  return [
    ...declared,
    ...namesakes.filter((member) => ts.isClassElement(member) || ts.isObjectLiteralElement(member)),
  ].map((member) => (member as ts.PropertyDeclaration).initializer ?? member);
}

export function returnSources(callee: ts.Node, depth: number, context: Lowering): Source[] {
  const { body, asteriskToken } = callee as ts.FunctionLikeDeclaration;
  if (!ts.isFunctionLike(callee) || !body) return [];
  if (!ts.isBlock(body)) return valueSources(body, depth, context);
  const isOwn = (node: ts.Node): boolean => ts.findAncestor(node, ts.isFunctionLike) === callee;
  if (asteriskToken) {
    return descendants(body, ts.isYieldExpression)
      .filter(isOwn)
      .flatMap((node) => flowsOf([node.expression], node.asteriskToken ? depth : depth - 1));
  }
  return descendants(body, ts.isReturnStatement)
    .filter(isOwn)
    .flatMap(({ expression }) => valueSources(expression, depth, context));
}

/** What a parameter may be handed. */
export function parameterSources(parameter: ts.ParameterDeclaration, depth: number, context: Lowering): Source[] {
  const owner = parameter.parent;
  const holder = holderOf(owner);
  const isExported = (ts.getCombinedModifierFlags(holder) & ts.ModifierFlags.Export) !== 0;
  const isRest = parameter.dotDotDotToken !== undefined;
  // The library, or a module that takes the function apart from its name, may call it too.
  if (isExported && depth === (isRest ? 1 : 0)) return [gap];
  const position = owner.parameters.indexOf(parameter);
  return mentionsOf(owner, holder, context).flatMap((mention) => {
    const call = userOf(mention);
    if (!ts.isCallExpression(call) && !ts.isNewExpression(call)) return [];
    if (mention.end > call.expression.end) return callbackSources(call, position, isRest ? depth - 1 : depth);
    const given = [...(call.arguments ?? [])];
    if (isRest) return flowsOf(given.slice(position), depth - 1);
    return valueSources(given.slice(0, position).find(ts.isSpreadElement) ?? given[position], depth, context);
  });
}

/** The declaration that gives a function the name by which it is called. */
function holderOf(owner: ts.SignatureDeclaration): ts.Declaration {
  if (ts.isConstructorDeclaration(owner)) return owner.parent;
  const user = ts.isExpression(owner) ? userOf(owner) : owner;
  const isNamed = ts.isVariableDeclaration(user) || ts.isPropertyAssignment(user) || ts.isPropertyDeclaration(user);
  return isNamed ? user : owner;
}

function mentionsOf(owner: ts.SignatureDeclaration, holder: ts.Declaration, context: Lowering): ts.Node[] {
  const { name } = holder as ts.NamedDeclaration;
  const itself = ts.isExpression(owner) ? [owner] : [];
  if (!name || !ts.isMemberName(name)) return itself;
  const isMember = ts.isClassElement(holder) || ts.isObjectLiteralElement(holder);
  const isOverloaded =
    ts.isFunctionDeclaration(holder) && symbolOf(name as ts.Identifier, context)?.valueDeclaration !== holder;
  if (!isMember && !isOverloaded && ts.isIdentifier(name)) return [...itself, ...usesInProgram(name, context)];
  return [...itself, ...context.whole.occurrencesOf(name.text).map(withOwner)];
}
