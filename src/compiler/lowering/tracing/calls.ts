import { isStandardDeclaration, originOf } from "../../origin.js";
import ts from "../../typescript.js";
import { isBuiltinMethodName } from "../builtin-families.js";
import { descendants, unwrap, userOf, type Lowering } from "../context.js";
import { constantInitializer, symbolOf, usesInProgram, withOwner } from "../variables.js";
import { Kind } from "../kinds.js";
import { builtinSources, callbackSources, type Call } from "./builtins.js";
import { flowsOf, gap, provokedBy, unchecked, type Source } from "./flow.js";

/** What a call may give. */
export function resultSources(call: Call, depth: number, context: Lowering): Source[] {
  const declaration = context.checker.getResolvedSignature(call)?.declaration;
  if (!declaration) return [];
  if (isStandardDeclaration(declaration)) return builtinSources(call, depth, context);
  const { fileName, isDeclarationFile } = declaration.getSourceFile();
  if (isDeclarationFile || originOf(fileName) !== "author" || ts.isNewExpression(call)) return [];
  const known = implementationsOf(call.expression, context).filter((callee) => (callee as ts.FunctionDeclaration).body);
  if (known.length > 0) return known.flatMap((callee) => returnSources(callee, depth));
  // A function that was handed in may be the library's, or one from a prototype.
  const foreign = depth === 0 ? [gap, provokedBy(call.expression, Kind.Function, unchecked)] : [];
  return [...foreign, ...flowsOf([call.expression], depth + 1)];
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

/** What a function's body and `return` statements give. */
export function returnedBy(callee: ts.Node): ts.Expression[] {
  const { body } = callee as ts.FunctionLikeDeclaration;
  if (!ts.isFunctionLike(callee) || !body) return [];
  if (!ts.isBlock(body)) return [body];
  return ownNodes(callee, ts.isReturnStatement).flatMap(({ expression }) => expression ?? []);
}

/** The nodes of a function that are not in one within it. */
export function ownNodes<T extends ts.Node>(callee: ts.Node, test: (node: ts.Node) => node is T): T[] {
  return descendants(callee, test).filter((node) => ts.findAncestor(node, ts.isFunctionLike) === callee);
}

export function returnSources(callee: ts.Node, depth: number): Source[] {
  if (!(callee as ts.FunctionLikeDeclaration).asteriskToken) return flowsOf(returnedBy(callee), depth);
  return ownNodes(callee, ts.isYieldExpression).flatMap((node) =>
    flowsOf([node.expression], node.asteriskToken ? depth : depth - 1),
  );
}

/** What a parameter may be handed. */
export function parameterSources(parameter: ts.ParameterDeclaration, depth: number, context: Lowering): Source[] {
  const owner = parameter.parent;
  const holder = holderOf(owner);
  const isExported = (ts.getCombinedModifierFlags(holder) & ts.ModifierFlags.Export) !== 0;
  const isRest = parameter.dotDotDotToken !== undefined;
  const position = owner.parameters.filter(({ name }) => name.getText() !== "this").indexOf(parameter);
  const argumentsOf = (call: Call): Source[] => {
    const given = [...(call.arguments ?? [])];
    if (isRest) return flowsOf(given.slice(position), depth - 1);
    return flowsOf([given.slice(0, position).find(ts.isSpreadElement) ?? given[position]], depth);
  };
  let isHandedOn = false;
  const direct = mentionsOf(owner, holder, context).flatMap((mention) => {
    const call = userOf(mention);
    const isCall = ts.isCallExpression(call) || ts.isNewExpression(call);
    if (isCall && mention.end <= call.expression.end) return argumentsOf(call);
    if (isCall && isBuiltinCall(call, context)) return callbackSources(call, position, isRest ? depth - 1 : depth);
    isHandedOn ||= call !== holder;
    return [];
  });
  // The library, or a module that takes the function apart from its name, may call it too.
  const unseen = isExported && depth === (isRest ? 1 : 0) ? gap : 0;
  const isMember = ts.isObjectLiteralElement(holder) || ts.isClassElement(holder);
  return [unseen, ...direct, ...(isHandedOn || isMember ? indirectCalls(owner, context).flatMap(argumentsOf) : [])];
}

function isBuiltinCall(call: Call, { checker }: Lowering): boolean {
  const declaration = checker.getResolvedSignature(call)?.declaration;
  return !!declaration && isStandardDeclaration(declaration);
}

/** The calls of a function that is not known by name, where this one would fit. */
function indirectCalls(callee: ts.SignatureDeclaration, context: Lowering): Call[] {
  const { checker, whole } = context;
  const isIndirect = (call: Call): boolean => {
    const declaration = checker.getResolvedSignature(call)?.declaration;
    const name = ts.isPropertyAccessExpression(call.expression) ? call.expression.name.text : "";
    // `list.map(…)` on an `any` is the builtin, or a member that is known by its name.
    if (!declaration && isBuiltinMethodName(name, Kind.Any, context)) return false;
    const isOwn = !declaration || originOf(declaration.getSourceFile().fileName) === "author";
    if (!isOwn || declaration?.getSourceFile().isDeclarationFile) return false;
    return !implementationsOf(call.expression, context).some((known) => (known as ts.FunctionDeclaration).body);
  };
  const type = checker.getTypeAtLocation(callee);
  const fits = ({ expression }: Call): boolean => {
    const wanted = checker.getTypeAtLocation(expression).getNonNullableType();
    const parameters = wanted.getCallSignatures().flatMap((signature) => signature.parameters);
    const isGeneric = parameters.some((one) => checker.getTypeOfSymbol(one).flags & ts.TypeFlags.Instantiable);
    return isGeneric || checker.isTypeAssignableTo(type, wanted);
  };
  return whole.remember(indirectCalls, () => whole.nodes(ts.isCallExpression).filter(isIndirect)).filter(fits);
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
