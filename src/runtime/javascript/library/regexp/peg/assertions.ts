import { boundaryPiece, LINE_TERMINATORS, lookaroundPiece, startPiece } from "../../../../regexp/engine/assertions";
import { backreferencePiece, capturePiece } from "../../../../regexp/engine/groups";
import { choicePiece } from "../../../../regexp/engine/structure";
import type { Ranges } from "../../../../regexp/ranges";
import { closedPattern, guardedRest, type Rest } from "./grammar";
import { groupsWithin, partsWithin, requireTranslatable, type Part, type Recipe } from "./recipes";
import { afterSet, patternsOfSet } from "./sets";

type Bounds = LuaTable<number, number | false | undefined>;

/** LPeg drops what a lookahead captures, so the body is matched by itself, and its groups are noted again. */
function capturingLookahead(body: Part, pattern: lpeg.Pattern, groups: number[]): lpeg.Pattern {
  requireTranslatable(groupsWithin(body, backreferencePiece).length === 0);
  const inner = lpeg.Ct(pattern);
  let bounds: Bounds | undefined;
  let look = lpeg.Cmt(true, (subject, at) => {
    bounds = lpeg.match(inner, subject, at) as Bounds | undefined;
    return bounds !== undefined;
  });
  for (const group of groups) {
    for (const name of [-group, group]) {
      const note = (_subject: string, at: number): LuaMultiReturn<[number, unknown]> =>
        $multi(at, bounds!.get(name) ?? false);
      look = look.mul(lpeg.Cg(lpeg.Cmt(true, note), name));
    }
  }
  return look;
}

/** `lpeg.B` refuses a pattern whose length varies, which leaves the whole expression to the engine. */
function lookbehind(body: Part): lpeg.Pattern {
  if (body.set !== undefined) return afterSet(body.set);
  if (body.text !== undefined || body.recipe!.maker !== choicePiece) return lpeg.B(closedPattern(body).pattern);
  let pattern = lpeg.P(false);
  for (const option of partsWithin(body, false)) pattern = pattern.add(lookbehind(option));
  return pattern;
}

function translateLookaround(body: Part, behind: boolean, negated: boolean, next: Rest): Rest {
  const groups = groupsWithin(body, capturePiece);
  if (behind) {
    requireTranslatable(groups.length === 0);
    return guardedRest(negated ? lookbehind(body).unm() : lookbehind(body), next, true);
  }
  const { pattern, first } = closedPattern(body);
  if (negated) return guardedRest(pattern.unm(), next, true);
  const rest = guardedRest(
    groups.length === 0 ? pattern.unm().unm() : capturingLookahead(body, pattern, groups),
    next,
    true,
  );
  rest.first = first.sub(first.sub(next.first));
  return rest;
}

export function translateAssertion({ maker, values }: Recipe, next: Rest): Rest {
  if (maker === lookaroundPiece)
    return translateLookaround(values[0] as Part, values[1] === true, values[2] === true, next);
  if (maker === boundaryPiece) {
    const before = afterSet(values[0] as Ranges);
    const noWordAfter = patternsOfSet(values[0] as Ranges).one.unm();
    const boundary = before.mul(noWordAfter).add(before.unm().mul(noWordAfter.unm()));
    return guardedRest(values[1] === true ? boundary.unm() : boundary, next, true);
  }
  const breaks = values[0] === true ? LINE_TERMINATORS : [];
  if (maker === startPiece) {
    const rest = guardedRest(lpeg.B(1).unm().add(afterSet(breaks)), next, true);
    rest.isAnchored ||= breaks.length === 0;
    return rest;
  }
  const { one, leads } = patternsOfSet(breaks);
  const rest = guardedRest(lpeg.P(-1).add(one.unm().unm()), next, true);
  rest.first = leads;
  return rest;
}
