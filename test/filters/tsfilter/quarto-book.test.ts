import { expect, test } from "vitest";
import { describeOnEngines, render } from "../../helpers/engines.js";
import { makeFolder, readFile, runToSuccess } from "../../helpers/project.js";
import { allInOneLua, fence, includeBlock, lines, zipEntry } from "../support.js";

const files = {
  "_quarto.yml": lines(
    "project: {type: book}",
    "book: {title: Book, author: A, chapters: [index.qmd, text/one.qmd, text/answers.qmd]}",
    "filters: [tsfilter]",
    "keep-typ: true",
    "include-auto: true",
    "reference-location: block",
    // Quarto rewrites these words to paths, because there are such folders.
    "tsfilter: {remove: solution, remove-from: [span, code, section], footnotes: flat, margins: 1in, paper: a5}",
  ),
  "index.qmd": "# Preface\n\n(@) First.\n",
  "text/one.qmd": lines(
    "# One\n",
    "Salt.[^s] See [the map], [Packing] and $\\vel$. [SECRET]{.solution}\n",
    includeBlock("_packing.md\n_definitions.md"),
    "(@last) Last.\n",
    "Compare (@mid) with (@last).\n",
    fence('.text exec="cat table.txt" output=markdown'),
    "See @tbl-t.\n",
    "## Marking {.solution}\n\nSECRET",
  ),
  "text/table.txt": "| a |\n|---|\n| 1 |\n\n: Made {#tbl-t}\n",
  "text/_packing.md": lines(
    "# Packing\n\n(@mid) Middle.^[Own.]\n\nListed:\n",
    `${fence(".python include=../code/a.py snippet=one")}1. Annotated.\n`,
    fence(".python include=../code/a.py lines=5 code-line-numbers=true"),
  ),
  "text/_definitions.md": "\\newcommand{\\vel}{\\omega}\n\n[^s]: From the sea.\n\n[the map]: https://example.org/map\n",
  "text/answers.qmd": "# Answers {.solution}\n\nSECRET\n",
  "code/a.py": lines("import os", "# ANCHOR: one", "x = 1  # <1>", "# ANCHOR_END: one", "y = 2"),
  "solution/a.txt": "",
};

describeOnEngines("a book of many files", "quarto >= 1.9", (engine) => {
  async function renderBook(to: string) {
    const options = {
      input: ".",
      extension: true,
      standalone: true,
      allowFailure: true,
      env: { TSFILTER_ALLOW: "exec" },
    };
    const result = await render({ engine, files, to, ...options });
    expect(result.stderr).not.toMatch(/warn/i);
    return (ending: string) => Object.entries(result.files).find(([name]) => name.endsWith(ending))![1];
  }

  test("in HTML", async () => {
    const file = await renderBook("html");
    const page = String(file("_book/text/one.html"));
    for (const text of [
      'href="https://example.org/map"',
      'href="#packing"',
      "\\omega",
      "Compare (1) with (2).",
      'href="#tbl-t"',
    ]) {
      expect(page).toContain(text);
    }
    expect(page).toContain('<section id="packing" class="level2"');
    expect(page).toMatch(/From the sea[^]*<h2[^]*Own\./);
    expect(page.match(/counter-reset: source-line [1-9]/g)).toEqual(["counter-reset: source-line 4"]);
    expect(page + file("_book/text/answers.html")).not.toContain("SECRET");
  });

  test("in docx", async () => {
    const docx = (await renderBook("docx"))(".docx");
    const xml = zipEntry(docx, "word/document.xml");
    const text = xml.replace(/<[^>]*>/g, "");
    for (const part of ["Compare (2) with (3).", "ω", "Line 1"]) expect(text).toContain(part);
    expect(text).not.toContain("SECRET");
    expect(zipEntry(docx, "word/footnotes.xml")).toContain("From the sea");
    expect(xml).toContain('<w:pgSz w:w="8391" w:h="11906"/>');
  });

  test("a reference document takes the page", async () => {
    const { bytes } = await render({ engine, source: "Text", to: "docx" });
    const options = {
      source: "---\nreference-doc: ref.docx\ntsfilter: {paper: a5}\n---\n\nText",
      files: { "ref.docx": bytes },
    };
    const result = await render({ engine, to: "docx", extension: true, ...options });
    expect(zipEntry(result.bytes, "word/document.xml").match(/<w:sectPr|w:w="8391"/g)).toEqual([
      "<w:sectPr",
      'w:w="8391"',
    ]);
    expect(Object.keys(result.files).filter((name) => name.includes("ref"))).toEqual([]);
  });

  test("odt takes the page", async () => {
    const { bytes } = await render({
      engine,
      source: "---\ntsfilter: {paper: a5}\n---\n\nText",
      to: "odt",
      extension: true,
    });
    expect(zipEntry(bytes, "content.xml")).toContain('fo:page-width="148mm"');
  });

  test("in Typst, whose template sets a page of its own", async () => {
    // The harness stops at the Typst source, but only the PDF shows which page has won.
    const lua = allInOneLua();
    const settings = files["_quarto.yml"].replace("[tsfilter]", "[{path: f.lua, at: pre-ast}]");
    const folder = makeFolder({ ...files, "_quarto.yml": settings, "f.lua": lua });
    runToSuccess([...engine.command, "render", "--to", "typst"], folder, { TSFILTER_ALLOW: "exec" });
    const sizes = readFile(folder, "_book/Book.pdf").match(/MediaBox ?\[[^\]]*/g);
    expect(new Set(sizes?.map((box) => box.match(/\d{3}(?=\.)/g)?.join(" by ")))).toEqual(new Set(["419 by 595"]));
    expect(readFile(folder, "index.typ")).toMatch(/Line 1[^]*start: 5/);
  });
});
