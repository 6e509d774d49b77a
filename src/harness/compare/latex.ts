import { applyRewrites, balanced, outsideCode, type Rewrite } from "./rewrites.js";

const group = balanced("{", "}");

const anchors: Rewrite[] = [
  [/\\hypertarget\{[^{}]*\}\{%\n(\\label\{[^{}]*\})\}/g, "\\phantomsection$1"],
  [new RegExp(String.raw`\\hypertarget\{[^{}]*\}\{%\n(${group})\}`, "g"), "$1"],
  [/\\leavevmode\\vadjust pre\{\\hypertarget\{([^{}]*)\}\{\}\}%/g, "\\phantomsection\\label{$1}"],
  [/(?:\\protect)?\\hypertarget\{([^{}]*)\}\{\}/g, "\\phantomsection\\label{$1}"],
  [/\\protect\\phantomsection/g, "\\phantomsection"],
  [/\\protect\\hyperlink\{([^{}]*)\}/g, "\\hyperref[$1]"],
  [/\n\n(\\end\{figure\})/g, "\n$1"],
];

const images: Rewrite[] = [
  [new RegExp(String.raw`\\pandocbounded\{(${group})\}`, "g"), "$1"],
  [new RegExp(String.raw`(\\includegraphics\[[^\]{}]*?),?alt=\{${group}\}`, "g"), "$1"],
  [/(\\includegraphics\[[^\]]*?),?keepaspectratio/g, "$1"],
  [/\\includegraphics\[\]/g, "\\includegraphics"],
  [/(\\includegraphics\[[^\]]*?)\\textwidth/g, "$1\\linewidth"],
];

const tables: Rewrite[] = [
  [/\{\\def\\LTcaptype\{\w*\}.*\n(\\begin\{longtable\}[^]*?\\end\{longtable\})\n\}/g, "$1"],
  [/(\\(?:top|mid|bottom)rule)(?:\\noalign\{\}|\(\))/g, "$1"],
  [/\\bottomrule\n(?:\\endlastfoot\n|(?=\\end\{longtable\}))/g, ""],
  [/\(\\columnwidth - /g, "(\\linewidth - "],
];

const text: Rewrite[] = [
  [/\\sout\{/g, "\\st{"],
  [/\\uline\{/g, "\\ul{"],
  [/\\hspace\*\{0\.333em\}/g, "~"],
  [/\\strut (?=~)/g, ""],
  // Each release colours code a little differently.
  [new RegExp(String.raw`\\[A-Za-z]+Tok\{(${group})\}`, "g"), "$1"],
];

export function normalizeLatex(latex: string): string {
  const rewrites = [...anchors, ...images, ...tables, ...text];
  return outsideCode(latex, /\\begin\{(verbatim|lstlisting)\}[^]*?\\end\{\1\}/g, (part) =>
    applyRewrites(part, rewrites),
  );
}
