import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { admitsNil, isOnly, Kind, kindsOfType } from "../kinds.js";
import { isWritten, withOwner } from "../variables.js";
import { Cell } from "./cell.js";
import { gap } from "./marks.js";
import type { Thing } from "./thing.js";
import type { Tracer } from "./tracer.js";

/** What is left of some values once JavaScript's own tests have narrowed their type. */
export function narrowed(found: Cell, wide: ts.Type, narrow: ts.Type, tracer: Tracer, wasUnknown: boolean): Cell {
  const { context, outside } = tracer;
  const [before, after] = [kindsOfType(context.checker, wide), kindsOfType(context.checker, narrow)];
  const excluded = (before & ~after & ~Kind.Nil) | (admitsNil(before) && !admitsNil(after) ? Kind.Nil : 0);
  const isInstance = isOnly(after, Kind.Object | Kind.Date | Kind.RegExp) && !!narrow.getSymbol()?.valueDeclaration;
  const left = new Cell();
  // Only a test narrows `unknown`. An assignment narrows other types too, and lets any stray through.
  found.onKinds((kinds, strays) => left.add(kinds & ~excluded, wasUnknown ? strays & ~Kind.Any & ~gap : strays));
  found.onThing((thing) => {
    if (wasUnknown && thing.traits.source) left.hold(isInstance ? outside.foreign : outside.unknown);
    if (wasUnknown && thing.traits.source === "unknown" && isInstance) return;
    if (passesForInstance(thing, wide, context)) left.add(thing.kind).hold(thing);
    else if (!(thing.kind & excluded) && (fits(thing, narrow, context) || !fits(thing, wide, context)))
      left.hold(thing);
  });
  return left;
}

/** A literal with the fields of a class has that type, but fails `instanceof`. */
function passesForInstance(thing: Thing, type: ts.Type, context: Lowering): boolean {
  if (!thing.traits.node || !ts.isObjectLiteralExpression(thing.traits.node)) return false;
  const parts = partsOf(type).filter((part) => part.flags & ts.TypeFlags.Object && fits(thing, part, context));
  return parts.length > 0 && parts.every((part) => ((part.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0);
}

function partsOf(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** Whether a thing has the keys and the tags that some member of a union asks for. */
function fits({ traits: { node } }: Thing, type: ts.Type, context: Lowering): boolean {
  if (!node) return true;
  const { checker } = context;
  const made = checker.getTypeAtLocation(node);
  const own = made.getConstructSignatures()[0]?.getReturnType() ?? made;
  const has = (wanted: ts.Symbol): boolean => {
    const property = own.getProperties().find(({ escapedName }) => escapedName === wanted.escapedName);
    if (!property) return (wanted.flags & ts.SymbolFlags.Optional) !== 0 || wanted.name in Object.prototype;
    const [given, taken] = [checker.getTypeOfSymbol(property), checker.getTypeOfSymbol(wanted)];
    const isTag = given.flags & ts.TypeFlags.Unit && partsOf(taken).every(({ flags }) => flags & ts.TypeFlags.Unit);
    return !isTag || checker.isTypeAssignableTo(given, taken) || isAssignedTo(wanted.name, context);
  };
  return partsOf(type).some((part) => kindsOfType(checker, part) & Kind.Object && part.getProperties().every(has));
}

/** Whether the program assigns to a property of this name anywhere. */
export function isAssignedTo(name: string, { whole }: Lowering): boolean {
  return whole
    .occurrencesOf(name)
    .map(withOwner)
    .some((use) => ts.isPropertyAccessExpression(use) && isWritten(use));
}
