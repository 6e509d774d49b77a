import { baseFormat, isHtmlFormat } from "../formats.js";
import { normalizeHtml } from "./html.js";

/** Rewrites output so that what differs between engines and versions, and means nothing, is gone. */
export function normalize(output: string, format: string): string {
  const text = output.replace(/\r\n?/g, "\n");
  if (isHtmlFormat(format)) return normalizeHtml(text);
  if (baseFormat(format) === "native") return text.replace(/("(?:[^"\\]|\\.)*")|\s+/gs, "$1").replace(/,/g, ",\n");
  return text.trimEnd();
}
