import type { SourceContext } from "../../syntax/context.js";
import { isHostDeclaration, isHostType } from "../../origin.js";
import { isAccess, memberSymbol } from "../../syntax/access.js";
import { symbolOf } from "../../syntax/names.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { patternOf } from "../builtins/patterns.js";
import { declaredKinds, typeOf } from "../declared-kinds.js";
import { asIllTyped, fraction, missing, ownArray, unchecked, metaValue, unverified } from "../flags.js";
import { Cell, holding, later, merged } from "../flow-graph/cell.js";
import { valuesOf } from "../flow-graph/iteration.js";
import type { Tracer } from "../flow-graph/tracer.js";
import { admitsNil, isUntyped, Kind } from "../kinds.js";
import { traceCall, traceNew } from "./calls.js";
import { claimed } from "./claims.js";
import { classOf } from "./classes.js";
import { functionOf, traceYield } from "./functions.js";
import { arrayLiteral, objectLiteral } from "./literals.js";
import { remove } from "./members.js";
import { traceBinary, traceUnary } from "./operators.js";
import { isSurelyPrimitive } from "./metadata.js";
import { provenanceOf } from "./provenance.js";
import { isTypedByItsUses, traceAccess, traceNewTarget, traceSuper, traceThis, traceVariable } from "./references.js";
import { isPackageDeclaration, usesPackages } from "../../syntax/package-imports.js";

/** What an expression may give: the kinds of its type, and as ill-typed whatever else arrives there. */
export function evaluate(node: ts.Expression, tracer: Tracer): Cell {
  const { context, outside } = tracer;
  const type = typeOf(node, context);
  const value = new Cell().add(0, provenanceOf(node, context));
  if (isUntyped(type) && !holdsOnlyOwn(node, tracer)) value.add(0, unchecked).hold(outside.unknown);
  if (isFromPackage(node, context)) value.add(0, missing);
  // The parts are connected later, so that no chain of declarations gets onto the call stack.
  later(() => compare(node, value, tracer));
  return value;
}

/** A package's types are written apart from its code, and often leave out a `null`. */
function isFromPackage(node: ts.Expression, context: SourceContext): boolean {
  if (!usesPackages(context) || (declaredKinds(node, context) & Kind.Primitive) === 0) return false;
  const declaration = ts.isCallExpression(node)
    ? context.checker.getResolvedSignature(node)?.declaration
    : isAccess(node)
      ? memberSymbol(node, context)?.valueDeclaration
      : undefined;
  return declaration !== undefined && isPackageDeclaration(declaration);
}

/** A value that is typed as one of pandoc's is taken to be one, and so is a member that pandoc's types declare. */
function isTrusted(node: ts.Expression, context: SourceContext): boolean {
  const type = typeOf(node, context);
  if (isHostType(type) && (declaredKinds(node, context) & Kind.Primitive & ~Kind.Nil) === 0) return true;
  return isAccess(node) && !isUntyped(type) && !!memberSymbol(node, context)?.declarations?.every(isHostDeclaration);
}

function compare(node: ts.Expression, value: Cell, tracer: Tracer): void {
  const { context, outside } = tracer;
  const [arrivals, type, declared] = [arrivalsAt(node, tracer), typeOf(node, context), declaredKinds(node, context)];
  const isHosts = isTrusted(node, context);
  const trusted = (isHosts ? Kind.Any & ~Kind.Function : 0) | (isSurelyPrimitive(node, context) ? metaValue : 0);
  const admitted = admitsNil(declared) ? declared | Kind.Nil : declared;
  // A type that says little hands on the kinds that arrive.
  const isOpen = isUntyped(type) || isGeneric(type);
  value.add(isOpen || type.flags & ts.TypeFlags.Never ? 0 : declared);
  arrivals.onKinds((kinds, illTyped) =>
    value.add(isOpen ? kinds & declared : 0, (illTyped | asIllTyped(kinds & ~admitted)) & ~trusted),
  );
  arrivals.onObject((object) => {
    const { source } = object.traits;
    if (source === "foreign" && (declared & ~Kind.Primitive) === 0) return;
    if (isHosts && source === "unknown") value.add(0, unverified);
    if (!source && object.kind === Kind.Array) value.add(0, ownArray);
    if (source === "foreign" && holdsAnything(type)) value.hold(outside.unknown);
    value.hold(object === outside.foreign || (isHosts && source === "unknown") ? outside.ofType(type) : object);
  });
}

function isGeneric(type: ts.Type): boolean {
  return type.isUnionOrIntersection() ? type.types.some(isGeneric) : (type.flags & ts.TypeFlags.Instantiable) !== 0;
}

function holdsAnything(type: ts.Type): boolean {
  const content = type.getNumberIndexType() ?? type.getStringIndexType();
  return !!content && (content.flags & ts.TypeFlags.Any) !== 0;
}

/** `let best;` and `Object.create(null)` are `any` to TypeScript, though nothing unknown is in them. */
function holdsOnlyOwn(node: ts.Expression, { context }: Tracer): boolean {
  if (ts.isCallExpression(node)) return node.expression.getText() === "Object.create";
  const declaration = ts.isIdentifier(node) ? symbolOf(node, context)?.valueDeclaration : undefined;
  return !!declaration && isTypedByItsUses(declaration);
}

function arrivalsAt(node: ts.Expression, tracer: Tracer): Cell {
  if (ts.isIdentifier(node)) return traceVariable(node, tracer);
  if (isAccess(node)) return traceAccess(node, tracer);
  if (ts.isCallExpression(node) || ts.isTaggedTemplateExpression(node)) return traceCall(node, tracer);
  if (ts.isNewExpression(node)) return traceNew(node, tracer);
  if (ts.isBinaryExpression(node)) return traceBinary(node, tracer);
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) return traceUnary(node, tracer);
  if (ts.isConditionalExpression(node)) return merged(tracer.value(node.whenTrue), tracer.value(node.whenFalse));
  if (ts.isNumericLiteral(node)) return new Cell().add(0, Number.isInteger(Number(node.text)) ? 0 : fraction);
  if (ts.isRegularExpressionLiteral(node)) return holding(patternOf(node));
  if (ts.isArrayLiteralExpression(node)) return holding(arrayLiteral(node, tracer));
  if (ts.isObjectLiteralExpression(node)) return holding(objectLiteral(node, tracer));
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return holding(functionOf(node, tracer));
  if (ts.isClassExpression(node)) return holding(classOf(node, tracer));
  if (ts.isYieldExpression(node)) return traceYield(node, tracer);
  if (ts.isSpreadElement(node)) return valuesOf(tracer.value(node.expression));
  if (node.kind === ts.SyntaxKind.ThisKeyword) return traceThis(node, tracer);
  if (node.kind === ts.SyntaxKind.SuperKeyword) return traceSuper(node, tracer);
  if (ts.isMetaProperty(node)) return traceNewTarget(node, tracer);
  if (ts.isAssertionExpression(node)) {
    const [given, taken] = [typeOf(node.expression, tracer.context), typeOf(node, tracer.context)];
    return claimed(tracer.value(node.expression), given, taken, tracer);
  }
  if (unwrap(node) !== node) return tracer.value((node as ts.NonNullExpression).expression);
  const deleted = ts.isDeleteExpression(node) ? unwrap(node.expression) : undefined;
  if (deleted && isAccess(deleted)) remove(deleted, tracer);
  return new Cell();
}
