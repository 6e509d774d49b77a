import { inflateRawSync } from "node:zlib";
import type { RenderOptions } from "../../src/harness/index.js";
import { compileSources } from "../helpers/compile.js";
import { render, type Engine } from "../helpers/engines.js";

export const fence = (attributes: string, body = "") => `\`\`\`{${attributes}}\n${body}${body && "\n"}\`\`\`\n\n`;
export const includeBlock = (files: string, attributes = "") => fence(`.include ${attributes}`.trim(), files);
export const lines = (...texts: string[]) => texts.map((text) => `${text}\n`).join("");

/** For a test that starts the engine itself. */
export const allInOneLua = () =>
  compileSources({ "all.ts": 'import { tsfilter } from "tsfilter/filters";\nexport default tsfilter();' });

export const WARN = ["-M", "tsfilter.on-error=warn"];

/** The elements of one type in pandoc's JSON, in reading order. */
export function elements(node: any, tag: string): any[] {
  if (typeof node !== "object" || node === null) return [];
  return [...(node.t === tag ? [node] : []), ...Object.values(node).flatMap((child) => elements(child, tag))];
}

export function textOf(node: any): string {
  if (Array.isArray(node)) return node.map(textOf).join("");
  if (node?.t === "Str") return node.c;
  if (node?.t === "Space" || node?.t === "SoftBreak") return " ";
  return typeof node === "object" && node !== null ? textOf(node.c) : "";
}

/** Renders to JSON, and picks out what the tests look at. */
export async function tree(engine: Engine, filters: string[], options: RenderOptions) {
  const result = await render({ engine, filters, to: "json", ...options });
  const { blocks, meta } = JSON.parse(result.output);
  const codeBlocks = elements(blocks, "CodeBlock").map(({ c: [[id, classes, attributes], text] }) => ({
    id,
    classes,
    attributes: Object.fromEntries(attributes),
    text,
  }));
  return {
    ...result,
    blocks,
    meta,
    codeBlocks,
    code: codeBlocks.map(({ text }) => text),
    paragraphs: elements(blocks, "Para").map(textOf),
    headings: elements(blocks, "Header").map(({ c: [level, [id]] }) => `${level} ${id}`),
    links: elements(blocks, "Link").map(({ c }) => c[2][0]),
    images: elements(blocks, "Image").map(({ c }) => c[2][0]),
    placeholders: elements(blocks, "Div")
      .filter(({ c }) => c[0][1].includes("tsfilter-error"))
      .map(textOf),
  };
}

/** A block in each place of Pandoc's Markdown where one may stand. */
export function inEveryContainer(block: string): { source: string; count: number } {
  const rows = block.trimEnd().split("\n");
  const prefixed = (first: string, rest: string) => rows.map((row, i) => (i === 0 ? first : rest) + row).join("\n");
  const rule = `+${"-".repeat(62)}+`;
  const places = [
    `- item\n\n${prefixed("  ", "  ")}`,
    `1. item\n\n${prefixed("   ", "   ")}`,
    `Term\n\n:   Meaning\n\n${prefixed("    ", "    ")}`,
    prefixed("> ", "> "),
    `::: box\n${rows.join("\n")}\n:::`,
    [rule, ...rows.map((row) => `| ${row.padEnd(61)}|`), rule].join("\n"),
    `Text.[^1]\n\n[^1]: Note.\n\n${prefixed("    ", "    ")}`,
  ];
  return { source: `${places.join("\n\n<!-- -->\n\n")}\n`, count: places.length };
}

/** The text of one file in a docx or an odt that pandoc wrote. */
export function zipEntry(archive: Buffer, name: string): string {
  const HEADER_BYTES = 30;
  const header = archive.indexOf(name) - HEADER_BYTES;
  const start = header + HEADER_BYTES + name.length + archive.readUInt16LE(header + 28);
  const data = archive.subarray(start, start + archive.readUInt32LE(header + 18));
  return (archive.readUInt16LE(header + 8) === 0 ? data : inflateRawSync(data)).toString();
}
