import * as lua from "typescript-to-lua";
import { globalAssignment, unsupportedBuiltin, unsupportedSyntax } from "../diagnostics.js";
import { assign, local, nil, number, run, when } from "../lua/build.js";
import { callHelper } from "../lua/references.js";
import ts from "../typescript.js";
import { resolveStatically } from "./access.js";
import { arithmetic, numberOf } from "./arithmetic.js";
import { isIteratorMethod } from "./builtin-values.js";
import { needsRight } from "./conditions.js";
import { unwrap, type Lowering } from "./context.js";
import { destructure } from "./destructuring.js";
import { checkedUse, mayBeUsedEarly } from "./early-reads.js";
import { describe, isOvertaken, kindsOf, lowerOperand, receiverKinds, type Operand } from "./facts.js";
import { checkedStore, mayBeReadOnly, mayFreeze } from "./frozen.js";
import { adaptStored } from "./host.js";
import { isAmbient, variable } from "./identifiers.js";
import { isOnly, isStandardMethod, Kind } from "./kinds.js";
import { checkedForRead, checkedOwner, mayRefuseStore } from "./member-checks.js";
import { readGuarded, writeMember } from "./member-places.js";
import { isAccess, lowerMember, memberName, memberSymbol, type Access } from "./members.js";
import { hostValue, ownArray } from "./tracing/marks.js";
import { straysOf } from "./tracing/trace.js";
import { symbolOf } from "./variables.js";

/** Something that can be assigned to. */
interface Target {
  /** Evaluates the object and the key now, because they are used twice or other code runs before the store. */
  pin(): void;
  read(): lua.Expression;
  write(stored: Operand): lua.Statement;
}

export function lowerTarget(wrapped: ts.Expression, context: Lowering): Target {
  const node = unwrap(wrapped);
  if (!isAccess(node)) {
    const name = ts.isIdentifier(node) ? variable(node, context) : lua.createIdentifier("_");
    const declaration = ts.isIdentifier(node) ? symbolOf(node, context)?.valueDeclaration : undefined;
    if (declaration && isAmbient(declaration)) context.report(globalAssignment(node, node.getText()));
    if (ts.isIdentifier(node) && declaration && mayBeUsedEarly(declaration, context)) {
      context.emit(run(checkedUse(node, name, context)));
    }
    return { pin: () => undefined, read: () => name, write: ({ value }) => assign(name, value) };
  }
  if (memberName(node) === "__proto__") context.report(unsupportedBuiltin(node, "Object.prototype.__proto__"));
  else if (resolveStatically(node, context) || isBuiltinMethod(node, context)) {
    context.report(unsupportedSyntax(node, "A change to a builtin", "Keep the value in a variable."));
  } else if (isAccess(node.expression) && memberName(node.expression) === "prototype" && context.origin === "author") {
    const isFunction = isOnly(kindsOf(node, context), Kind.Function);
    if (isFunction) context.report(unsupportedSyntax(node, "A change to a class's methods", "Use a subclass."));
  }
  const member = lowerMember(node, context);
  const isUnchecked = mayBeReadOnly(node, context);
  if (mayBeOwnArray(node.expression, context)) member.owner.value = callHelper("markIfArray", member.owner.value);
  const mayRefuse = mayRefuseStore(node, context);
  const target: Target = {
    pin() {
      member.owner.value = context.keep(member.owner.value, node.expression);
      member.key.value = context.keep(
        member.key.value,
        ts.isElementAccessExpression(node) ? node.argumentExpression : undefined,
      );
    },
    read: () =>
      readGuarded(checkedForRead(node, member, context), receiverKinds(unwrap(node.expression), context), context),
    write: (stored) =>
      writeMember(member, checkedStore(member, mayRefuse ? checkedOwner(member, stored) : stored, context), context),
  };
  if (mayFreeze(context) || isUnchecked || mayRefuse) target.pin();
  if (isUnchecked) context.emit(run(callHelper("checkWritable", member.owner.value, member.key.value)));
  return target;
}

/** Whether an array may be behind `any`. An empty table of pandoc's could be a map, and is left to be one. */
function mayBeOwnArray(owner: ts.Expression, context: Lowering): boolean {
  if (context.origin !== "author" || kindsOf(owner, context) !== Kind.Any) return false;
  return (straysOf(owner, context) & (ownArray | hostValue)) === ownArray;
}

/** Calls of a builtin method are bound when the filter is built, so they would miss its replacement. */
function isBuiltinMethod(node: Access, context: Lowering): boolean {
  // An array's `constructor` decides what `map` and its relatives make, and its iterator what a loop sees.
  const isArrayHook =
    (memberName(node) === "constructor" || isIteratorMethod(node)) &&
    context.origin === "author" &&
    (straysOf(node.expression, context) & ownArray) !== 0;
  if (isArrayHook) return true;
  if (context.origin !== "author" || !isStandardMethod(memberSymbol(node, context))) return false;
  return (kindsOf(node.expression, context) & Kind.Object) === 0;
}

export function lowerAssignment(node: ts.BinaryExpression, isUsed: boolean, context: Lowering): lua.Expression {
  const operator = node.operatorToken.getText().slice(0, -1);
  if (ts.isArrayLiteralExpression(node.left) || ts.isObjectLiteralExpression(node.left)) {
    return destructure(node.left, node.right, context);
  }
  const target = lowerTarget(node.left, context);
  const right = context.capture(() => lowerOperand(node.right, context));
  if (operator !== "" || right.before.length > 0 || isUsed || movesTarget(node, context)) target.pin();
  if (operator === "") {
    context.emit(...right.before);
    return store(target, adaptStored(node, right.result, context), isUsed, context);
  }
  const current: Operand = { value: target.read(), kinds: kindsOf(node.left, context), isCount: false };
  if (operator === "&&" || operator === "||" || operator === "??") {
    const result = context.temporary("value");
    if (isUsed) context.emit(local(result, current.value));
    const [tested, stored] = isUsed
      ? [
          { ...current, value: result },
          { ...right.result, value: result },
        ]
      : [current, right.result];
    const keeping = isUsed ? [assign(result, right.result.value)] : [];
    context.emit(when(needsRight(tested, operator), [...right.before, ...keeping, target.write(stored)]));
    return isUsed ? result : nil();
  }
  if (right.before.length > 0 || isOvertaken(node.left, node.right, context))
    current.value = context.keep(current.value);
  context.emit(...right.before);
  const value = arithmetic(current, operator, right.result, context);
  return store(target, describe(node, value, context), isUsed, context);
}

/** Whether a call on the right may change the variable that holds the object, or the key, on the left. */
function movesTarget({ left, right }: ts.BinaryExpression, context: Lowering): boolean {
  const target = unwrap(left);
  if (!isAccess(target)) return false;
  const parts = ts.isElementAccessExpression(target)
    ? [target.expression, target.argumentExpression]
    : [target.expression];
  return parts.some((part) => isOvertaken(part, right, context));
}

export function lowerIncrement(
  node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression,
  isUsed: boolean,
  context: Lowering,
): lua.Expression {
  const target = lowerTarget(node.operand, context);
  target.pin();
  const givesOld = isUsed && ts.isPostfixUnaryExpression(node);
  const current = numberOf({ value: target.read(), kinds: kindsOf(node.operand, context), isCount: false });
  const old = givesOld ? context.keep(current) : current;
  const one = { value: number(1), kinds: Kind.Number, isCount: true };
  const operator = node.operator === ts.SyntaxKind.PlusPlusToken ? "+" : "-";
  const value = arithmetic({ value: old, kinds: Kind.Number, isCount: false }, operator, one, context);
  const stored = store(target, { value, kinds: Kind.Number, isCount: false }, isUsed && !givesOld, context);
  return givesOld ? old : stored;
}

function store(target: Target, stored: Operand, isUsed: boolean, context: Lowering): lua.Expression {
  const value = isUsed ? context.keep(stored.value) : stored.value;
  context.emit(target.write({ ...stored, value }));
  return isUsed ? value : nil();
}
