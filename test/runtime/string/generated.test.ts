import fs from "node:fs";
import fc from "fast-check";
import { test } from "vitest";
import { compareWithNode } from "../../support/differential.js";
import { samples, textOf } from "../../support/samples.js";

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

test("every character that has a case or a decomposition", ({ skip }) => {
  const tables = fs.readFileSync(new URL("../../../src/runtime/string/case.generated.ts", import.meta.url), "utf8");
  skip(!tables.includes(`Unicode ${process.versions.unicode}.`), "this Node has another version of Unicode");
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
