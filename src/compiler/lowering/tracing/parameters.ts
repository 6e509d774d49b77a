import { isStandardDeclaration, originOf } from "../../origin.js";
import ts from "../../typescript.js";
import { isBuiltinMethodName } from "../builtin-families.js";
import { userOf, type Lowering } from "../context.js";
import { Kind } from "../kinds.js";
import { isLending } from "../method-values.js";
import { symbolOf, usesInProgram, withOwner } from "../variables.js";
import { callbackSources, type Call } from "./builtins.js";
import { implementationsOf } from "./calls.js";
import { flowsOf, gap, unchecked, type Source } from "./flow.js";
import { storedSources } from "./storage.js";
import { isUntyped } from "./unchecked.js";

/** What a parameter may be handed. */
export function parameterSources(parameter: ts.ParameterDeclaration, depth: number, context: Lowering): Source[] {
  const owner = parameter.parent;
  const holder = holderOf(owner);
  const isExported = (ts.getCombinedModifierFlags(holder) & ts.ModifierFlags.Export) !== 0;
  const isRest = parameter.dotDotDotToken !== undefined;
  const position = owner.parameters.filter(({ name }) => name.getText() !== "this").indexOf(parameter);
  const level = isRest ? depth - 1 : depth;
  const among = (given: readonly (ts.Expression | undefined)[]): Source[] => {
    const spread = given.slice(0, position).find((argument) => argument && ts.isSpreadElement(argument));
    return flowsOf(isRest ? given.slice(position) : [spread ?? given[position]], level);
  };
  let isHandedOn = ts.isObjectLiteralElement(holder) || ts.isClassElement(holder);
  const direct = mentionsOf(owner, holder, context).flatMap((mention) => {
    const user = userOf(mention);
    if (ts.isSetAccessor(owner)) return storedSources(mention as ts.Expression, depth, context);
    const isCall = ts.isCallExpression(user) || ts.isNewExpression(user);
    if (isCall && mention.end <= user.expression.end) return among(user.arguments ?? []);
    if (ts.isTaggedTemplateExpression(user)) return among([undefined, ...substitutionsOf(user)]);
    const unknown = level >= 0 && getsUntyped(mention, position, context) ? unchecked : 0;
    if (isCall && isBuiltinCall(user, context)) return [unknown, ...callbackSources(user, position, level)];
    isHandedOn ||= user !== holder;
    if (!isLending(user) || !ts.isCallExpression(user.parent)) return [unknown];
    const lent = user.parent.arguments.slice(1);
    return user.name.text === "apply" ? flowsOf(lent, level + 1) : among(lent);
  });
  // The library, or a module that takes the function apart from its name, may call it too.
  const unseen = isExported && level === 0 ? gap : 0;
  const indirect = isHandedOn ? indirectCalls(owner, context) : [];
  return [unseen, ...direct, ...indirect.flatMap((call) => among(call.arguments ?? []))];
}

function substitutionsOf({ template }: ts.TaggedTemplateExpression): ts.Expression[] {
  return ts.isTemplateExpression(template) ? template.templateSpans.map(({ expression }) => expression) : [];
}

/** Whether a function goes where nothing vouches for one of its parameters, as to `map` on an `any`. */
function getsUntyped(mention: ts.Node, position: number, { checker }: Lowering): boolean {
  const expected = ts.isExpression(mention) ? checker.getContextualType(mention)?.getNonNullableType() : undefined;
  if (!expected || isUntyped(expected)) return !!expected;
  const declared = expected.getCallSignatures()[0]?.parameters[position];
  return !!declared && (checker.getTypeOfSymbol(declared).flags & ts.TypeFlags.Any) !== 0;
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
