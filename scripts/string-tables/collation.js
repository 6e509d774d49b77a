import { encodeHanOrder } from "./han-order.js";
import { readRootCollation } from "./icu-collation.js";
import { codesOf, encodePieces, encodeRuns } from "./runs.js";

/** Letters and signs come first. Ideographs follow, then characters without an entry, then U+FFFD and U+FFFF. */
const FIRST_HAN_WEIGHT = 0x10000;
const FIRST_UNLISTED_WEIGHT = 0x50000;
const FIRST_TRAILING_WEIGHT = 0x160000;
/** A form is an accent's rank times this, plus twice a variant's rank, plus 1 for a capital. */
const FORMS_PER_ACCENT = 64;

const byCode = ([left], [right]) => left.codePointAt(0) - right.codePointAt(0);
const isDecomposed = (text) => text.normalize("NFD") === text;

function ranksOf(values, limit) {
  const sorted = [...new Set(values)].sort((left, right) => left - right);
  if (sorted.length > limit) throw new Error(`${sorted.length} collation weights do not fit into ${limit}`);
  return new Map(sorted.map((value, rank) => [value, rank]));
}

/** The ideographs in sort order, by their primary weights. */
function ideographsOf(entries) {
  const ideographs = entries
    .filter(([text]) => /^\p{Unified_Ideograph}$/u.test(text))
    .map(([text, [{ primary }]]) => [primary, text.codePointAt(0)]);
  return new Map(ideographs.sort(([left], [right]) => left - right));
}

/** Maps ICU's primary weights to small ones. An ideograph's holds its code point, for the runtime to rank. */
function primaryWeights(primaries, ideographs) {
  const [firstHan] = ideographs.keys();
  const before = primaries.filter((primary) => primary < firstHan);
  const after = primaries.filter((primary) => primary > firstHan && !ideographs.has(primary));
  return new Map([
    ...ranksOf(before, FIRST_HAN_WEIGHT),
    ...[...ideographs].map(([primary, code]) => [primary, FIRST_HAN_WEIGHT + code]),
    ...[...ranksOf(after, 2)].map(([primary, rank]) => [primary, FIRST_TRAILING_WEIGHT + rank]),
  ]);
}

/** Groups the sequences that sort as a unit by all but their last character. */
function contractionsOf(entries) {
  const texts = new Set(entries.map(([text]) => text));
  const byStem = {};
  for (const [text, numbers] of entries) {
    const characters = [...text];
    const last = characters.pop();
    const stem = characters.join("");
    if (stem === "") continue;
    if (!texts.has(stem)) throw new Error("The runtime cannot match a contraction whose stem has no entry");
    (byStem[stem] ??= []).push([last, numbers]);
  }
  return Object.entries(byStem).map(([stem, endings]) => [stem, endings.sort(byCode)]);
}

/**
 * A text's entry is a weight and a form for each of its collation elements. Weight 0 belongs to an accent, and a last
 * form of 0 is left out. The runtime decomposes text first, so characters that NFD changes need no entry.
 */
export function collationTables(characters) {
  const { entriesOf, numberPrimary } = readRootCollation();
  const found = [...characters, "\ufffe", "\uffff"]
    .filter(isDecomposed)
    .flatMap(entriesOf)
    .filter(([text]) => isDecomposed(text));
  const elements = found.flatMap(([, ofText]) => ofText);
  const all = (level) => elements.map((element) => element[level]);
  const ideographs = ideographsOf(found);
  const weights = primaryWeights([0, numberPrimary, ...all("primary")], ideographs);
  const accents = ranksOf(all("secondary"), 0x1000);
  const variants = ranksOf(all("tertiary"), FORMS_PER_ACCENT / 2);

  const entries = found.map(([text, ofText]) => {
    const numbers = ofText.flatMap(({ primary, secondary, tertiary, isCapital }) => [
      weights.get(primary),
      accents.get(secondary) * FORMS_PER_ACCENT + variants.get(tertiary) * 2 + Number(isCapital),
    ]);
    if (numbers.at(-1) === 0) numbers.pop();
    return [text, numbers.length === 0 ? [0] : numbers];
  });
  const singles = entries.filter(([text]) => codesOf(text).length === 1).sort(byCode);
  const contractions = contractionsOf(entries);
  const endings = new Set(contractions.flatMap(([, ofStem]) => ofStem.map(([last]) => last)));

  const ignoringPunctuation = new Intl.Collator("en", { ignorePunctuation: true });
  const punctuation = singles
    .filter(([text, [weight]]) => weight > 0 && ignoringPunctuation.compare(text, "") === 0)
    .map(([, [weight]]) => weight);
  const digits = singles.filter(([text]) => /\p{Nd}/u.test(text));
  const zeroWeight = digits[0][1][0];

  return {
    FIRST_PUNCTUATION_WEIGHT: Math.min(...punctuation),
    LAST_PUNCTUATION_WEIGHT: Math.max(...punctuation),
    NUMBER_WEIGHT: weights.get(numberPrimary),
    FIRST_HAN_WEIGHT,
    FIRST_UNLISTED_WEIGHT,
    FORMS_PER_ACCENT,
    WEIGHT_PIECES: encodePieces(singles),
    CONTRACTION_RUNS: Object.fromEntries(contractions.map(([stem, ofStem]) => [stem, encodeRuns(ofStem)])),
    CONTRACTION_ENDINGS: singles.flatMap(([text]) => (endings.has(text) ? [text] : [])).join(""),
    DIGIT_RUNS: encodeRuns(digits.map(([digit, [weight]]) => [digit, [weight - zeroWeight]])),
    ...encodeHanOrder(ideographs.values()),
  };
}
