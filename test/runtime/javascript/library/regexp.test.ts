import fc from "fast-check";
import { describeJavaScript } from "../../../helpers/javascript.js";

const atoms = String.raw`a b é 😀 ab . \s \S \w [ab] [^a] [é-ü] [^\n] \ud83d [\udc00-\udfff] \n \1 \2`.split(" ");
const assertions = String.raw`^ $ \b \B (?<=a) (?<!é) (?<=^|\s) (?<=a+)`.split(" ");
const quantifiers = ["", "", "", "", "*", "+", "?", "*?", "+?", "??", "{2}", "{0,2}", "{1,2}?", "{2,}"];

function patterns(depth: number): fc.Arbitrary<string> {
  const groups = depth === 0 ? [] : [fc.tuple(fc.constantFrom("(", "(", "(?:", "(?:"), patterns(depth - 1))];
  const looks = depth === 0 ? [] : [fc.tuple(fc.constantFrom("(?=", "(?!"), patterns(depth - 1))];
  const closed = (group: fc.Arbitrary<string[]>) => group.map((parts) => `${parts.join("")})`);
  const atom = fc.oneof(fc.constantFrom(...atoms), ...groups.map(closed));
  const quantified = fc.tuple(atom, fc.constantFrom(...quantifiers)).map((parts) => parts.join(""));
  const term = fc.oneof({ arbitrary: quantified, weight: 5 }, fc.constantFrom(...assertions), ...looks.map(closed));
  const sequence = fc.array(term, { maxLength: 3 }).map((terms) => terms.join(""));
  return fc.array(sequence, { minLength: 1, maxLength: 2 }).map((options) => options.join("|"));
}

function isValid([source, flags]: [string, string]): boolean {
  try {
    // Node finds an empty match between the halves of a pair even with the u flag.
    return !(new RegExp(source, flags).unicode && /\\B|\(\?<?!/.test(source));
  } catch {
    return false;
  }
}

const flags = fc.constantFrom("g", "g", "gi", "gm", "gu", "gs", "gy");
const samples = fc.sample(fc.tuple(patterns(2), flags).filter(isValid), { seed: 18, numRuns: 400 });
const subjects = JSON.stringify(["", "aab", "ab\nÉ a😀bb é", "😀\u2003üaaab\u2028ba"]);

function matchesOf(regexp: string): string {
  return `${subjects}.map((subject) => [...subject.matchAll(${regexp})].map((match) => [match.index, ...match]))`;
}

describeJavaScript("regular expressions in package code", {
  ...Object.fromEntries(
    samples.map(([source, flags], place) => {
      const literal = String(new RegExp(source, flags));
      const made = `new RegExp(${JSON.stringify(source)}, "${flags}")`;
      return [`matches ${literal}`, matchesOf(place % 2 === 0 ? literal : made)];
    }),
  ),
  "goes back through a run that is too long for LPeg's stack": `/(a|ab)+c|(.*)x/.exec("ab".repeat(2000) + "c")[1]`,
  "keeps a large limit on turns": `[29, 30, 31, 40].map((count) => /^(a{0,30})(a?)$/.exec("a".repeat(count)))`,
  "starts at once where very many paths lead through a pattern": `["", "()"].map((start) => new RegExp(start + "(?:aa|bc)".repeat(60)).test("bc".repeat(60)))`,
  "chooses among very many words": `[900, 3000].map((length) => "a 899;".match(Array.from({ length }, (_, index) => index + ";").join("|")))`,
  "counts beyond what is written out as a grammar": `/^(?:a|bc){500}$/.test("a".repeat(500))`,
});
