import { expect } from "vitest";
import { testOnEngines } from "../../helpers/engines.js";
import { resultOf } from "../../helpers/result-of.js";

testOnEngines("a character outside the basic plane takes one position", "pandoc", async (engine) => {
  const result = await resultOf(
    engine,
    `const text = "a😀b";
     return [text.length, text[1], text.indexOf("b"), text.slice(0, 2), text.split(""), text.padEnd(5, "😀"),
       text.charCodeAt(1), String.fromCharCode(0xd83d), JSON.parse('"\\\\ude00"')];`,
  );
  expect(result).toEqual([3, "😀", 2, "a😀", ["a", "😀", "b"], "a😀b😀😀", 0x1f600, "\ufffd", "\ufffd"]);
});

testOnEngines("malformed UTF-8 keeps its bytes and has consistent positions", "pandoc", async (engine) => {
  const result = await resultOf(
    engine,
    `const faults = [[0x80, 0x80], [0xe9], [0xe2, 0x80], [0xff], [0xc0, 0x80], [0xed, 0xa0, 0x80], [0xf7, 0xbf, 0xbf, 0xbf]];
     return faults.map((bytes) => string.char(...bytes)).flatMap((fault) => [1, 60].map((times) => {
       const text = (fault + "é ").repeat(times) + "z" + fault;
       const characters = [...text];
       return [
         characters.join("") === text && characters.length === text.length,
         characters.every((character, index) => text[index] === character && text.slice(0, index) + text.slice(index) === text),
         text.indexOf("z") === characters.findIndex((character) => character.startsWith("z")),
         text.toUpperCase().toLowerCase() === text && text.trim() === text,
         text.localeCompare(text + "a") === -1 && text.normalize("NFKD").includes("e"),
       ];
     }));`,
  );
  expect(result).toEqual(Array(14).fill([true, true, true, true, true]));
});

// Were these loops quadratic, they would run for hours.
testOnEngines("index loops over long strings finish", "pandoc", async (engine) => {
  const result = await resultOf(
    engine,
    `const [first, second] = ["éa".repeat(100000), "aé".repeat(100000)];
     let mirrored = 0;
     for (let index = 0; index < first.length; index++) if (first[index] === second[second.length - 1 - index]) mirrored++;
     let found = 0;
     for (let index = first.indexOf("a"); index >= 0; index = first.indexOf("a", index + 1)) found++;
     const [twin, nearTwin] = ["éaéa".repeat(50000), "éa".repeat(99999) + "aé"];
     let shared = 0;
     while (first[shared] === twin[shared] && twin[shared] === nearTwin[shared]) shared++;
     return [mirrored, found, shared];`,
  );
  expect(result).toEqual([200000, 100000, 199998]);
});

testOnEngines("a locale whose rules are missing is refused", "pandoc", async (engine) => {
  const result = await resultOf(
    engine,
    `const locale: string = "sv"; try { return "ä".localeCompare("z", locale); } catch (error) { return String(error); }`,
  );
  expect(result).toBe('RangeError: localeCompare does not have the rules of the locale "sv". Leave the locale out.');
});

testOnEngines("a collation whose rules are missing is refused", "pandoc", async (engine) => {
  const result = await resultOf(
    engine,
    `try { return "ä".localeCompare("af", "de", { collation: "phonebk" }); } catch (error) { return String(error); }`,
  );
  expect(result).toBe(
    'RangeError: localeCompare does not have the rules of the collation "phonebk". Leave the option out.',
  );
});

testOnEngines("a search is refused for the characters that have rules of their own", "pandoc", async (engine) => {
  const result = await resultOf(
    engine,
    `return [["de", "ä"], ["en", "ä"], ["en", "أ"], ["en-US-posix", "a"], ["fre-124", "a"]].map(([locale, text]) => {
       try { return text.localeCompare("af", locale, { usage: "search" }); } catch (error) { return (error as Error).name; }
     });`,
  );
  expect(result).toEqual(["RangeError", -1, "RangeError", "RangeError", "RangeError"]);
});
