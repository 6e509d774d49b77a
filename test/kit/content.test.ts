import { expect } from "vitest";
import { render, testOnEngines } from "../helpers/engines.js";
import { describeCases } from "./probe.js";

const prelude = `
  const sections = () => kit.indexSections(read("# A\\n\\na\\n\\n## B\\n\\nb\\n\\n::: {#d}\\n### C\\n\\nc\\n:::\\n\\n# E\\n\\ne").blocks);
  const section = (identifier: string) => sections().get(identifier)?.map((block) => text(block)).join(" ") ?? "none";
  const filled = (content: string, code = pandoc.CodeBlock("")) => {
    kit.setCodeText(code, content);
    return [code.text, code.attributes.shortcodes ?? "unset"];
  };`;

describeCases(
  "sections and code",
  "pandoc",
  [
    ["a section runs to the next heading of its level", "section('a')", "A a B b Cc"],
    ["a section ends at a higher heading", "section('b')", "B b Cc"],
    ["the last section runs to the end", "section('e')", "E e"],
    ["a div is a section, and ends those inside it", "[section('d'), section('c')]", ["Cc", "C c"]],
    ["an unknown identifier gives nothing", "section('x')", "none"],
    ["the index lists headings and divs", "sections().identifiers", ["a", "b", "d", "e", "c"]],
    ["code loses only the newlines at its end", "filled('\\n a \\n\\n')", ["\n a ", "unset"]],
    ["code that shows a shortcode is not expanded", "filled('{{< meta a >}}')", ["{{< meta a >}}", "false"]],
    [
      "a block's own setting for shortcodes stays",
      "filled('{{< meta a >}}', pandoc.CodeBlock('', { shortcodes: 'true' }))[1]",
      "true",
    ],
    ["no heading is hidden outside Quarto", "kit.chapterHeading(pandoc.Meta({ book: true })) === undefined", true],
  ],
  { prelude },
);

testOnEngines("chapterHeading gives the heading that Quarto made a title of", "quarto >= 1.9", async (engine) => {
  const files = {
    "_quarto.yml": "project: {type: book}\nbook: {title: B, chapters: [index.qmd]}\n",
    "index.qmd": "\ufeff---\r\nauthor: A\r\n---\r\n\r\n# Café {.draft}\r\n\r\nText.\r\n",
    "show.ts": `
      import { chapterHeading, perDocument } from "tsfilter";
      export default perDocument(({ meta }) => {
        const heading = chapterHeading(meta);
        const found = heading === undefined ? "none" : \`\${pandoc.utils.stringify(heading)}:\${heading.classes.join()}\`;
        return { Str: ({ text }) => (text === "Text." ? pandoc.Str(found) : undefined) };
      });`,
  };
  const result = await render({ engine, files, filters: ["show.ts"], input: ".", to: "html", standalone: true });
  const [, page] = Object.entries(result.files).find(([name]) => name.endsWith("_book/index.html"))!;
  expect(String(page)).toContain("<p>Café:draft</p>");
});
