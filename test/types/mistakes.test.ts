import path from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { createProgram, root } from "./declarations.js";

/** Each mistake beside the nearest correct code, so that it is the mistake that fails and not the sample. */
const mistakes: Record<string, [wrong: string, right: string]> = {
  "a misspelt handler": ["defineFilter({ Heading: () => [] })", "defineFilter({ Header: () => [] })"],
  "a misspelt handler beside a right one": [
    "defineFilter({ Str: () => [], para: () => [] })",
    "defineFilter({ Str: () => [], Para: () => [] })",
  ],
  "a misspelt handler in a walk": ["para.walk({ Strr: () => [] })", "para.walk({ Str: () => [] })"],
  "a misspelt traversal": ['defineFilter({ traverse: "top-down" })', 'defineFilter({ traverse: "topdown" })'],
  "a Block returned for an Inline": [
    "defineFilter({ Str: (s) => pandoc.Para([s]) })",
    "defineFilter({ Str: (s) => pandoc.Emph([s]) })",
  ],
  "Blocks returned for an Inline": [
    "defineFilter({ Note: (n) => n.content })",
    "defineFilter({ Link: (l) => l.content })",
  ],
  "a Block returned for any Inline": ["defineFilter({ Inline: () => para })", "defineFilter({ Block: () => para })"],
  "a Block returned for Inlines": ["defineFilter({ Inlines: () => [para] })", "defineFilter({ Blocks: () => [para] })"],
  "a Block returned for an Inline, top-down": [
    'defineFilter({ traverse: "topdown", Str: () => skipChildren(para) })',
    'defineFilter({ traverse: "topdown", Div: () => skipChildren(para) })',
  ],
  "Blocks where Inlines belong": ["pandoc.Para(div.content)", "pandoc.Div(div.content)"],
  "Blocks assigned to Inlines": [
    "para.content = div.content",
    "para.content = para.content.filter((x) => x.t !== 'Space')",
  ],
  "a Block pushed onto Inlines": ["para.content.push(para)", "div.content.push(para)"],
  "a Note's text": ["note.text", "pandoc.utils.stringify(note.content)"],
  "a Note as a string": ["pandoc.Str(note)", "pandoc.Emph(note)"],
  "a Note's content as a string": ["note.content.toUpperCase()", "note.content.length"],
  "a field without narrowing": ["para.content[0].text", 'para.content.map((x) => (x.t === "Str" ? x.text : ""))'],
  "a field after the wrong narrowing": [
    'div.content.map((x) => x.t === "Para" && x.level)',
    'div.content.map((x) => x.tag === "Header" && x.level)',
  ],
  "a tag that cannot be there": ['para.content[0].t === "Para"', 'div.content[0].t === "Para"'],
  "changing a tag": ['para.t = "Para"', "para.content = 'text'"],
  "attributes on an element without any": ["para.classes", "div.classes"],
  "an Image's content": ['pandoc.Image("a", "b").content', 'pandoc.Image("a", "b").caption'],
  "a list of classes under `classes`": [
    'pandoc.Span("a", { classes: ["b"] })',
    'pandoc.Span("a", { id: "a", class: "b c", width: 2 })',
  ],
  "an attribute that may be absent": [
    "div.attributes.width.length",
    "div.attributes.width = undefined; delete div.attributes.height",
  ],
  "a named argument that may be absent": [
    "defineShortcodes({ a: ({ kwargs }) => kwargs.b.trim() })",
    "defineShortcodes({ a: ({ kwargs }) => Object.values(kwargs).map((value) => value.trim()) })",
  ],
  "a callout's appearance that is no text": [
    'quarto.Callout({ type: "tip", appearance: true })',
    'quarto.Callout({ type: "tip", appearance: div.attributes.appearance })',
  ],
  "metadata as a string": [
    "meta.title.toUpperCase()",
    'meta.title = "x"; meta.list = ["a", { b: 1, c: pandoc.Inlines("d") }]',
  ],
  "metadata that may be absent": ["pandoc.utils.stringify(meta.title)", 'pandoc.utils.stringify(meta.title ?? "")'],
  "blocks returned for the document": [
    "defineFilter({ Pandoc: (doc) => doc.blocks })",
    "defineFilter({ Pandoc: (doc) => pandoc.Pandoc(doc.blocks, doc.meta) })",
  ],
  "a boolean from a handler": [
    "defineFilter({ Str: (s) => s.text === 'a' && s })",
    "defineFilter({ Str: (s) => (s.text === 'a' ? 'b' : undefined), Emph() {} })",
  ],
  "stopping a typewise traversal": [
    "defineFilter({ Div: (d) => skipChildren(d) })",
    'defineFilter({ traverse: "topdown", Div: (d) => skipChildren(d), Note: () => skipChildren() })',
  ],
  "a misspelt constant": ['pandoc.Math("Inline", "x")', 'pandoc.Math(pandoc.InlineMath, "x")'],
  "a misspelt writer option": [
    'pandoc.write(pandoc.Pandoc([]), "html", { wrap: "none" })',
    'pandoc.write(pandoc.Pandoc([]), "html", { wrap_text: "none" })',
  ],
  "a callout's content as a list": [
    "defineFilter({ Callout: (c) => void c.content.length })",
    "defineFilter({ Callout: (c) => void quarto.utils.as_blocks(c.content).length })",
  ],
  "a Callout returned for an Inline": [
    'defineFilter({ Str: () => quarto.Callout({ type: "note" }) })',
    'defineFilter({ Div: () => quarto.Callout({ type: "note" }), Callout: (c) => c })',
  ],
  "a misspelt include location": ['quarto.doc.include_text("header", "")', 'quarto.doc.include_text("in-header", "")'],
  "a shortcode's argument that may be absent": [
    "defineShortcodes({ a: ({ args }) => args[0].trim() })",
    "defineShortcodes({ a: ({ args }) => args[0] ?? args.map((arg) => arg.trim()).join() })",
  ],
  "a shortcode's named argument that may be absent": [
    "defineShortcodes({ a: ({ kwargs }) => kwargs.b.trim() })",
    "defineShortcodes({ a: ({ kwargs }) => kwargs.colour ?? kwargs.color })",
  ],
  "a number from a shortcode": [
    "defineShortcodes({ a: () => 1 })",
    "defineShortcodes({ a: () => '1', b: () => para, c: () => div.content })",
  ],
  "an undeclared argument": [
    'withArguments({ kwargs: { a: { type: "number", default: 1 } } }, ({ kwargs }) => kwargs.b)',
    'withArguments({ kwargs: { a: { type: "number", default: 1 } } }, ({ kwargs }) => kwargs.a.toFixed())',
  ],
  "a declared argument that is not required": [
    'withArguments({ args: [{ name: "a", type: "number" }] }, ({ args: [a] }) => a.toFixed())',
    'withArguments({ args: [{ name: "a", type: "number", required: true }] }, ({ args: [a] }) => a.toFixed())',
  ],
};

const preamble = `import { defineFilter, defineShortcodes, skipChildren, withArguments } from "tsfilter";
declare const para: pandoc.Para, div: pandoc.Div, note: pandoc.Note, meta: pandoc.Meta;
`;
const samples = Object.values(mistakes).flat();
const fileOf = (sample: string) => `sample-${samples.indexOf(sample)}.ts`;
const program = createProgram(Object.fromEntries(samples.map((sample) => [fileOf(sample), preamble + sample])));

function errorsIn(sample: string): string[] {
  const file = program.getSourceFile(path.join(root, fileOf(sample)))!;
  expect(program.getSyntacticDiagnostics(file)).toEqual([]);
  return program
    .getSemanticDiagnostics(file)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
}

describe("does not compile", () => {
  test.each(Object.entries(mistakes))("%s", (_, [wrong, right]) => {
    expect(errorsIn(right)).toEqual([]);
    expect(errorsIn(wrong)).not.toEqual([]);
  });
});

test("no declaration uses `any`", () => {
  const places: string[] = [];
  for (const file of program.getSourceFiles().filter(({ fileName }) => fileName.includes("/src/types/"))) {
    const visit = (node: ts.Node): void => {
      if (node.kind === ts.SyntaxKind.AnyKeyword) places.push(`${file.fileName}:${node.pos}`);
      ts.forEachChild(node, visit);
    };
    visit(file);
  }
  expect(places).toEqual([]);
});
