import { expect, test } from "vitest";
import { includeBlock } from "../support.js";
import { describeOnEngines, render } from "../../helpers/engines.js";
import { entriesOf, inOrder, markerIdsOf, numbered } from "./notes.js";

const marker = (n: number, id = `fnref${n}`) =>
  `<a href="#fn${n}" id="${id}" class="footnote-ref" role="doc-noteref"><sup>${n}</sup></a>`;
const back = (n: number) => `<a href="#fnref${n}" class="footnote-back" role="doc-backlink">↩︎</a>`;
const section = (entries: string) =>
  `<section id="footnotes" class="footnotes footnotes-end-of-document" role="doc-endnotes"><hr>${entries}</section>`;

const TWICE = "A[^a] b^[other] c[^a]\n\n[^a]: Same [@key].";

const EVERYWHERE = `---
title: Title^[title]
abstract: Short^[abstract]
---

# Heading^[heading]

A [link^[link] on](https://example.org) and a note^[outer^[inner]].

![Figure^[figure]](a.png)

| a^[head] | b        |
|----------|----------|
| c^[left] | d^[right] |

: Caption^[caption]

Term^[term]
: Meaning^[meaning]
`;

describeOnEngines("footnotes", "pandoc", (engine) => {
  const filters = ["footnotes"];

  test("writes flat paragraphs, and keeps the blocks of a longer note", async () => {
    const source = [
      "A[^a] b[^b] c[^c] d[^d]",
      "[^d]:",
      "[^a]: An *easy* one.",
      "[^b]: First.\n\n    Second.",
      "[^c]:\n    > Quoted.",
    ].join("\n\n");
    expect(await render({ engine, filters, source })).toRenderAs(
      `<p>A${marker(1)} b${marker(2)} c${marker(3)} d${marker(4)}</p>` +
        section(
          `<p id="fn1">1. An <em>easy</em> one. ${back(1)}</p>` +
            `<div id="fn2"><p>2. First.</p><p>Second. ${back(2)}</p></div>` +
            `<div id="fn3"><p>3.</p><blockquote><p>Quoted.</p></blockquote><p>${back(3)}</p></div>` +
            `<p id="fn4">4. ${back(4)}</p>`,
        ),
    );
  });

  test("numbers notes in reading order, each once", async () => {
    const { output } = await render({ engine, filters, source: EVERYWHERE, standalone: true, args: ["--toc"] });
    const texts = "title abstract heading link outer13 figure caption head left right term meaning inner".split(" ");
    expect(entriesOf(output)).toEqual(numbered(texts));
    expect(markerIdsOf(output)).toEqual(inOrder(texts));
    expect(output).toContain("<title>Title</title>");
    expect(output).toContain('alt="Figure"');
    expect(output).toContain(`link on</a>${marker(4)}`);
    expect(/<nav[^]*<\/nav>/.exec(output)?.[0]).toContain("display: var(--footnote-ref, none)");
  });

  test("gives a fragment no entry for a note in its metadata, and no empty section", async () => {
    expect(await render({ engine, filters, source: "---\ntitle: A^[b]\n---\n\nText" })).toRenderAs("<p>Text</p>");
  });

  test("gives a note that is cited twice two entries, or on request one", async () => {
    expect(entriesOf((await render({ engine, filters, source: TWICE })).output)).toHaveLength(3);
    const { output } = await render({ engine, filters, source: TWICE, args: ["-M", "tsfilter.merge-footnotes"] });
    expect(entriesOf(output)).toEqual(["1. Same [@key]. ↩︎ ↩︎2", "2. other ↩︎"]);
    expect(output).toContain(marker(1, "fnref1-2"));
    expect(output).toContain('href="#fnref1-2"');
  });

  test.each(["odt", "docx"])("reads %s", async (format) => {
    const source = "# Heading^[one]\n\nText[^a]\n\n[^a]: *Two*.\n\n    More.";
    const { bytes } = await render({ engine, filters, source, to: format });
    const { output } = await render({ engine, filters, input: `a.${format}`, files: { [`a.${format}`]: bytes } });
    expect(entriesOf(output)).toEqual(numbered(["one", "Two. More."]));
    expect(markerIdsOf(output)).toEqual(["fnref1", "fnref2"]);
  });

  test("follows --id-prefix, and has no roles in HTML 4", async () => {
    const { output } = await render({ engine, filters, source: "A^[b]", to: "html4", args: ['--id-prefix=x"'] });
    expect(output.match(/ id="[^"]*"/g)).toEqual(["fnref1", "footnotes", "fn1"].map((id) => ` id="x&quot;${id}"`));
    expect(output).not.toMatch(/role=|<section/);
  });

  test("takes an author's renderers", async () => {
    const filter = `
      import { footnotes } from "tsfilter/filters";
      export default footnotes({
        mergeFootnotes: true,
        renderMarker: ({ number, id, noteId }) => (number === 1 ? \`[\${id} to \${noteId}]\` : undefined),
        renderNote: ({ number, id, markerIds, content }) =>
          number === 1 ? [pandoc.Para(\`\${id} from \${markerIds.join()}\`), ...content] : undefined,
      });`;
    const source = TWICE.replace(" [@key]", "");
    expect(await render({ engine, source, files: { "own.ts": filter }, filters: ["own.ts"] })).toRenderAs(
      `<p>A[fnref1 to fn1] b${marker(2)} c[fnref1-2 to fn1]</p>` +
        section(`<p>fn1 from fnref1,fnref1-2</p><p>Same.</p><p id="fn2">2. other ${back(2)}</p>`),
    );
  });
});

describeOnEngines("footnotes", "native", (engine) => {
  test.each(["latex", "gfm", "revealjs", "json"])("leaves %s its own notes", async (to) => {
    const { output } = await render({ engine, source: "A^[b]", to });
    expect((await render({ engine, source: "A^[b]", to, filters: ["footnotes"] })).output).toBe(output);
  });

  test("is off in the all-in-one until asked for, and then covers included files", async () => {
    const files = { "a.md": "Child[^1]\n\n[^1]: two" };
    const options = { engine, filters: ["tsfilter"], files, source: `A^[one]\n\n${includeBlock("a.md")}B^[three]` };
    expect((await render(options)).output).toContain("<ol>");
    const { output } = await render({ ...options, metadata: { tsfilter: { footnotes: "flat" } } });
    expect(entriesOf(output)).toEqual(numbered(["one", "two", "three"]));
  });

  test("can be turned off, and refuses another style", async () => {
    const options = { engine, filters: ["footnotes"], source: "A^[b]" };
    expect((await render({ ...options, args: ["-M", "tsfilter.footnotes=native"] })).output).toContain("<ol>");
    await expect(render({ ...options, args: ["-M", "tsfilter.footnotes=flag"] })).rejects.toFailWith('not "flag"');
  });
});
