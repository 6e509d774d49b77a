import { expect, test } from "vitest";
import { describeOnEngines } from "../../helpers/engines.js";
import { compiled, convert, makeVault, OWN_READER, readersOf, testCases, type Case } from "./support.js";

const list = (...items: string[]) => `<ul>${items.map((item) => `<li>${item}</li>`).join("")}</ul>`;
const table = (cell: string) =>
  `<table><thead><tr><th>a</th></tr></thead><tbody><tr><td>${cell}</td></tr></tbody></table>`;
const cite = (keys: string, text: string) => `<span class="citation" data-cites="${keys}">${text}</span>`;
const uri = (url: string) => `<a href="${url}" class="uri">${url}</a>`;
const NOTE = '<a href="/Note/">Note</a>';

const OBSIDIAN: Case[] = [
  ["a list directly below text", "Pack:\n- rope", `<p>Pack:</p>${list("rope")}`],
  [
    "a heading and a quote directly below text",
    "a\n# B\nc\n> d",
    '<p>a</p><h1 id="b">B</h1><p>c</p><blockquote><p>d</p></blockquote>',
  ],
  ["a table directly below text", "x\n| a |\n|--|\n| [[Note\\|Note]] |", `<p>x</p>${table(NOTE)}`],
  ["tabs in lists", "- a\n\t- b\n\t\t\t- c\n- d", list(`a${list(`b${list("c")}`)}`, "d")],
  [
    "a shallow indent under a number",
    "> 1. a\n> \t- b",
    `<blockquote><ol type="1"><li>a${list("b")}</li></ol></blockquote>`,
  ],
  ["code in an item", "- a\n\t```\n\t[[x]] #y\n\t```", list("a<pre><code>[[x]] #y</code></pre>")],
  ["indented code", "    [[x]] ==y==", "<pre><code>[[x]] ==y==</code></pre>"],
  ["a section between rules", "---\nkey: value\n\n---", "<hr /><p>key: value</p><hr />"],
  [
    "backslashes",
    "C:\\Users\\me\\Vault and \\*a\\* \\#b \\[\\[Note\\]\\]",
    "<p>C:\\Users\\me\\Vault and *a* #b [[Note]]</p>",
  ],
  ["line breaks", "a\nb", "<p>a<br />b</p>"],
  [
    "highlights",
    "==a **b**== c==d==e, x == y, ==z",
    "<p><mark>a <strong>b</strong></mark> c<mark>d</mark>e, x == y, ==z</p>",
  ],
  ["tags", "#a/b-c, #1984 x#y #été", '<p><span class="tag">#a/b-c</span>, #1984 x#y <span class="tag">#été</span></p>'],
  [
    "task states",
    "- [ ] a\n- [?] b",
    expect.stringMatching(/type="checkbox"[^>]*> ?a.*checked.*<span class="task" data-task="\?"><\/span> b/),
  ],
  [
    "bare addresses",
    "(https://a.org/x_y_(z)#t==), [https://b.org](https://c.org)",
    `<p>(${uri("https://a.org/x_y_(z)#t==")}), <a href="https://c.org">https://b.org</a></p>`,
  ],
  ["an address of mail", "a_b@c.org.", '<p><a href="mailto:a_b@c.org" class="email">a_b@c.org</a>.</p>'],
  ["a link's definition", "[a][b]\n\n[b]: https://c.org", '<p><a href="https://c.org">a</a></p>'],
  ["a wikilink before a colon", "[[Note]]: word", `<p>${NOTE}: word</p>`],
  ["braces in prose", "set {x=1} or f(y){.z}", "<p>set {x=1} or f(y){.z}</p>"],
  [
    "a video",
    "![](https://youtu.be/abc)",
    expect.stringContaining('<iframe src="https://www.youtube-nocookie.com/embed/abc"'),
  ],
  ["sound", "![[a.mp3]]", expect.stringContaining('<audio src="a.mp3"')],
  ["a comment in an address", "[a](https://b.org%%SECRET%%)", '<p><a href="https://b.org">a</a></p>'],
  ["a comment in a list", "- a\n- %%SECRET%%\n%%\n- SECRET\n%%\n- b `%%`", list("a", "b <code>%%</code>")],
  [
    "characters of several bytes before each construct, on a long line",
    `${"漢😀".repeat(50)} é%%SECRET é%% \`é%%\` é[[Note]]é ==é== #é。é https://a.org/é。é`,
    `<p>${"漢😀".repeat(50)} é <code>é%%</code> é${NOTE}é <mark>é</mark> <span class="tag">#é</span>。é ${uri("https://a.org/é")}。é</p>`,
  ],
  ["a line separator in a comment", "a %%SECRET\u2028SECRET%% b", "<p>a b</p>"],
  ["a run of backticks that is not closed", "``a %%SECRET%% ```b", "<p>``a ```b</p>"],
  [
    "brackets within a link's text and address",
    "[a [q] ==c==](https://d.org/(#e==f==)){.g}",
    '<p><a href="https://d.org/(#e==f==)" class="g">a [q] <mark>c</mark></a></p>',
  ],
  ["a comment around a definition", "[a]\n%%\n[a]: https://SECRET\n%%", "<p>[a]</p>"],
  [
    "a callout with a nested list",
    "> [!tip] T\n> - a\n> \t- b",
    expect.stringContaining(`<div class="callout-content">${list(`a${list("b")}`)}</div>`),
  ],
];

const PANDOC: Case[] = [
  [
    "citations",
    "@kim [p. 3] and [see @kim; [[@lee|Lee]]]",
    expect.stringMatching(/^<p><span class="citation" data-cites="kim">.* and .*"kim lee">\[see @kim; @lee\]/),
  ],
  [
    "a link to a work's note",
    "[[@lee]] [@lee](https://a.org) [-@kim]",
    `<p><a href="/@lee/">@lee</a> <a href="https://a.org">@lee</a> ${cite("kim", "[-@kim]")}</p>`,
  ],
  [
    "fenced divs and spans",
    "::: {.a #c}\n[x]{.b} `y`{#z}\n:::",
    '<div id="c" class="a"><p><span class="b">x</span> <code id="z">y</code></p></div>',
  ],
  ["a heading's attributes", "# A {#own .x}", '<h1 class="x" id="own">A</h1>'],
  ["raw blocks", "```{=html}\n<hr>\n```\n\n\\newpage", "<hr>"],
  ["definition lists", "Term\n: [[Note]]", `<dl><dt>Term</dt><dd>${NOTE}</dd></dl>`],
  [
    "grid tables",
    "+------------+\n| a          |\n+============+\n| - [[Note]] |\n+------------+",
    expect.stringContaining(`<td>${list(NOTE)}</td>`),
  ],
  ["a table's caption", "| a |\n|---|\n| b |\n\n: Title", expect.stringContaining("<caption>Title</caption>")],
  ["scripts", "H~2~O x^2^ ~~a~~ ~5 to ~6", "<p>H<sub>2</sub>O x<sup>2</sup> <del>a</del> ~5 to ~6</p>"],
];

const FILES = { "Note.md": "", "@lee.md": "", "a.mp3": "" };

describeOnEngines("notes", "pandoc", (engine) => {
  const cases = [...OBSIDIAN, ...PANDOC];
  testCases(engine, FILES, cases, { readers: [OWN_READER] });

  const notes = Object.fromEntries(cases.map(([, markdown], index) => [`N${index}.md`, `\n${markdown}`]));
  const embeds = cases.map(([name, , html], index): Case => [name, `![[N${index}]]`, html]);
  testCases(engine, { ...FILES, ...notes }, embeds, { readers: ["markdown"] });

  const withReader = async (files: Record<string, string>, ...args: string[]) =>
    convert(engine, makeVault(files), { args: ["-f", await compiled("src/readers/obsidian-reader.ts"), ...args] });

  test("properties are metadata, footnotes work, and the vault may ask for strict line breaks", async () => {
    const page = '---\ntitle: A *b* %%SECRET%%\ndate: {{date}}\n---\n"a"\nb^[in [[Page]]] c[^n]\n\n[^n]: one\n  two';
    const { html, stderr } = await withReader(
      { "Page.md": page, ".obsidian/app.json": '{"strictLineBreaks": true}' },
      "-s",
    );
    expect(html).toMatch(/<h1 class="title">A <em>b<\/em><\/h1>.*<p>"a" b<a .*<p>in <a href="\/Page\/">.*<p>one two</);
    expect(html + stderr).not.toMatch(/SECRET|WARNING/);
  });

  test("formulas keep their text, and prices are none", async () => {
    const { output } = await withReader(
      { "Page.md": "$a_*b_{i=1}*$, $5-$6, `$x` and `y$`\n> $$\n> a\n> - b\n> =\n> $$" },
      "-t",
      "latex",
    );
    expect(output.replace(/\s+/g, " ")).toBe(
      "\\(a_*b_{i=1}*\\), \\$5-\\$6, \\texttt{\\$x} and \\texttt{y\\$} \\begin{quote} \\[ a - b = \\] \\end{quote} ",
    );
  });

  test.each([
    ["a\n\n%% b\n\nc", "<p>a</p>", "left out"],
    ["%%x%% 50%% off\n\nc", "<p>50%% off</p><p>c</p>", "shown as text"],
    ["50%% off\n\n%%\nSECRET\n%%", "<p>50</p>", "left out"],
  ])("a comment that is never closed gives a warning: %j", async (page, html, outcome) => {
    expect(await withReader({ "Page.md": page })).toMatchObject({ html, stderr: expect.stringContaining(outcome) });
  });
});

describeOnEngines("pandoc's own readers", "native", (engine) => {
  test("note-syntax: document keeps the document's dialect for embeds", async () => {
    const vault = makeVault({ "Page.md": "![[A]]", "A.md": "Pack:\n- rope" });
    expect((await convert(engine, vault, { args: ["-M", "tsfilter.note-syntax=document"] })).html).toBe(
      "<p>Pack: - rope</p>",
    );
  });

  test("an embedded note's HTML keeps its text in print", async () => {
    const vault = makeVault({ "Page.md": "![[A]]", "A.md": "<div>\nkept <b>here</b>\n</div>" });
    expect((await convert(engine, vault, { args: ["-t", "latex"] })).output).toContain("kept \\textbf{here}");
  });

  test.each([
    ["In C:\\Users\\me and", "\\Users"],
    ["a\n\n---\nStatus: done\n---\n\nb", "Status: done"],
    ["a\n\n[[Page]]: word", "[[Page]]: word"],
  ])("text that was dropped gets a warning that names Obsidian's reader: %j", async (page, dropped) => {
    const { stderr } = await convert(engine, makeVault({ "Page.md": page }));
    expect(stderr).toContain(
      `dropped "${dropped}" from Page.md. To read a note as Obsidian does, use -f obsidian-reader.lua.`,
    );
  });

  test("code, comments and deliberate TeX get none", async () => {
    const page = "`C:\\Users` %% D:\\x %% \\emph{a}\n\n```\n\n---\nkey: value\n---\n```\n\n\\newpage";
    expect((await convert(engine, makeVault({ "Page.md": page }))).stderr).toBe("");
  });

  test.each(readersOf(engine).filter((name) => name.startsWith("markdown")))(
    "a linked work in a citation is cited, from %s",
    async (reader) => {
      const vault = makeVault({ ...FILES, "Page.md": "a([@kim; [[@lee]]]) [[[@lee]], 3]." });
      const { html } = await convert(engine, vault, { args: ["-f", reader] });
      expect(html).toBe(`<p>a(${cite("kim lee", "[@kim; @lee]")}) ${cite("lee", "[@lee, 3]")}.</p>`);
    },
  );
});
