import { isHostType } from "../../origin.js";
import type ts from "../../typescript.js";
import { asIllTyped, unchecked } from "../flags.js";
import { arrayOf, type AbstractObject } from "../flow-graph/abstract-object.js";
import { Cell, once } from "../flow-graph/cell.js";
import type { Tracer } from "../flow-graph/tracer.js";
import { isUntyped, Kind, kindsOfType } from "../kinds.js";

/** How many arrays in a row a claim is followed through, since such a type may hold itself. */
const deepest = 3;

/** Values of one type that are taken for another on the author's word: by a cast, or a type guard. */
export function claimed(found: Cell, given: ts.Type, taken: ts.Type, tracer: Tracer): Cell {
  const { checker } = tracer.context;
  const value = new Cell().take(found);
  if (checker.isTypeAssignableTo(given.getNonNullableType(), taken)) return value;
  // Even a kind that fits is ill-typed: the string may be none of those that the type lists.
  found.onKinds((kinds) => value.add(0, asIllTyped(kinds & ~Kind.Nil)));
  const doubt = once(() => value.hold(behindClaim(given, taken, tracer, 0)));
  found.onObject(({ traits }) => traits.source === "foreign" && doubt());
  return value;
}

/** Values whose narrowed type may be wrong, because of a type guard or a change since the test. */
export function doubted(found: Cell, wide: ts.Type, narrow: ts.Type, tracer: Tracer, wasUnknown: boolean): Cell {
  const all = new Cell().take(found);
  if (wasUnknown) all.add(0, unchecked).hold(tracer.outside.unknown);
  else if (!isUntyped(wide)) all.add(kindsOfType(tracer.context.checker, wide));
  return claimed(all, wide, narrow, tracer);
}

/** The author's own objects are known by what they hold. For a foreign one, only its first type vouches. */
function behindClaim(given: ts.Type, taken: ts.Type, tracer: Tracer, depth: number): AbstractObject {
  const {
    context: { checker },
    outside,
  } = tracer;
  if (isHostType(taken) || checker.isTypeAssignableTo(given, taken)) return outside.foreign;
  const [from, to] = [given, taken].map((type) => type.getNonNullableType().getNumberIndexType());
  if (!from || !to || depth === deepest) return outside.unknown;
  const kinds = kindsOfType(checker, from);
  const illTyped = checker.isTypeAssignableTo(from, to) ? 0 : asIllTyped(kinds);
  return arrayOf([], new Cell().add(kinds, illTyped).hold(behindClaim(from, to, tracer, depth + 1)));
}
