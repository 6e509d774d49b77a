import { describeLikeNode } from "../../helpers/differential.js";

const messageOf = (expression: string) =>
  `try { return ${expression}; } catch (error) { return (error as Error).name + ": " + (error as Error).message; }`;

describeLikeNode("positions", {
  "length counts characters": `
    ["".length, "abc".length, "élan".length, "日本語".length]
  `,
  "an index gives a character or undefined": `
    ["élan"[0], "élan"[3], "élan"[4], "élan"[-1], "élan"[1.5], "élan"[NaN], "élan"[Infinity]]
  `,
  "a spread gives whole characters": `
    [..."naïve 😀"]
  `,
  "at counts from either end": `
    ["стол".at(-1), "стол".at(4), "стол".at(-5), "стол".at(1.9), "стол".at(NaN), "стол".at(-Infinity)]
  `,
  "charAt gives an empty string out of range": `
    ["стол".charAt(1), "стол".charAt(-0.5), "стол".charAt(9), "стол".charAt(-1)]
  `,
  "charCodeAt and codePointAt": `
    ["é".charCodeAt(0), "é".charCodeAt(1), "😀".codePointAt(0), "a".codePointAt(1), "a".charCodeAt(-1)]
  `,
  "slice counts from either end": `
    ["élan".slice(0, 1), "élan".slice(-3), "élan".slice(2, 1), "élan".slice(), "élan".slice(-Infinity, Infinity)]
  `,
  "substring swaps and clamps its arguments": `
    ["élan".substring(3, 1), "élan".substring(-4, NaN), "élan".substring(Infinity, 2), "élan".substring(9, 12)]
  `,
  "substr takes a length": `
    ["élan".substr(-3, 2), "élan".substr(1), "élan".substr(1, -1), "élan".substr(-Infinity, Infinity)]
  `,
});

describeLikeNode("searching", {
  indexOf: `
    ["ñañaña".indexOf("ña", 1), "ñaña".indexOf("x"), "ñaña".indexOf("", 9), "a.b".indexOf("."), "".indexOf("")]
  `,
  lastIndexOf: `
    ["ñañaña".lastIndexOf("ña"), "ñañaña".lastIndexOf("ña", 3), "ñaña".lastIndexOf("ña", -4), "ña".lastIndexOf("")]
  `,
  "lastIndexOf with odd positions and empty strings": `
    ["ñaña".lastIndexOf("a", NaN), "ñaña".lastIndexOf("", 1), "a".lastIndexOf("abc"), "".lastIndexOf("")]
  `,
  includes: `
    ["100%".includes("%"), "éa".includes("é", 1), "".includes(""), "a".includes("", 5)]
  `,
  startsWith: `
    ["élan".startsWith("é"), "élan".startsWith("la", 1), "élan".startsWith(""), "é".startsWith("éé")]
  `,
  endsWith: `
    ["voilà".endsWith("à"), "voilà!".endsWith("à", 5), "a".endsWith(""), "a".endsWith("ba"), "ab".endsWith("a", -1)]
  `,
});

describeLikeNode("trimming and building", {
  "trim removes Unicode spaces and cuts no character": String.raw`
    ["voilà".trim(), "стол".trim(), "Р".trim(), " \t\n".trim(), "\u00a0\ufeff a\u2003\u3000".trim()]
  `,
  "trimStart and trimEnd": String.raw`
    [" a ".trimStart(), " a ".trimEnd(), " a ".trimLeft(), " a ".trimRight(), "\u200b\u0085\u180e".trim()]
  `,
  "padStart and padEnd count characters": `
    ["é".padStart(3), "é".padEnd(6, "ab·"), "abc".padStart(2), "a".padEnd(5, ""), "5".padStart(3.9, "0")]
  `,
  "repeat converts its count": `
    ["é".repeat(3), "a".repeat(0), "a".repeat(2.9), "".repeat(2 ** 40), "a".repeat(NaN), "a".repeat(-0.5)]
  `,
  "repeat refuses a negative count": messageOf(`"a".repeat(-1)`),
  "repeat refuses an endless count": messageOf(`"a".repeat(Infinity)`),
  "repeat refuses too long a result": messageOf(`"ab".repeat(2 ** 30)`),
  "padEnd refuses too long a result": messageOf(`"a".padEnd(Infinity)`),
  "concat on a missing string throws": `
    const words: string[] = [];
    return words[0].concat("a");
  `,
  "toString on a missing string throws": `
    const words: string[] = [];
    return words[0].toString();
  `,
  "concat, toString and valueOf": `
    ["a".concat(), "a".concat("b", "c"), "a".toString(), "a".valueOf()]
  `,
  "fromCharCode joins surrogate pairs": `
    [String.fromCharCode(), String.fromCharCode(72, 233, 65.9), String.fromCharCode(0xd83d, 0xde00)]
  `,
  "fromCharCode wraps its arguments": `
    [String.fromCharCode(-1), String.fromCharCode(NaN), String.fromCharCode(2 ** 32 + 65)]
  `,
  "fromCharCode undoes charCodeAt": `
    String.fromCharCode("😀".charCodeAt(0), ..."😀".length > 1 ? ["😀".charCodeAt(1)] : [])
  `,
  "fromCodePoint covers the whole range": `
    String.fromCodePoint(0, 0x41, 0x1f600, 0x10ffff)
  `,
  "fromCodePoint refuses a fraction": messageOf(`String.fromCodePoint(1.5)`),
  "fromCodePoint refuses a number past Unicode": messageOf(`String.fromCodePoint(0x110000)`),
  "String.raw as a tag": `
    String.raw\`\\d+\\n\${1 + 1}\\\\\${[1, 2]}\`
  `,
  "String.raw as a function": `
    [String.raw({ raw: ["a", "b", "c"] }, 1), String.raw({ raw: "xéz" }, 0, 1, 2), String.raw({ raw: [] })]
  `,
  "String.raw takes an array-like": `
    String.raw({ raw: { length: 2, 0: "a", 1: "b" } }, 1)
  `,
  "the HTML methods": `
    ["a".bold(), "a".link('"x"'), "a".fontsize(4), "a".anchor("n"), "a".fixed(), "a".sup()]
  `,
});

describeLikeNode("replace and split with a string", {
  "Lua's special characters are plain text": `
    ["a.b.c".replace(".", "%1"), "a.b.c".replaceAll(".", "%"), "abc".replace("x", "y"), "aaa".replaceAll("aa", "b")]
  `,
  "a template's dollar signs are expanded": `
    "abc".replace("b", "[$$|$&|$\`|$'|$1|$0|$<x>|$]")
  `,
  "an empty string matches between characters": `
    ["éa".replace("", "-"), "éa".replaceAll("", "-"), "".replaceAll("", "-")]
  `,
  "a replacer gets the match, the index and the subject": `
    "éxéx".replaceAll("x", (match, index, text) => match + index + text + "$&")
  `,
  "split keeps empty parts": `
    ["a,b,,".split(","), "".split(","), "".split(""), "élan".split(""), "a→b".split("→"), "a.b".split(".")]
  `,
  "split takes a limit": `
    [
      "a b c".split(" ", 2),
      "a b".split(" ", 0),
      "a b".split(" ", -1),
      "abc".split("", 2),
      "a b".split(" ", 2 ** 32 + 1),
    ]
  `,
});

describeLikeNode("case", {
  "letters beyond ASCII change, some into several": `
    ["élan".toUpperCase(), "ÉLAN".toLowerCase(), "Straße".toUpperCase(), "ﬁn".toUpperCase(), "İ".toLowerCase()]
  `,
  "a final sigma has its own form": String.raw`
    ["ΟΔΟΣ", "Σ", "ΟΔΟΣ ΣΟΦΟΣ.", "ΑΣ'Α", "Α.Σ", "ΑΣΣ", "1Σ", "Α\u0345Σ\u0345"].map((word) => word.toLowerCase())
  `,
  "the default locale": `
    ["é".toLocaleUpperCase(), "É".toLocaleLowerCase(), "i".toLocaleUpperCase("en-US")]
  `,
  "Turkish has two kinds of i": String.raw`
    ["istanbul ı".toLocaleUpperCase("tr"), "ISPARTA İ I\u0307".toLocaleLowerCase(["tr-TR"])]
  `,
  "Greek capitals lose their accents": `
    ["el"].map((locale) => "άδικος, ή Μάιος; ᾨδῇ ρωμέικα ΐ é".toLocaleUpperCase(locale))
  `,
  "Lithuanian keeps the dot of an i": String.raw`
    ["lt"].map((locale) => [
      "ÌĮ\u0301 J\u0303 I".toLocaleLowerCase(locale),
      "i\u0307\u0300 ż".toLocaleUpperCase(locale),
    ])
  `,
});

describeLikeNode("normalize", {
  "it composes and decomposes": String.raw`
    ["e\u0301".normalize(), "é".normalize("NFD"), "ﬁ²".normalize("NFKC"), "한글".normalize("NFD").normalize("NFC")]
  `,
  "each form orders marks as in Node": String.raw`
    ["NFC", "NFD", "NFKC", "NFKD"].map((form) => "\u1e9b\u0323 q\u0307\u0323 \u212b \u0958".normalize(form))
  `,
  "an unknown form throws": messageOf(`"a".normalize("nfc")`),
});

const sorted = (words: string, rest = "") =>
  `${JSON.stringify(words)}.split("|").sort((a, b) => a.localeCompare(b${rest}))`;

describeLikeNode("localeCompare", {
  "accents, case and punctuation": sorted(
    "zebra|Äpfel|apple|Apple|éclair|Eclair|Zoo|_a|10|9|a b|ab|a-b|côte|coté|cote|côté",
  ),
  "ligatures and special letters": sorted(
    "Straße|Strasse|Strand|Strauß|æon|aeon|afar|Øre|ore|oz|Łódź|lodz|Lyon|þorn|Œuvre|offer|ﬁn|fin|fio",
  ),
  "Cyrillic, Greek and East Asian scripts": sorted(
    "ёж|еж|Ель|йод|иск|Яма|ωμέγα|Άλφα|zulu|한글|가|カナ|かな|がな|中|😀|$|€",
  ),
  "the numeric option": sorted(
    "ch10|ch2|Ch1|ch1.10|ch1.9|ch|ch0|ch100000000000000000000",
    `, undefined, { numeric: true }`,
  ),
  "Han, compatibility and supplementary characters": sorted(
    "中|文|一|丁|㐀|𠀀|龍|⼀|㊀|㍿|株式会社|株|㌀|アパート|𐐀|𐐨|𝐀|a|b|𓀀|\ue000|\ufffd",
  ),
  "Arabic, Thai, Lao, Bengali and Tibetan": sorted(
    "أب|اب|آب|إب|ؤ|و|ئ|ي|ﻻ|لا|ﷲ|الله|เก|กา|ขา|แก|ເກ|ກາ|ຂ|কো|কৌ|কে|কেক|ཀཱི|ཀི|ཀུ|col·la|colla|colma",
  ),
  emoji: sorted("😀|😃|❤️|❤|👍🏽|👍|🇩🇪|🇫🇷|☺|#️⃣|🦄|z|1"),
  "the numeric option with digits of other scripts": sorted(
    "ch١٠|ch٩|ch8|ch１１|ch१2|ch²|ch007",
    `, undefined, { numeric: true }`,
  ),
  "capitals first": sorted("b|a|B|A", `, "en", { caseFirst: "upper" }`),
  "ignored punctuation": sorted("a-c|ab|a d|(aa)", `, ["de"], { ignorePunctuation: true }`),
  "each sensitivity": `
    (["base", "accent", "case", "variant"] as const).map((sensitivity) =>
      ["a", "á", "A", "Á", "b"].map((other) => "a".localeCompare(other, undefined, { sensitivity })),
    )
  `,
  "equivalent sequences are equal": String.raw`
    ["ä\u0323".localeCompare("a\u0323\u0308"), "\u212b".localeCompare("Å"), "й".localeCompare("и\u0306")]
  `,
  "empty strings and leading zeros": `
    ["".localeCompare(""), "".localeCompare("a"), "01".localeCompare("1", "en", { numeric: true })]
  `,
});

const nameOf = (expression: string) => `try { return ${expression}; } catch (error) { return (error as Error).name; }`;

describeLikeNode("locale tags", {
  "old and three-letter codes compare": `
    ["ger", "fre-FR", "in", "dut"]
      .map((locale) => "a".localeCompare("B", locale))
      .concat("a".localeCompare("B", "eng"))
  `,
  "three-letter codes choose a language's casing": `
    ["tur", "AZE-Latn", "azj", "gre", "ell", "lit"].map((locale) => [
      "iά".toLocaleUpperCase(locale),
      "IÌ".toLocaleLowerCase(locale),
    ])
  `,
  "malformed tags throw": `
    ("|e|en_US|tr-|x-a|root|abcde|en-US-US|en-u|en-a-bb-a-cc|de-1996-1996|de-CH-1996|tr-x|tr-x-a-u|é|tr-t-12|tr-t-de-m0-abc|" +
    "tr-t-m0|tr-u-a1|tr-u-abc-kn-co-eor|en-abc|tr-Latn-419|tr--TR|tr-abcdefghi").split("|").map((locale) => { ${nameOf(`"i".toLocaleUpperCase(locale)`)} })
  `,
  "lists and other values are converted or refused": `
    ([[], ["en", "x_"], [1], 1, {}, "de-x-u-a", "fr-Latn-CA", "en-"] as any[]).map((locales) =>
    [() => "a".localeCompare("B", locales), () => "I".toLocaleLowerCase(locales)].map((run) => { ${nameOf("run()")} }))
  `,
});

describeLikeNode(
  "localeCompare's options",
  [
    ...[
      `{ usage: "x" }`,
      `{ usage: "search", sensitivity: "base" }`,
      `{ localeMatcher: "x" }`,
      `{ localeMatcher: "best fit" }`,
    ],
    ...[
      `{ caseFirst: true }`,
      `{ caseFirst: false }`,
      `{ sensitivity: "" }`,
      `{ sensitivity: ["base"] }`,
      `{ collation: "x" }`,
    ],
    ...[`{ collation: "abc-def" }`, `{ numeric: "false" }`, `{ numeric: 0 }`, `{ ignorePunctuation: 1 }`, `1`],
  ],
  {
    wrap: (options) =>
      messageOf(`["É9", "É10", "-z"].map((other) => "e10".localeCompare(other, "en", ${options} as any))`),
  },
);

describeLikeNode("URIs", {
  encoding: `
    [encodeURIComponent("a b/é?😀&~*'()%"), encodeURI("http://x/a b?é=[1]#%"), encodeURIComponent(1.5)]
  `,
  decoding: `
    [decodeURIComponent("a%20b%2f%C3%a9+%25ab"), decodeURI("%2f%23%20%C3%A9%2541")]
  `,
  "a malformed sequence throws": ["%", "%4", "%zz", "%C3", "%C3x%A9", "%C0%80", "%ED%A0%80", "%F4%90%80%80", "%80"].map(
    (text) => messageOf(`decodeURIComponent("${text}")`),
  ),
  "escape and unescape": `
    [escape("a é€😀@"), unescape("%E9%u20AC%uD83D%uDE00%u12%zz%41f")]
  `,
});
