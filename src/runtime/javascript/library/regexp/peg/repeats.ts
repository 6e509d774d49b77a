import { capturePiece } from "../../../../regexp/engine/groups";
import { acceptingRest, addRule, eitherRest, failingRest, guardedRest, shareRest } from "./grammar";
import type { Grammar, Rest } from "./grammar";
import { translatePart, unsetGroups } from "./parts";
import { groupsWithin, requireTranslatable, type Part } from "./recipes";
import { bytesIn, firstBytesOf, patternsOfSet } from "./sets";

export type Repeat = [body: Part, min: number, max: number, greedy: boolean];

/** Each counted turn is written out, up to this many. */
const MOST_TURNS = 20;

/** A greater limit is left out, which is exact on a subject of no more bytes than that. This is the least of them. */
export const omittedLimit = { least: Infinity };

function ordered(greedy: boolean, again: Rest, leave: Rest): Rest {
  return greedy ? eitherRest(again, leave) : eitherRest(leave, again);
}

/** One turn. Groups from the turn before are forgotten. */
function turnOf(grammar: Grammar, body: Part, next: Rest, ifEmpty: Rest): Rest {
  const turn = translatePart(grammar, body, next, ifEmpty);
  return body.set === undefined ? guardedRest(unsetGroups(groupsWithin(body, capturePiece)), turn, false) : turn;
}

/** Any number of turns, none of them empty, and then `next`. */
function endlessTurns(grammar: Grammar, body: Part, greedy: boolean, next: Rest): Rest {
  const set = body.set && patternsOfSet(body.set);
  const first = firstBytesOf(body).add(next.first);
  const { isCertain, ways } = next;
  if (isCertain && greedy) {
    const turn = set?.isSpan ? set.span : turnOf(grammar, body, acceptingRest(), failingRest()).pattern;
    const step = set === undefined || set.isSpan ? turn : set.span.pow(1).add(turn);
    return { pattern: step.pow(0).mul(next.pattern), first, isCertain, ways };
  }
  const rule = addRule(grammar, next.pattern);
  const loop: Rest = { pattern: lpeg.V(rule), first, isCertain, isShared: true, ways: ways + 1 };
  const { pattern } = ordered(greedy, turnOf(grammar, body, loop, failingRest()), next);
  // There is nothing to decide at a character with which the rest cannot start.
  const undecided = set?.span.sub(next.first.sub(bytesIn([0x80, 0xbf])));
  grammar.rules[rule - 1] = undecided === undefined ? pattern : undecided.pow(0).mul(pattern);
  return loop;
}

function optionalTurns(grammar: Grammar, body: Part, count: number, greedy: boolean, next: Rest): Rest {
  if (count > MOST_TURNS) {
    omittedLimit.least = math.min(omittedLimit.least, count);
    return endlessTurns(grammar, body, greedy, next);
  }
  let rest = next;
  for (const _ of $range(1, count)) {
    shareRest(grammar, next);
    rest = ordered(greedy, turnOf(grammar, body, rest, failingRest()), next);
  }
  return rest;
}

export function translateRepeat(grammar: Grammar, [body, min, max, greedy]: Repeat, next: Rest, ifEmpty: Rest): Rest {
  requireTranslatable(min <= MOST_TURNS);
  let rest = optionalTurns(grammar, body, max - min, greedy, ifEmpty === next ? next : shareRest(grammar, next));
  let untouched = ifEmpty === next ? rest : ifEmpty;
  if (ifEmpty !== next && max > min) {
    const later =
      max === Infinity ? shareRest(grammar, rest) : optionalTurns(grammar, body, max - min - 1, greedy, next);
    untouched = ordered(greedy, turnOf(grammar, body, later, failingRest()), ifEmpty);
  }
  for (const _ of $range(1, min)) {
    const apart = untouched === rest ? undefined : turnOf(grammar, body, shareRest(grammar, rest), untouched);
    rest = turnOf(grammar, body, rest, rest);
    untouched = apart ?? rest;
  }
  return untouched;
}
