import { baseFormat, isHtmlFormat } from "../formats.js";
import { normalizeJson, normalizeNative } from "./ast.js";
import { normalizeHtml } from "./html.js";
import { normalizeLatex } from "./latex.js";
import { normalizeMarkdown, normalizePlain } from "./markdown.js";
import { normalizeTypst } from "./typst.js";

const normalizers: [RegExp, (text: string) => string][] = [
  [/^(latex|beamer)$/, normalizeLatex],
  [/^(markdown|commonmark|gfm)/, normalizeMarkdown],
  [/^plain$/, normalizePlain],
  [/^typst$/, normalizeTypst],
  [/^native$/, normalizeNative],
  [/^json$/, normalizeJson],
];

/** Rewrites output so that what differs between engines and versions, and means nothing, is gone. */
export function normalize(output: string, format: string): string {
  const text = output.replace(/\r\n?/g, "\n").trimEnd();
  if (isHtmlFormat(format)) return normalizeHtml(text);
  const normalizer = normalizers.find(([formats]) => formats.test(baseFormat(format)))?.[1];
  return normalizer ? normalizer(text) : text;
}
