import fc from "fast-check";

const pick = (...options: string[]) => fc.constantFrom(...options);
const words = (text: string) => pick(...text.split(" "));
const joined = (part: fc.Arbitrary<string>, maxLength: number, minLength = 0) =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(""));

const character = fc.oneof(
  { weight: 5, arbitrary: words("a a b b c A 1 - _") },
  { weight: 2, arbitrary: pick(" ", "\\n", "\\.", "%", "é", "É", "ж", "k", "s", "“", "\\0", "\\]", "\\^") },
  {
    weight: 4,
    arbitrary: words(". . \\d \\D \\w \\W \\s \\S [ab] [^a] [^b\\n] [a-c] [^] [] [\\w-] [“”] [a-zé] [^é] [%-^]"),
  },
);
const assertion = words("^ $ \\b \\b \\B");
const quantifier = fc.oneof(pick(""), pick(""), words("* + ? *? +? ?? * + {2} {0,2} {1,3}? {2,} {0,9} {0} {1}"));
const quantified = (atom: fc.Arbitrary<string>) => fc.tuple(atom, quantifier).map((parts) => parts.join(""));
const lookaround = words("(?= (?! (?<= (?<!");
const wrapped = (opening: fc.Arbitrary<string>, body: fc.Arbitrary<string>) =>
  fc.tuple(opening, body).map(([open, inside]) => `${open}${inside})`);

/** Patterns without alternatives or repeated groups, most of which become Lua patterns. */
export const flatPattern = joined(
  fc.oneof(
    { weight: 8, arbitrary: quantified(character) },
    { weight: 3, arbitrary: wrapped(pick("("), joined(quantified(character), 2, 1)) },
    { weight: 2, arbitrary: assertion },
    { weight: 1, arbitrary: wrapped(lookaround, character) },
  ),
  4,
  1,
);

function nested(depth: number): fc.Arbitrary<string> {
  const inner = depth === 0 ? quantified(character) : nested(depth - 1);
  const term = fc.oneof(
    { weight: 6, arbitrary: quantified(character) },
    { weight: 5, arbitrary: quantified(wrapped(words("( ( (?:"), inner)) },
    { weight: 1, arbitrary: assertion },
    { weight: 1, arbitrary: wrapped(lookaround, inner) },
    { weight: 1, arbitrary: quantified(words("(?:\\1) (?:\\2)")) },
  );
  return fc.oneof(
    joined(term, 3, 1),
    fc.array(joined(term, 2), { minLength: 2, maxLength: 3 }).map((parts) => parts.join("|")),
  );
}

export const nestedPattern = nested(1);

function grouped(depth: number): fc.Arbitrary<string> {
  const run = fc.tuple(words("a a b b c é . \\s \\S [ab] [^a] [aé]"), words("{1} {1} {1} * + ? *? +? {1,2} {2,}"));
  const simple = run.map((parts) => parts.join("").replace("{1}", ""));
  if (depth === 0) return joined(fc.oneof({ weight: 9, arbitrary: simple }, assertion), 2, 1);
  const inner = fc.array(grouped(depth - 1), { minLength: 1, maxLength: 2 }).map((parts) => parts.join("|"));
  const group = fc.tuple(wrapped(words("( (?:"), inner), pick("", "", "?", "??", "*", "+", "{2}", "{0,2}"));
  const look = fc.oneof(wrapped(words("(?= (?!"), inner), wrapped(words("(?<= (?<!"), words("a \\s é")));
  const term = fc.oneof(
    { weight: 4, arbitrary: group.map((parts) => parts.join("")) },
    { weight: 4, arbitrary: grouped(0) },
    look,
  );
  return joined(term, 3, 1);
}

/** Patterns with choices and loops over few characters, so that they often match and often backtrack. */
export const groupedPattern = fc.oneof(grouped(1), grouped(1), grouped(2));
export const denseSubject = joined(pick(..."aaaabbbcé \n\u00a0"), 10);

/** Text that is often a pattern, and often is not. */
export const patternLikeText = joined(
  words(
    "a b 1 0 8 , - _ / é ( ( ) ) [ [ ] ] { } * + ? | ^ $ . \\ \\ \\ (?: (?= (?! (?<= (?<! (?<n> (?<m> (? < > \\k \\k<n> " +
      "\\1 \\2 \\0 \\c \\cA \\x \\x41 \\u \\u0061 \\u{61} \\d \\b \\B \\p \\p{L} \\P{Lu} \\p{sc=Latn} {1} {1,} {2,1} {0,2} \n \u2028",
  ),
  7,
  1,
);

export const flags = fc.subarray([..."gimsu"]).chain((some) => pick("", "", "", "", "y").map((y) => some.join("") + y));

/** Subjects in the Basic Multilingual Plane, where Node's positions are code points too. */
export const subject = fc.oneof(
  joined(pick(..."aaabbbcA1 -\n"), 8),
  joined(pick(..."aaabbcA1 _-.%]^\n\r\0éÉжſKks“”\u00a0\u2028"), 7),
);

export function isValid(pattern: string, flagText: string): boolean {
  try {
    return new RegExp(pattern, flagText) instanceof RegExp;
  } catch {
    return false;
  }
}
