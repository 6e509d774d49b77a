import { isHostType, originOf } from "../../origin.js";
import ts from "../../typescript.js";
import { unwrap, type Lowering } from "../context.js";
import { Kind, kindsOfType } from "../kinds.js";
import { symbolOf } from "../variables.js";
import { contentsOf } from "./aliases.js";
import { gap, unchecked } from "./flow.js";

export function isUntyped({ flags }: ts.Type): boolean {
  return (flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

/** The strays that an expression lets in because it is typed `any`, or cast. */
export function uncheckedKinds(wrapped: ts.Expression, depth: number, context: Lowering): number {
  const node = unwrap(wrapped);
  if (originOf(node.getSourceFile().fileName) !== "author" || isTypedByItsUses(node)) return 0;
  const { checker } = context;
  const [given, taken] = [checker.getTypeAtLocation(node), checker.getTypeAtLocation(wrapped)];
  if (isUntyped(given) && !ts.isSpreadElement(node)) return unchecked;
  const isCast =
    node !== wrapped && (isUntyped(taken) || !checker.isTypeAssignableTo(given.getNonNullableType(), taken));
  // The `any[]` that a builtin makes holds only what is put into it.
  const isMade = ts.isCallExpression(node) || ts.isNewExpression(node);
  return typesAt(given, depth, checker).reduce((kinds, type) => {
    if (isUntyped(type)) return isMade || depth === 0 ? kinds : unchecked;
    return isCast ? kinds | (kindsOfType(checker, type) & ~Kind.Nil) : kinds;
  }, 0);
}

/** `let best;`, `const list = []` and `Object.create(null)` are `any` to TypeScript, though nothing unknown is in them. */
function isTypedByItsUses(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isVariableDeclaration(parent) && parent.name === node) return !parent.type;
  return ts.isCallExpression(node) && node.expression.getText() === "Object.create";
}

function typesAt(type: ts.Type, depth: number, checker: ts.TypeChecker): ts.Type[] {
  if (depth === 0 || isUntyped(type)) return [type];
  const contents = contentsOf(type.getNonNullableType(), checker);
  return contents.flatMap((content) => typesAt(content, depth - 1, checker));
}

/** The strays that cannot be in an expression's value: a test has excluded them, or the value is pandoc's. */
export function excludedKinds(wrapped: ts.Expression, context: Lowering): number {
  const { checker } = context;
  const type = checker.getTypeAtLocation(wrapped);
  if (isHostType(type) && (kindsOfType(checker, type) & Kind.Primitive & ~Kind.Nil) === 0)
    return Kind.Any & ~Kind.Function;
  const symbol = ts.isIdentifier(wrapped) ? symbolOf(wrapped, context) : undefined;
  const name = symbol?.valueDeclaration && ts.getNameOfDeclaration(symbol.valueDeclaration);
  if (!symbol || !name || !ts.isIdentifier(name) || isUntyped(type)) return 0;
  const isInferred = isTypedByItsUses(name) && !(name.parent as ts.VariableDeclaration).initializer;
  return isUntyped(checker.getTypeOfSymbol(symbol)) && !isInferred ? Kind.Any | gap : 0;
}
