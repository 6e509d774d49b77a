import { expect, test } from "vitest";
import type { RenderOptions } from "../../../src/harness/index.js";
import { describeOnEngines, render, testOnEngines } from "../../helpers/engines.js";
import { makeFolder, runToSuccess } from "../../helpers/project.js";
import { allInOneLua, elements, fence, includeBlock, textOf, tree } from "../support.js";

type Files = Record<string, string>;

/** The document with its files pasted in. */
function pasted(text: string, files: Files): string {
  return text.replace(/^<<\((.*)\)$/gm, (_, name) => pasted(files[name], files));
}

const USES = `Salt.[^s] See [the *map*], [it][THE  *map*], [Bob's way][], [Packing], [Été](x) and [été].[^s]

Left alone: \\[Packing\\] but [Packing], \`[Packing]\`, [sic], [*Packing*], \\[^s], [Packing][none], [^none], [Hidden] and [a [Packing] b].

![A map][pic]

Inline![small][pic] and $\\vel + \\norm{\\vel}$, not $\\velocity$.`;

const DEFINITIONS = `[^s]: From the sea, at $\\vel$.

    See [Packing].

[the *map*]: https://example.org/map "Map"
[Bob's way]: https://example.org/bob
[pic]: https://example.org/a.png

\`\`\`
[Hidden]: https://example.org/code
\`\`\`

Été
---`;

const MACROS = "\\newcommand{\\bold}[1]{\\mathbf{#1}}\n\\newcommand{\\vel}{\\bold{v}}\n\\def\\norm#1{\\|#1\\|}";

describeOnEngines("definitions across includes", "pandoc", (engine) => {
  const run = (source: string, files: Files, options: RenderOptions = {}) =>
    tree(engine, ["include-files"], { source, files, ...options });

  async function expectLikeOneFile(source: string, files: Files) {
    const common = { engine, args: ["--wrap=none", "--katex"] };
    const book = await render({ ...common, filters: ["include-files"], source, files });
    expect(book.output).toBe((await render({ ...common, source: pasted(source, files) })).output);
    return book;
  }

  const files = { "uses.md": USES, "defs.md": DEFINITIONS, "macros.md": MACROS, "head.md": "# Packing {#pack}" };

  test("the document uses those of included files, and no note counts as unused", async () => {
    const book = await expectLikeOneFile(`<<(macros.md)\n\n${USES}\n\n<<(defs.md)\n\n<<(head.md)`, files);
    expect(book.output).toContain('href="#pack"');
    expect(book).not.toWarn("Note with key");
  });

  test("an included file uses those of the document", async () => {
    await expectLikeOneFile(`${MACROS}\n\n<<(uses.md)\n\n${DEFINITIONS}\n\n# Packing`, files);
  });

  test("a file uses those of files at other depths", async () => {
    const nested = { ...files, "one.md": "<<(macros.md)\n\n<<(uses.md)", "two.md": "<<(head.md)\n\n<<(defs.md)" };
    await expectLikeOneFile("<<(one.md)\n\n<<(two.md)", nested);
  });

  test("GitHub's dialect shares links, and has none to headings", async () => {
    const parts = { "a.md": "[map] and [Packing]", "b.md": "# Packing\n\n[map]: https://example.org" };
    expect((await run("```include\na.md\nb.md\n```", parts, { from: "gfm" })).links).toEqual(["https://example.org"]);
  });

  test("examples are numbered through the book, and references follow", async () => {
    await expectLikeOneFile(
      "(@first) One.\n\n<<(a.md)\n\n(@last) Last.\n\nSee (@last), (@a)-(@c), @first and a typed (2).",
      {
        "a.md":
          "Then:\n\n(@a) A.\n(@) B.\n\nSee (@a), not (1), and (@last).\n\n<<(b.md)\n\n(@d) D.\n\nAs (@d) and @smith say.",
        "b.md": "Inner:\n\n(@c) C.\n\nAfter (@first) and (@c).",
      },
    );
  });

  test("a file's own definition wins, and then the nearest", async () => {
    const chapter = (name: string) => `${name}[^1] [site] $\\x$\n\n`;
    const definitions = (name: string) => `\\newcommand{\\x}{${name}}\n\n[^1]: Of ${name}.\n\n[site]: #${name}\n\n`;
    const { blocks, links } = await run(includeBlock("a.md\nb.md\nc.md") + definitions("top"), {
      "a.md": definitions("a") + chapter("a"),
      "b.md": `<<(b-notes.md)\n\n${chapter("b")}`,
      "b-notes.md": definitions("b"),
      "c.md": chapter("c"),
    });
    expect(elements(blocks, "Note").map(textOf)).toEqual(["Of a.", "Of b.", "Of top."]);
    expect(links).toEqual(["#a", "#b", "#top"]);
    expect(elements(blocks, "Math").map(({ c }) => c[1])).toEqual(["a", "b", "top"]);
  });

  test("a later file changes no macro of an earlier one", async () => {
    const parts = {
      "a.md": "$\\phi \\new$",
      "b.md": "\\renewcommand{\\phi}{p}\\newcommand{\\new}{n}",
      "c.md": "$\\phi$",
    };
    const { blocks } = await run(includeBlock("a.md\nb.md\nc.md"), parts);
    expect(elements(blocks, "Math").map(({ c }) => c[1])).toEqual(["\\phi n", "p"]);
  });

  test("a definition's paths and identifiers follow the file that has it", async () => {
    const { links, images } = await run(`# Notes\n\n${includeBlock("a/uses.md\nb/defs.md")}`, {
      "a/uses.md": "[map] [own] [Later notes][^n]",
      "b/defs.md": "# Later notes {#notes}\n\n[map]: map.pdf\n[own]: #notes\n\n[^n]: ![](n.png) here",
    });
    expect(links).toEqual(["b/map.pdf", "#notes-1", "#notes-1"]);
    expect(images).toEqual(["b/n.png"]);
  });

  test("another file's note goes through all the filters, and a heading that is left out is no target", async () => {
    const note = `[^n]: Shown.\n\n${(fence(".py include=a.py") + "::: key\nSecret.\n:::").replace(/^/gm, "    ")}`;
    const parts = { "sub/n.md": `::: key\n# Answers\n:::\n\n${note}`, "sub/a.py": "code" };
    const source = "[Answers][^n]\n\n<<(sub/n.md)";
    const result = await tree(engine, ["tsfilter"], { source, files: parts, args: ["-M", "tsfilter.remove=key"] });
    expect([result.code, result.links, result.paragraphs]).toEqual([["code"], [], ["[Answers]Shown.", "Shown."]]);
  });

  test("warns of a note that no file cites, and of a reference to an example that is left out", async () => {
    const result = await run("<<(a.md#b)", { "a.md": "# A\n\n(@x) X.\n\n# B\n\n(@) Like (@x).\n\n[^spare]: Spare." });
    expect(result).toWarn("The note [^spare] is defined in a.md, but no file cites it.");
    expect(result).toWarn("refers to example 1 of a.md, but leaves that example out");
  });

  test("include-auto does not count a heading in a div that has closed", async () => {
    const source = "# Top\n\n::: callout-note\n### Title\n\n<<(a.md)\n:::\n\n> #### Quoted\n\n<<(a.md)";
    const { headings } = await run(source, { "a.md": "# A" }, { args: ["-M", "include-auto"] });
    expect(headings).toEqual(["1 top", "3 title", "4 a", "4 quoted", "2 a-1"]);
  });
});

testOnEngines("a document from stdin uses definitions, and offers its headings", "native", async (engine) => {
  const lua = allInOneLua();
  const folder = makeFolder({ "f.lua": lua, "a.md": "[Top]\n\n[map]: #map\n\n[^n]: Note." });
  const output = runToSuccess([...engine.command, "-L", "f.lua"], folder, {}, "# Top\n\n[map] x[^n]\n\n<<(a.md)");
  expect(output.match(/href="[^"]*"/g)?.slice(0, 3)).toEqual(['href="#map"', 'href="#fn1"', 'href="#top"']);
});
