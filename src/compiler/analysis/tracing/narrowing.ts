import type { SourceContext } from "../../syntax/context.js";
import ts from "../../typescript.js";
import { typeOf } from "../declared-kinds.js";
import { missing } from "../flags.js";
import type { AbstractObject } from "../flow-graph/abstract-object.js";
import { Cell } from "../flow-graph/cell.js";
import type { Tracer } from "../flow-graph/tracer.js";
import { admitsNil, isOnly, Kind, kindsOfType } from "../kinds.js";

/** What is left of some values once JavaScript's own tests have narrowed their type. */
export function narrowed(found: Cell, wide: ts.Type, narrow: ts.Type, tracer: Tracer, wasUnknown: boolean): Cell {
  const { context, outside } = tracer;
  const [before, after] = [kindsOfType(context.checker, wide), kindsOfType(context.checker, narrow)];
  const excluded = (before & ~after & ~Kind.Nil) | (admitsNil(before) && !admitsNil(after) ? Kind.Nil : 0);
  const isInstance = isOnly(after, Kind.Object | Kind.Date | Kind.RegExp) && !!narrow.getSymbol()?.valueDeclaration;
  const left = new Cell();
  // Only a test narrows `unknown`. An assignment narrows other types too, and lets any ill-typed value through.
  found.onKinds((kinds, illTyped) =>
    left.add(kinds & ~excluded, wasUnknown ? illTyped & ~Kind.Any & ~missing : illTyped),
  );
  found.onObject((object) => {
    if (wasUnknown && object.traits.source) {
      left.hold(isInstance ? outside.foreign : outside.unknown);
      if (!isInstance || object.traits.source === "foreign") left.hold(object);
    } else if (passesForInstance(object, wide, tracer)) left.add(object.kind).hold(object);
    else if (!(object.kind & excluded)) {
      const obstacles = fits(object, wide, tracer) ? obstaclesTo(object, narrow, tracer) : undefined;
      if (!obstacles) left.hold(object);
      // A tag or a key that tells it apart may change, or be ill-typed itself.
      for (const { value, stored } of (obstacles ?? []).map((name) => object.field(name))) {
        stored.onKinds(() => left.hold(object));
        value.onKinds((_, illTyped) => illTyped & Kind.Any && left.hold(object));
      }
    }
  });
  return left;
}

/** A literal with the fields of a class has that type, but fails `instanceof`. */
function passesForInstance(object: AbstractObject, type: ts.Type, tracer: Tracer): boolean {
  if (!object.traits.node || !ts.isObjectLiteralExpression(object.traits.node)) return false;
  const isClass = (part: ts.Type): boolean => ((part.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
  const isFitting = (part: ts.Type): boolean => fits(object, part, tracer);
  return partsOf(type).filter(isClass).some(isFitting) && partsOf(type).filter(isFitting).every(isClass);
}

function partsOf(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

function fits(object: AbstractObject, type: ts.Type, tracer: Tracer): boolean {
  return obstaclesTo(object, type, tracer) === undefined;
}

/** The keys that an object lacks and the tags that it has wrong for each member of a union, unless it fits one. */
function obstaclesTo({ traits: { node } }: AbstractObject, type: ts.Type, tracer: Tracer): string[] | undefined {
  if (!node || ts.isRegularExpressionLiteral(node)) return undefined;
  const known = tracer.remember(obstaclesTo, node, () => new Map<ts.Type, string[] | undefined>());
  if (!known.has(type)) known.set(type, findObstacles(node, type, tracer.context));
  return known.get(type);
}

function findObstacles(node: ts.Node, type: ts.Type, context: SourceContext): string[] | undefined {
  const { checker } = context;
  const made = typeOf(node, context);
  const own = (made.getConstructSignatures()[0]?.getReturnType() ?? made).getProperties();
  const isObstacle = (wanted: ts.Symbol): boolean => {
    const property = own.find(({ escapedName }) => escapedName === wanted.escapedName);
    if (!property) return !(wanted.flags & ts.SymbolFlags.Optional) && !(wanted.name in Object.prototype);
    const [given, taken] = [checker.getTypeOfSymbol(property), checker.getTypeOfSymbol(wanted)];
    const isTag = [given, ...partsOf(taken)].every(({ flags }) => flags & ts.TypeFlags.Unit);
    return isTag && !checker.isTypeAssignableTo(given, taken);
  };
  const obstacles = partsOf(type)
    .filter((part) => kindsOfType(checker, part) & ~Kind.Primitive)
    .map((part) => part.getProperties().find(isObstacle)?.name);
  return obstacles.every((name) => name !== undefined) ? obstacles : undefined;
}
