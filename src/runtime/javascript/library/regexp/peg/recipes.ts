import type { Callable } from "../../../../core/lua";
import { lookaroundPiece } from "../../../../regexp/engine/assertions";
import { capturePiece } from "../../../../regexp/engine/groups";
import { repeatPiece } from "../../../../regexp/engine/loops";
import type { Piece } from "../../../../regexp/engine/machine";
import { choicePiece, sequencePiece } from "../../../../regexp/engine/structure";

/** The call that made a piece. */
export interface Recipe {
  maker: unknown;
  values: unknown[];
}

/** A piece of the shared parser's. One that has neither a `text` nor a `set` has a recipe. */
export interface Part extends Piece {
  recipe?: Recipe;
  /** Remembered by `firstBytesOf`. */
  firstBytes?: lpeg.Pattern;
}

/**
 * The engine's pieces are closures that tell nothing of their structure. So an output with packages notes how each is made.
 * @wraps sequencePiece @wraps choicePiece @wraps repeatPiece @wraps capturePiece @wraps backreferencePiece
 * @wraps lookaroundPiece @wraps startPiece @wraps endPiece @wraps boundaryPiece
 */
export function notingRecipes(make: (...values: unknown[]) => Part): Callable {
  const maker = (...values: unknown[]): Part => {
    const part = make(...values);
    part.recipe ??= { maker, values };
    return part;
  };
  return maker;
}

/** Ends a translation, which leaves the pattern to the engine. */
export function requireTranslatable(isTranslatable: boolean): void {
  assert(isTranslatable, "no grammar");
}

/** The parts that a part is made of. Those of a lookaround count only if `looksAround`. */
export function partsWithin({ text, set, recipe }: Part, looksAround: boolean): Part[] {
  if (text !== undefined || set !== undefined) return [];
  const { maker, values } = recipe!;
  if (maker === sequencePiece || maker === choicePiece) return values[0] as Part[];
  if (maker === capturePiece) return [values[1] as Part];
  return maker === repeatPiece || (looksAround && maker === lookaroundPiece) ? [values[0] as Part] : [];
}

/** The numbers of the groups, or of the back-references, in a part. */
export function groupsWithin(part: Part, maker: unknown, groups: number[] = []): number[] {
  if (part.recipe?.maker === maker) groups[groups.length] = part.recipe!.values[0] as number;
  for (const inner of partsWithin(part, true)) groupsWithin(inner, maker, groups);
  return groups;
}
