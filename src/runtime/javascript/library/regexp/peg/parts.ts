import { backreferencePiece, capturePiece, readExactly, type TextReader } from "../../../../regexp/engine/groups";
import { repeatPiece } from "../../../../regexp/engine/loops";
import { choicePiece, sequencePiece } from "../../../../regexp/engine/structure";
import { translateAssertion } from "./assertions";
import { eitherRest, guardedRest, shareRest, type Grammar, type Rest } from "./grammar";
import { requireTranslatable, type Part } from "./recipes";
import { translateRepeat, type Repeat } from "./repeats";
import { firstBytesOf, patternsOfSet } from "./sets";

/** Group n notes its start under the name -n, and its end under n. The end is false while it is unset. */
export function unsetGroups(groups: number[]): lpeg.Pattern {
  let pattern = lpeg.P(true);
  for (const group of groups) pattern = pattern.mul(lpeg.Cg(lpeg.Cc(false), group));
  return pattern;
}

function translateCapture(grammar: Grammar, group: number, body: Part, next: Rest, ifEmpty: Rest): Rest {
  const close = lpeg.Cg(lpeg.Cp(), group);
  const closed = guardedRest(close, next, false);
  const inside = translatePart(grammar, body, closed, ifEmpty === next ? closed : guardedRest(close, ifEmpty, false));
  return guardedRest(lpeg.Cg(lpeg.Cp(), -group), inside, false);
}

function translateSequence(grammar: Grammar, parts: Part[], next: Rest, ifEmpty: Rest): Rest {
  for (const index of $range(parts.length - 1, 0, -1)) {
    const part = parts[index];
    const differs = ifEmpty !== next && part.nullable;
    const apart = differs ? translatePart(grammar, part, shareRest(grammar, next), ifEmpty) : undefined;
    next = translatePart(grammar, part, next, next);
    ifEmpty = apart ?? next;
  }
  return ifEmpty;
}

function translateChoice(grammar: Grammar, options: Part[], next: Rest, ifEmpty: Rest): Rest {
  shareRest(grammar, next);
  shareRest(grammar, ifEmpty);
  // LPeg copies both sides of a choice, and passes over a half in which no alternative starts with the next byte.
  const join = (first: number, last: number): Rest => {
    if (first === last) return translatePart(grammar, options[first], next, ifEmpty);
    const middle = (first + last) >>> 1;
    return eitherRest(join(first, middle), join(middle + 1, last));
  };
  return join(0, options.length - 1);
}

function translateBackreference(group: number, read: TextReader, next: Rest): Rest {
  const compare = (subject: string, at: number, start: number, stop: number | false): number | undefined =>
    stop === false ? at : read(subject, at, string.sub(subject, start, stop - 1), false);
  const pattern = lpeg.Cmt(lpeg.Cb(-group).mul(lpeg.Cb(group)), compare);
  return { pattern: pattern.mul(next.pattern), first: lpeg.P(1), ways: next.ways };
}

/** `part`, and then `next`; but `ifEmpty` where the part has consumed nothing. */
export function translatePart(grammar: Grammar, part: Part, next: Rest, ifEmpty: Rest): Rest {
  grammar.allowance--;
  requireTranslatable(grammar.allowance >= 0);
  const { text, set, recipe } = part;
  if (text !== undefined || set !== undefined) {
    const one = text === undefined ? patternsOfSet(set!).one : lpeg.P(text);
    return { pattern: one.mul(next.pattern), first: firstBytesOf(part), ways: 1 };
  }
  if (!part.nullable) ifEmpty = next;
  const { maker, values } = recipe!;
  if (maker === sequencePiece) return translateSequence(grammar, values[0] as Part[], next, ifEmpty);
  if (maker === choicePiece) return translateChoice(grammar, values[0] as Part[], next, ifEmpty);
  if (maker === capturePiece) return translateCapture(grammar, values[0] as number, values[1] as Part, next, ifEmpty);
  if (maker === repeatPiece) return translateRepeat(grammar, values as Repeat, next, ifEmpty);
  if (maker !== backreferencePiece) return translateAssertion(recipe!, ifEmpty);
  requireTranslatable(ifEmpty === next);
  return translateBackreference(values[0] as number, (values[1] ?? readExactly) as TextReader, next);
}
