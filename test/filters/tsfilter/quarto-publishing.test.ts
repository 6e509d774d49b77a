import { expect, test } from "vitest";
import { fence } from "../support.js";
import { describeOnEngines, render } from "../../helpers/engines.js";
import { entriesOf, inOrder, markerIdsOf, numbered } from "../footnotes/notes.js";

const PAGE = `---
title: Title
author: Ann^[author]
geometry: margin=2cm
include-in-header: {text: "<style>@page { margin-left: 5cm }</style>"}
tsfilter: {footnotes: flat}
---

## Heading^[heading]

::: {.content-visible when-format="pdf"}
Not here^[hidden]
:::

::: {.content-visible when-format="pdf" when-format="html"}
Either^[either]
:::

[Nor here^[hidden]]{.content-hidden unless-meta="draft"}

::: callout-note
## Callout^[callout]
Body^[body]
:::

![Figure^[figure]](a.png){#fig-a}

::: {#tbl-a}
| a^[cell] |
|----------|
| b        |

Caption^[caption]
:::

::: panel-tabset
### Tab^[tab]
Content^[content]
:::

${fence(".eval", 'quarto.Callout{type = "tip", content = {pandoc.Para{meta.title[1], pandoc.Note "value"}}}')}
${fence(".eval", 'error("boom {{< meta title >}}")')}
`;

const NOTES = "author heading either callout body figure caption cell tab content value".split(" ");
const env = { TSFILTER_ALLOW: "eval" };

describeOnEngines("publishing", "quarto", (engine) => {
  test.each([
    ["the extension", { extension: true }],
    ["separate filters", { filters: ["eval", "footnotes", "margins"] }],
  ])("a page through %s", async (_, how) => {
    const result = await render({ engine, source: PAGE, env, standalone: true, ...how });
    expect(entriesOf(result.output)).toEqual(numbered(NOTES));
    expect(markerIdsOf(result.output)).toEqual(inOrder(NOTES));
    expect(result.output).toContain("callout-tip");
    expect(result.output).toContain("boom {{&lt; meta title &gt;}}");
    expect(result.output).toContain("@page { margin-top: 2cm; margin-right: 2cm; margin-bottom: 2cm; }");
    expect(result).toWarn("failed: boom");
  });

  test("the writer's papersize wins, though it is Quarto's default too", async () => {
    const source = "---\npapersize: letter\ntsfilter: {paper: a5}\n---\n\nText";
    const { output } = await render({ engine, source, extension: true, to: "latex", standalone: true });
    expect(output.match(/\w+paper,/g)).toEqual(["letterpaper,"]);
  });

  test("Typst gets the margins and the paper", async () => {
    const source = "---\ngeometry: margin=2cm\ntsfilter: {paper: b5}\n---\n\nText";
    const { output } = await render({ engine, source, extension: true, to: "typst", standalone: true });
    expect(output).toContain("margin: (bottom: 2cm,left: 2cm,right: 2cm,top: 2cm,)");
    expect(output).toContain('paper: "iso-b5"');
  });

  test("a book in one file has the page, its values and native notes", async () => {
    const files = {
      "_quarto.yml": [
        "project: {type: book}",
        "book: {title: Book, chapters: [index.qmd, part/one.qmd]}",
        "filters: [tsfilter]",
        "tsfilter: {footnotes: flat, margins: 1cm 2cm, paper: a5}",
      ].join("\n"),
      "index.qmd": "# Preface\n\nText^[one]\n",
      "part/one.qmd": `# One\n\n${fence(".eval include=sum.lua")}`,
      "part/sum.lua": '"Sum " .. 6 * 7',
    };
    // Quarto does not name the file that it makes of a book in LaTeX, which the harness takes for a failure.
    const options = { input: ".", to: "latex", extension: true, standalone: true, allowFailure: true };
    const result = await render({ engine, files, env, ...options });
    const output = String(Object.entries(result.files).find(([name]) => name.endsWith(".tex"))?.[1]);
    expect(output.match(/\w+paper,/g)).toEqual(["a5paper,"]);
    expect(output).toContain("[top=1cm,right=2cm,bottom=1cm,left=2cm]{geometry}");
    expect(output).toContain("\\footnote{one}");
    expect(output).toContain("Sum 42");
  });
});
