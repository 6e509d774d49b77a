import { beforeAll, expect, test } from "vitest";
import { describeOnEngines, render } from "../../helpers/engines.js";
import { fence, includeBlock, lines } from "../support.js";

const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
const count = (text: string, part: string) => text.split(part).length - 1;

const child = lines(
  ...["## Child {#sec-child}", "", "::: callout-tip", "## Child tip", "", "In {{< meta title >}}.", ":::", ""],
  ...["![A map](map.svg){#fig-map}", "", "See @fig-map and @sec-child. {{{< meta escaped >}}}", ""],
);
const files = {
  "a.txt": "root listing\n",
  "<img onerror=f()>*a*.txt": "named oddly\n",
  "tpl.txt": "{{< meta verbatim >}}\n",
  "sub/a.txt": "sub listing\n",
  "sub/map.svg": svg,
  "sub/_child.qmd": `${child}{{< snippet a.txt >}}\n\n{{< include _inner.qmd >}}\n\n## Other\n\nother text\n`,
  "sub/_simple.qmd": child,
  "sub/_inner.qmd": "inner text",
};

function expectWorkingChild(html: string) {
  expect(html).toMatch(/callout-tip callout-titled[^]*Child tip[^]*In Parent\./);
  expect(html).toContain('src="sub/map.svg"');
  expect(html).toMatch(/href="#fig-map"[^>]*>Figure&nbsp;1</);
  expect(html).toMatch(/href="#sec-child"[^>]*>(<span>)?Section/);
  expect(html).toContain("{{&lt; meta escaped &gt;}}");
}

describeOnEngines("the extension", "quarto", (engine) => {
  const everything = `${fence(".text include=a.txt")}<<(sub/_inner.qmd)\n\n${fence('.text exec="echo ran$((1+1))"')}::: hide\ngone\n:::\n`;
  const source =
    "---\ntitle: Parent\nnumber-sections: true\ntsfilter: {remove: hide}\n---\n\n" +
    includeBlock("sub/_child.qmd") +
    `::: callout-note\n${everything}:::\n\n::: panel-tabset\n## Tab\n\n${everything}:::\n\n` +
    fence('#lst-a .text include=tpl.txt lst-cap="Caption" filename="name.txt"') +
    fence('.text include=/sub/a.txt code-fold=true code-summary="Unfold"') +
    fence('.text .includeLink include="<img onerror=f()>*a*.txt" filename="<img onerror=f()>" code-fold=true') +
    fence(".text", "in code\n{{< snippet tpl.txt >}}") +
    "See @lst-a.\n\n{{< section sub/_child.qmd#other >}}\n";
  let html: string;
  beforeAll(async () => {
    html = (await render({ engine, source, files, filters: ["tsfilter"], env: { TSFILTER_ALLOW: "exec" } })).output;
  });

  test("a child's callouts, figures, cross-references and shortcodes work", () => {
    expectWorkingChild(html);
    expect([count(html, "sub listing"), count(html, "other text")]).toEqual([2, 2]);
  });

  test("every filter works in callouts and tabsets", () => {
    expect(["root listing", "inner text", "ran2", "gone"].map((text) => count(html, text))).toEqual([2, 3, 2, 0]);
  });

  test("a file's name stays text", () => {
    expect(html).toContain(">&lt;img onerror=f()&gt;*a*.txt</a>");
    expect(html).not.toMatch(/(?<!=")<img onerror/);
  });

  test("a listing has its file name, caption, cross-reference and fold, and shows shortcodes as they are", () => {
    expect(html).toMatch(/code-with-filename[^]*name\.txt/);
    expect(html).toMatch(/href="#lst-a"[^>]*>Listing&nbsp;1</);
    expect(html).toMatch(/<details class="code-fold">\s*<summary>Unfold[^]*sub listing/);
    expect(count(html, "{{&lt; meta verbatim &gt;}}")).toBe(2);
  });
});

describeOnEngines("without the all-in-one", "quarto", (engine) => {
  const front = "---\ncode-fold: true\ntitle: Parent\nnumber-sections: true\ntsfilter: {remove: hide}\n---\n\n";

  test("the shortcodes work by themselves", async () => {
    const source = `${front}## Other\n\n{{< section sub/_child.qmd >}}\n\n{{< snippet a.txt filename=name.txt >}}\n`;
    const { output } = await render({ engine, source, files, filters: [], extension: true });
    expectWorkingChild(output);
    expect(output).toMatch(/sub listing[^]*inner text[^]*id="other-1"[^]*code-with-filename[^]*root listing/);
    expect(count(output, '<details class="code-fold"')).toBe(2);
  });

  test("the single filters work at Quarto's default phase", async () => {
    const source = `${front}::: callout-note\n${includeBlock("sub/_simple.qmd")}${fence(".text include=a.txt")}:::\n\n::: {.callout-note .hide}\ngone\n:::\n`;
    const filters = ["divs", "include-files", "include-code"].map((path) => ({ path, at: "pre-quarto" }));
    const { output } = await render({ engine, source, files, filters });
    expectWorkingChild(output);
    expect([count(output, "root listing"), count(output, "gone")]).toEqual([1, 0]);
  });
});

describeOnEngines("a book", "quarto", (engine) => {
  const chapter = (title: string, body: string) => `# ${title}\n\n${body}`;
  const body = `${fence(".text include=a.txt")}${fence(".text include=/a.txt")}${includeBlock("parts/_p.qmd")}{{< snippet b.txt >}}\n\n${fence('.text exec="cat a.txt"')}`;
  const book = {
    "_quarto.yml": lines(
      ...["project: {type: book}", "book: {title: B, chapters: [index.qmd, one/ch.qmd]}", "filters: [tsfilter]"],
      "format: {html: default, latex: default}",
    ),
    "index.qmd": chapter("Start", "{{< snippet b.txt >}}\n"),
    "one/ch.qmd": chapter("One", body),
    "one/parts/_p.qmd": `${fence(".text include=a.txt")}![](map.png)\n`,
    "one/parts/map.png": "",
    "one/parts/a.txt": "textpart",
    "one/a.txt": "textchapter",
    "one/b.txt": "textsnippet",
    "a.txt": "textroot",
    "b.txt": "textindex",
  };
  const inChapter = ["textchapter", "textroot", "textpart", "textsnippet", "textchapter"];
  const build = async (to: string, ending: string, overrides = {}) => {
    const env = { TSFILTER_ALLOW: "exec" };
    const result = await render({
      engine,
      input: ".",
      files: { ...book, ...overrides },
      to,
      filters: [],
      extension: true,
      env,
      // Quarto does not name the file that it makes of a book in LaTeX.
      allowFailure: true,
    });
    return String(Object.entries(result.files).find(([name]) => name.endsWith(ending))?.[1]);
  };
  const texts = (output: string) => output.match(/text(chapter|root|part|snippet|index)/g);

  test("in HTML, a chapter's paths start beside it", async () => {
    const html = await build("html", "one/ch.html");
    expect(texts(html)).toEqual(inChapter);
    expect(html).toContain('src="parts/map.png"');
  });

  test("in a single file, the chapter gives the same", async () => {
    const latex = await build("latex", ".tex");
    expect(texts(latex)).toEqual(["textindex", ...inChapter]);
    expect(latex).toContain("{one/parts/map.png}");
  });

  test("so do the shortcodes by themselves", async () => {
    const latex = await build("latex", ".tex", {
      "_quarto.yml": book["_quarto.yml"].replace("filters: [tsfilter]\n", ""),
      "one/ch.qmd": chapter("One", "{{< snippet b.txt >}}\n\n{{< section parts/_p.qmd >}}\n"),
    });
    expect(texts(latex)).toEqual(["textindex", "textsnippet", "textpart"]);
    expect(latex).toContain("{one/parts/map.png}");
  });
});
