import { describeLikeNode } from "../../helpers/differential.js";

/** Each row runs as a literal and through the run-time parser. */
function describePatterns(title: string, rows: [pattern: RegExp | string, ...subjects: string[]][]) {
  const cases = rows.map(([literal, ...subjects]) => [
    `${literal} on ${JSON.stringify(subjects)}`.slice(0, 200),
    `
      const literal = ${literal};
      return [literal, new RegExp(literal.source, literal.flags)].map((r) =>
        ${JSON.stringify(subjects)}.map((s) => { const m = r.exec(s); return m && [m.index, ...m]; }));`,
  ]);
  describeLikeNode(title, Object.fromEntries(cases));
}

describePatterns("alternatives and repetition", [
  [/a|ab/, "ab"],
  [/((a)|(ab))((c)|(bc))/, "abc"],
  [/a[a-z]{2,4}?/, "abcdefghi"],
  [/(aa|aabaac|ba|b|c)*/, "aabaac"],
  [/(z)((a+)?(b+)?(c))*/, "zaacbbbcac"],
  [/(a*)*/, "b", "aab"],
  [/(a*)+/, "b"],
  [/(?:a*?){2,}b/, "aab"],
  [/(|a)?b/, "ab", "b"],
  [/(?:(a)|b){2}/, "ab", "ba"],
  [/(?:(?:a{2}){1,2}b){2}/, "aabaaaab", "aabaaab"],
  [/(.|\n)*?x/, "a\néx", "x"],
  [/(a){0}b{0,9007199254740991}/, "abb"],
]);

describePatterns("deep nesting", [[`/${"(".repeat(200)}a|b${")".repeat(200)}/`, "cb"]]);

describePatterns("back-references", [
  [/(["'])(.*?)\1/, `say "it's" so`],
  [/(a*)b\1+/, "baaaac"],
  [/\1(a\1)/, "aa"],
  [/(?<w>\w+) \k<w>/i, "The the end"],
  [/(ж|k)\1/iu, "жЖ", "k\u212a"],
  [/(ж|k)\1/i, "жЖ", "k\u212a"],
  [/(a+)b\1$/, "aaaba"],
]);

describePatterns("lookaround", [
  [/(?=(a+))a*b\1/, "baaabac"],
  [/(.*?)a(?!(a+)b\2c)\2(.*)/, "baaabaac"],
  [/(?<=(\d+)(\d+))$/, "1053"],
  [/(?<=\1(é))b/, "éb", "ééb"],
  [/(?<!\$)\b\d+/, "$10 20"],
  [/(?<=^|,)[^,]*?(?=,x)/, "a,é,x"],
  [/(?<=(?:(a)|b){2}(?=c))./, "abc", "bac"],
  [/(?:(?=(a))b|a)/, "a"],
  [/(?!(a))\1b|a/, "a"],
]);

describePatterns("anchors and classes", [
  [/^b$/m, "a\nb\r\nc", "a\u2028b", "a\0b", "b\0"],
  [/^.+$/, "a\u2028b", "aé"],
  [/\Bé\b/, " éa"],
  [/\s+$/, "a \u00a0\ufeff", "a\u200b", "a\u0085"],
  [/[\]\-^%\\]+/, "a]-^%\\b"],
  [/[^]{2}|[]/, "é\n"],
  [/([^a])([^b]+)/, "é", "éж"],
  [/(.+?)(.*)/s, "éж"],
]);

describePatterns("case and Unicode properties", [
  [/стол/i, "СТОЛ"],
  [/[a-z]+/i, "ſ\u212aSk"],
  [/[a-z]+/iu, "ſ\u212aSk"],
  [/\W\b/iu, "ſ-\u212a"],
  [/[^σ]/i, "Σςx"],
  [/θ+/iu, "θϑϴΘ"],
  [/ß/i, "ẞß"],
  [/ß/iu, "ẞß"],
  [/\P{Lu}/iu, "A"],
  [/\p{Lu}\p{Ll}+/u, "ab Élan"],
  [/[\p{Script=Greek}\p{Nd}]+/u, "aβ٣1"],
  [/\p{scx=Hira}\p{Alpha}\P{ASCII}\p{gc=Punctuation}/u, "ーaé!"],
]);

describePatterns("the syntax of Annex B", [
  ["/a{,2}]{/", "a{,2}]{"],
  ["/\\c\\cJ[\\c1][\\c]/", "\\c\n\x11\\"],
  ["/\\8\\101\\400\\08/", "8A 0\x008"],
  ["/[\\d-x]+/", "a1-x"],
  ["/\\k<a>\\p{L}\\u{2}\\xZ/", "k<a>p{L}uuxZ"],
  ["/(?=a)*(?=(b))+./", "b"],
]);

describeLikeNode("characters beyond the Basic Multilingual Plane", {
  "the u flag matches them whole": String.raw`
    [
      "😀a".match(/./gu),
      "😀".match(/\p{Emoji_Presentation}/u)![0],
      "a😀😁".match(/[\u{1F600}-\u{1F64F}]+/u)![0],
      /𐐀/iu.test("𐐨"),
    ]
  `,
  "patterns for surrogate pairs match them": String.raw`
    [
      /\uD83D\uDE00/,
      /[\uD800-\uDBFF][\uDC00-\uDFFF]/,
      /[\u0080-\uFFFF]+/,
      /[😀é]+/,
      /[\uD800-\uDBFF\uDC00-\uDFFF]+/,
      /[^\x00-\x7f]+/,
    ].flatMap((r) => ["a😀b".replace(r, "-"), "a😀b".replace(new RegExp(r.source), "-")])
  `,
});
