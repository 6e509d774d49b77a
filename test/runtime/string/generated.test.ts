import fs from "node:fs";
import fc from "fast-check";
import { test, type TestContext } from "vitest";
import { compareWithNode } from "../../helpers/differential.js";
import { samples, textOf } from "../../helpers/samples.js";

function skipOnOtherUnicode({ skip }: TestContext): void {
  const tables = fs.readFileSync(new URL("../../../src/runtime/string/case.generated.ts", import.meta.url), "utf8");
  skip(!tables.includes(`Unicode ${process.versions.unicode}.`), "this Node has another version of Unicode");
}

const LETTERS = "aab é日\u00a0%.";
const position = fc.oneof(
  fc.integer({ min: -20, max: 130 }),
  fc.constantFrom(undefined, NaN, 1.5, Infinity, -Infinity),
);

test("methods that take positions, on short and long strings", () =>
  compareWithNode(
    `(text: string, part: string, a: number, b: number) => [
      text.length, text[a], text.at(a), text.charAt(a), text.charCodeAt(a), text.slice(a, b), text.substring(a, b),
      text.substr(a, b), text.indexOf(part, a), text.lastIndexOf(part, a), text.includes(part, a),
      text.startsWith(part, a), text.endsWith(part, a), text.split(part, b), text.trim(), text.padEnd((a ?? 0) % 200, part),
      text.replace(part, "$'$&"), text.replaceAll(part, (_, index) => String(index)), 0]`,
    samples(
      300,
      fc.oneof(textOf(LETTERS), textOf(LETTERS, 120), textOf("ab ", 120)),
      textOf(LETTERS, 2),
      position,
      position,
    ),
  ));

test("case, normalization and URI coding of mixed text", () =>
  compareWithNode(
    `(text: string) => [text.toUpperCase(), text.toLowerCase(), encodeURI(text), escape(text), unescape(escape(text)),
      decodeURIComponent(encodeURIComponent(text)), ["NFC", "NFD", "NFKC", "NFKD"].map((form) => text.normalize(form))]`,
    samples(
      300,
      fc.oneof(
        textOf("aeAΣΣΑ '.ßİǆ\u0301\u0323\u0308\u0327\u0345\u1100\u1161\u11a8가か\u3099ｶ\uff9e\u0b47\u0b3e\u0f73"),
        fc.string({ unit: "grapheme" }),
      ),
    ),
  ));

test("decoding of damaged URIs", () =>
  compareWithNode(
    `(text: string) => [decodeURI(text), decodeURIComponent(text)]`,
    samples(300, textOf(["%", "%C3", "%a9", "%E2%82", "%AC", "%F0%9F%98", "%2f", "%25", "4", "a", "é"], 4)),
  ));

test("localeCompare of words in Latin, Greek, Cyrillic and kana", () => {
  const word = fc.oneof(
    textOf("aAáÁàäeéEßsæoøØ", 3),
    textOf("ab -_.0129", 5),
    textOf("иИйЙеёЁαάΑσςかカがっつ", 3),
    fc.string({ maxLength: 3 }),
  );
  const options = fc.record(
    {
      numeric: fc.boolean(),
      ignorePunctuation: fc.boolean(),
      sensitivity: fc.constantFrom("base", "accent", "case", "variant"),
    },
    { requiredKeys: [] },
  );
  return compareWithNode(
    `(words: string[], options: Intl.CollatorOptions) => words.map((a) => words.map((b) => a.localeCompare(b, "en", options)).join())`,
    samples(150, fc.array(word, { minLength: 6, maxLength: 6 }), options),
  );
});

test("localeCompare of sequences that sort as a unit, and of variants", (context) => {
  skipOnOtherUnicode(context);
  const alphabets = [
    "اويأئ\u0653\u0654\u0655\u064eﻻل",
    "ಕೆೊೋ\u0cc2\u0cd5\u0cd6",
    "ཀ\u0fb2\u0f71\u0f72\u0f73\u0f74\u0f77\u0f80",
    "เแกขา\u0e33\u0e4d\u0e48ເກ",
    "иИй\u0306\u0323\u0301",
    "lLŀ·aAªᴬＡ",
    "019٠٩９²a",
  ];
  const words = fc.oneof(...alphabets.map((letters) => fc.array(textOf(letters, 4), { minLength: 6, maxLength: 6 })));
  const options = fc.record(
    {
      numeric: fc.boolean(),
      caseFirst: fc.constantFrom("upper", "lower"),
      sensitivity: fc.constantFrom("accent", "case", "variant"),
    },
    { requiredKeys: [] },
  );
  return compareWithNode(
    `(words: string[], options: Intl.CollatorOptions) => words.map((a) => words.map((b) => a.localeCompare(b, "en", options)).join())`,
    samples(200, words, options),
  );
});

test("localeCompare of neighbours in Node's order, from all of Unicode", (context) => {
  skipOnOtherUnicode(context);
  const sorted = Array.from({ length: 0x34000 }, (_, code) => String.fromCodePoint(code))
    .filter((character) => /[^\p{Cn}\p{Cs}\p{Co}]/u.test(character))
    .sort(new Intl.Collator("en").compare);
  const starts = samples(400, fc.noBias(fc.nat(sorted.length)));
  return compareWithNode(
    `(characters: string[]) => characters.slice(1).map((next, index) => characters[index].localeCompare(next, "en"))`,
    starts.map(([start]) => [sorted.slice(start, start + 12)]),
  );
});

test("case in Greek, Lithuanian and Turkish", (context) => {
  skipOnOtherUnicode(context);
  return compareWithNode(
    `(text: string) => ["el", "lt", "tr"].map((locale) => [text.toLocaleUpperCase(locale), text.toLocaleLowerCase(locale)])`,
    samples(
      400,
      fc.oneof(
        textOf("ηήάιυΐᾳἦρΣ a'\u0301\u0308\u0313\u0344\u0345", 6),
        textOf("IJĮÌĨİiıjΣ \u0307\u0301\u0323\u0328", 6),
      ),
    ),
  );
});

test("every character that has a case or a decomposition", (context) => {
  skipOnOtherUnicode(context);
  const changed = Array.from({ length: 0x30000 }, (_, code) => String.fromCodePoint(code)).filter(
    (character) =>
      /\p{CWCM}/u.test(character) || (character.normalize("NFKD") !== character && !/[갛-힣]/.test(character)),
  );
  const lines = changed.join(" ").match(/.{1,80}/gsu)!;
  return compareWithNode(
    `(text: string) => [text.toUpperCase(), text.toLowerCase(), ["NFC", "NFD", "NFKC", "NFKD"].map((form) => text.normalize(form))]`,
    lines.map((line) => [line]),
  );
});
