import type { SourceContext } from "../../syntax/context.js";
import { isAccess, memberName, withOwner, type Access } from "../../syntax/access.js";
import { isStatic, thisOwner } from "../../syntax/classes.js";
import { standardGlobal, symbolOf } from "../../syntax/names.js";
import { isAmbient, unwrap } from "../../syntax/nodes.js";
import { isChangedByCalls } from "../../syntax/variables.js";
import { isWritten } from "../../syntax/writes.js";
import ts from "../../typescript.js";
import { standardFunction } from "../builtins/globals.js";
import { typeOf } from "../declared-kinds.js";
import { fraction, missing } from "../flags.js";
import { AbstractObject } from "../flow-graph/abstract-object.js";
import { Cell, gathered, holding, later } from "../flow-graph/cell.js";
import type { Tracer } from "../flow-graph/tracer.js";
import { isUntyped, Kind } from "../kinds.js";
import { doubted } from "./claims.js";
import { basesOf, classOf } from "./classes.js";
import { functionOf } from "./functions.js";
import { isGuarded } from "./guards.js";
import { keyOf, read, storedAt } from "./members.js";
import { narrowed } from "./narrowing.js";

export function traceVariable(node: ts.Identifier, tracer: Tracer): Cell {
  const { context } = tracer;
  const symbol = symbolOf(node, context);
  if (node.text === "NaN") return new Cell().add(0, fraction);
  if (standardGlobal(node, context) !== undefined) return holding(standardFunction(node.text, tracer));
  if (!symbol?.valueDeclaration) return new Cell();
  const found = valueOfSymbol(symbol, tracer);
  const [wide, narrow] = [context.checker.getTypeOfSymbol(symbol), typeOf(node, context)];
  if (wide === narrow || isUntyped(narrow)) return found;
  const isTested = isUntyped(wide) && !isTypedByItsUses(symbol.valueDeclaration);
  if (isChangedByCalls(node, context) || isGuarded(node, context))
    return doubted(found, wide, narrow, tracer, isTested);
  return narrowed(found, wide, narrow, tracer, isTested);
}

/** `let best;` is `any` to TypeScript, though nothing unknown is in it. */
export function isTypedByItsUses(declaration: ts.Node): boolean {
  if (!ts.isVariableDeclaration(declaration) || declaration.type || !ts.isVariableStatement(declaration.parent.parent))
    return false;
  return !declaration.initializer || /^(null|undefined)$/.test(declaration.initializer.getText());
}

function valueOfSymbol(symbol: ts.Symbol, tracer: Tracer): Cell {
  const declaration =
    symbol.declarations?.filter(ts.isFunctionDeclaration).find(({ body }) => body) ?? symbol.valueDeclaration;
  const isOwn =
    declaration && tracer.context.whole.files.includes(declaration.getSourceFile()) && !isAmbient(declaration);
  if (!isOwn || ts.isEnumDeclaration(declaration)) return holding(tracer.outside.foreign);
  if (ts.isSourceFile(declaration)) return holding(moduleOf(symbol, declaration, tracer));
  if (ts.isClassLike(declaration)) return holding(classOf(declaration, tracer));
  const isFunction = ts.isFunctionDeclaration(declaration) || ts.isFunctionExpression(declaration);
  return isFunction ? holding(functionOf(declaration, tracer)) : tracer.place(declaration);
}

/** `import * as module`. */
function moduleOf(symbol: ts.Symbol, file: ts.SourceFile, tracer: Tracer): AbstractObject {
  return tracer.remember(moduleOf, file, () => {
    const { checker } = tracer.context;
    const module = new AbstractObject(Kind.Object);
    later(() => {
      for (const exported of checker.getExportsOfModule(symbol)) {
        const target = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
        const value = target.valueDeclaration ? valueOfSymbol(target, tracer) : new Cell();
        module.field(exported.name).stored.take(value);
        module.list(exported.name, value);
      }
    });
    return module;
  });
}

export function traceThis(node: ts.Expression, tracer: Tracer): Cell {
  return tracer.self(thisOwner(node) ?? node);
}

export function traceNewTarget(node: ts.Expression, tracer: Tracer): Cell {
  return gathered(traceThis(node, tracer), (instance) => instance.field("constructor").value);
}

/** The objects in which `super.name` is looked up. */
export function traceSuper(node: ts.Expression, tracer: Tracer): Cell {
  const owner = thisOwner(node);
  return owner && ts.isClassLike(owner.parent) ? basesOf(owner.parent, isStatic(owner), tracer) : new Cell();
}

export function traceAccess(node: Access, tracer: Tracer): Cell {
  const { context } = tracer;
  const owners = tracer.value(node.expression);
  const found = read(owners, node.expression, keyOf(node, tracer), tracer);
  // `list[9]?.length` is as missing as `list[9]`.
  if (ts.isOptionalChain(node)) found.provokedBy(owners, missing, missing);
  const [wide, narrow] = [declaredTypeOf(node, context), typeOf(node, context)];
  if (!wide || wide === narrow || isUntyped(narrow)) return found;
  if (isGuarded(node, context) || mayChange(node, context))
    return doubted(found, wide, narrow, tracer, isUntyped(wide));
  // A store after the test, under whichever name, undoes it.
  return narrowed(found, wide, narrow, tracer, isUntyped(wide)).take(storedAt(node, tracer));
}

function declaredTypeOf(node: Access, context: SourceContext): ts.Type | undefined {
  const { checker } = context;
  const owner = checker.getApparentType(typeOf(node.expression, context).getNonNullableType());
  const key = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
  const keyType = ts.isElementAccessExpression(node) ? typeOf(key, context) : undefined;
  const name = keyType?.isLiteral() ? String(keyType.value as string | number) : memberName(node);
  const property = ts.isPrivateIdentifier(key)
    ? checker.getSymbolAtLocation(key)
    : name === undefined
      ? undefined
      : owner.getProperty(name);
  const type = property
    ? checker.getTypeOfSymbol(property)
    : (owner.getNumberIndexType() ?? owner.getStringIndexType());
  return type && (type.isUnion() || isUntyped(type)) ? type : undefined;
}

/** Whether reading a member twice may give two values without a store to it: by a getter, or through another owner. */
function mayChange(node: Access, context: SourceContext): boolean {
  const isComputed = context.whole.occurrencesOf(memberName(node) ?? "").some(({ parent }) => ts.isGetAccessor(parent));
  const owner = unwrap(node.expression);
  if (isComputed || !isAccess(owner)) return isComputed || isChangedByCalls(owner, context);
  const uses = context.whole.occurrencesOf(memberName(owner) ?? "").map(withOwner);
  return uses.some((use) => isAccess(use) && isWritten(use)) || mayChange(owner, context);
}
