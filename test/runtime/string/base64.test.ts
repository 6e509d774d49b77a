import fc from "fast-check";
import { test } from "vitest";
import { compareWithNode, describeLikeNode } from "../../helpers/differential.js";

describeLikeNode("atob and btoa", {
  "each length gets its padding": `["", "a", "ab", "abc", "abcd"].map((text) => btoa(text))`,
  "a character up to U+00FF is one byte": `[btoa("é\\0ÿ"), atob("6QD/"), atob("6QD/").charCodeAt(2)]`,
  "a character above U+00FF is refused": `btoa("Ā")`,
  "white space and missing padding are allowed": `[atob(" YW\\nJj ZA"), atob("YQ ==")]`,
  "the usual detour encodes any text": `
    const encoded = btoa(unescape(encodeURIComponent("日本 é 😀")));
    return [encoded, decodeURIComponent(escape(atob(encoded)))];
  `,
  "they are callbacks, and convert what is no string": `[["YQ==", "Yg=="].map(atob), btoa(12 as any)]`,
  "a filter's own function hides the builtin": `
    const atob = (text: string) => text + "!";
    return atob("a");
  `,
});

test("atob takes and refuses what Node does", async () => {
  const texts = fc.sample(fc.string({ unit: fc.constantFrom(..."Aa9+/z9Q= -"), maxLength: 9 }), {
    seed: 1,
    numRuns: 300,
  });
  // Node 20 lets some misplaced padding through, which the standard refuses.
  const inputs = texts.filter((text) => !/=.*[^= ]/.test(text)).map((text) => [text]);
  await compareWithNode("(text: string) => [atob(text), btoa(atob(text))]", inputs);
});
