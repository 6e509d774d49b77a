import { applyRewrites, balanced, outsideCode, type Rewrite } from "./rewrites.js";

const content = balanced("[", "]");
const string = String.raw`"(?:[^"\\]|\\.)*"`;

const text: Rewrite[] = [
  [/(?<!\\)([\])]);/g, "$1"],
  [/’/g, "'"],
  [/—/g, "---"],
  [/–/g, "--"],
  [/(?<=[^\n\\])\\=/g, "="],
  [/ \\\n */g, " \\ "],
  [/#cite\(<([^<>]+)>\)/g, "@$1"],
  [/#divider\(\)/g, "#horizontalrule"],
  [/#blockquote\[/g, "#quote(block: true)["],
  [new RegExp(String.raw`^( */ .+: )#block\[\n(${content})\n *\]`, "gm"), "$1$2"],
];

const images: Rewrite[] = [
  [new RegExp(String.raw`(image\(${string}[^"()]*), alt: ${string}`, "g"), "$1"],
  [new RegExp(String.raw`#box\(((?:(?:width|height): [^,]+, )+)image\((${string})\)\)`, "g"), "#image($2, $1)"],
  [new RegExp(String.raw`#box\((image\(${string}[^()]*\))\)`, "g"), "#$1"],
  [new RegExp(String.raw`#figure\(\[#(image\(${string}[^()]*\))\]`, "g"), "#figure($1"],
  [new RegExp(String.raw`(image\(${string}[^()]*), \)`, "g"), "$1)"],
  [/((?:width|height): \d+)\.0(?=[%a-z])/g, "$1"],
];

const tables: Rewrite[] = [
  [/align: \(col, row\) => (\([^()]*\))\.at\(col\)/g, "align: $1"],
  [/^ *(?:inset: 6pt,|table\.hline\(\),|, kind: table)\n/gm, ""],
  [/table\.header\((.*,)\),$/gm, "$1"],
  [/(?<=\],)\n *(?=\[)/g, " "],
  [/^ +(?=align\(center\)\[#table\(|columns: |align: |\[.*\],$|\)\]?$|, caption: )/gm, ""],
];

export function normalizeTypst(typst: string): string {
  const rewrites = [...text, ...images, ...tables];
  return outsideCode(typst, /^ *(`{3,}).*\n[^]*?^ *\1$/gm, (part) => applyRewrites(part, rewrites));
}
