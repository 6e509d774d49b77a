import { expect, test } from "vitest";
import { describeOnEngines, runEngine } from "../../helpers/engines.js";
import { compiled, convert, makeVault, readersOf, testCases, type Case } from "./support.js";

const ALL_IN_ONE = "src/filters/tsfilter/index.ts";

const FILES = {
  "Short.md": "---\ntitle: {{broken: ]\n---\n%%top%%\nOne *line*. ^s\n",
  "sub/Long.md": [
    "# Intro\n\nSee [[#Deep]], [[#Last]], [[Page#Intro|up]] and [[Sibling]].",
    "## Deep\n\n![[pic.png]] ![](pic.png)",
    "# Last\n\nFirst ^a\n\n- x ^b\n  - y ^y\n- z\n\n^c",
    "1. p\n2. q ^d",
    "![[pic.png]]^tight",
    "Ask the Dr. ^short",
    "Pasted\u00a0^pasted",
    "\\[\\[Short\\]\\] ^escaped",
    "> [!note] T\n> b\n\n^e",
    "%%\n\nHidden ^h\n\n%%",
  ].join("\n\n"),
  "sub/Sibling.md": "![[Short]]",
  "sub/pic.png": "",
  "Board.canvas": "{}",
};

const SHORT = "One <em>line</em>.";
const NOTE = '<div class="callout callout-note" data-callout="note"><div class="callout-title">T</div>';

const EMBEDS: Case[] = [
  ["a note, without its front matter", "![[Short]]", `<p>${SHORT}</p>`],
  ["a note within a note", "![[Sibling]]", `<div id="note-sibling"><p>${SHORT}</p></div>`],
  ["Markdown syntax", "![](Short.md)", `<p>${SHORT}</p>`],
  ["Markdown syntax with text", "![x](Short.md)", `<p>${SHORT}</p>`],
  [
    "a section, whose links and images still work",
    "# Intro\n\n![[Long#intro]]",
    '<h1 id="intro">Intro</h1><h1 id="intro-1">Intro</h1><p>See <a href="#deep">Deep</a>, ' +
      '<a href="/sub/Long/#last">Last</a>, <a href="#intro">up</a> and <a href="#note-sibling">Sibling</a>.</p>' +
      '<h2 id="deep">Deep</h2><p><img src="sub/pic.png" /> <img src="sub/pic.png" /></p>',
  ],
  ["a paragraph", "![[Long#^a]]", "<p>First</p>"],
  ["an id directly after an embed", "![[Long#^tight]]", '<p><img src="sub/pic.png" /></p>'],
  ["an id after an abbreviation", "![[Long#^short]]", "<p>Ask the Dr.</p>"],
  ["an id after a no-break space", "![[Long#^pasted]]", "<p>Pasted</p>"],
  ["a power is no id", "x^2", "<p>x^2</p>"],
  ["escaped brackets", "![[Long#^escaped]]", "<p>[[Short]]</p>"],
  ["an item", "![[Long#^b]]", "<ul><li>x<ul><li>y</li></ul></li></ul>"],
  ["a list", "![[Long#^c]]", "<ul><li>x<ul><li>y</li></ul></li><li>z</li></ul>"],
  ["a numbered item", "![[Long#^d]]", '<ol start="2" type="1"><li>q</li></ol>'],
  ["a callout", "![[Long#^e]]", `${NOTE}<div class="callout-content"><p>b</p></div></div>`],
  ["a block of this page", "mine ^m\n\n![[#^m]]", '<p><span id="m"></span>mine</p><p>mine</p>'],
  ["on a line of a paragraph", "a\n![[Long#^a]]\nb", "<p>a</p><p>First</p><p>b</p>"],
  ["a paragraph within a sentence", "a ![[Long#^a]] b", "<p>a First b</p>"],
  ["a list within a sentence", "a ![[Long#^y]] b", "<p>a</p><ul><li>y</li></ul><p>b</p>"],
  ["in a callout", "> [!note] T\n> ![[Long#^a]]", `${NOTE}<div class="callout-content"><p>First</p></div></div>`],
  ["a file that cannot be shown", "![[Board.canvas]]", '<p><a href="Board.canvas">Board.canvas</a></p>'],
  ["the same in Markdown syntax", "![](Board.canvas)", '<p><a href="Board.canvas">Board.canvas</a></p>'],
];

const COMMENTS: Case[] = [
  ["at the top of the file", "%% SECRET\nSECRET %%\ntext", "<p>text</p>"],
  ["within a line", "a %%SECRET *b*%% c%%SECRET%%d", "<p>a cd</p>"],
  ["a whole paragraph", "%%SECRET%%", ""],
  ["a line of a paragraph", "a\n%%SECRET%%\nb", "<p>a b</p>"],
  ["across paragraphs", "a %%SECRET\n\nSECRET\n\nSECRET%% b", "<p>a</p><p>b</p>"],
  [
    "across all kinds of blocks",
    "%%\n\n# SECRET\n\n- SECRET[^s]\n\n```\nSECRET %%\n```\n\n| SECRET |\n|---|\n| x |\n\n***\n\n" +
      "::: x\nSECRET\n:::\n\n> [!note] SECRET\n\n![[Gone]] ![SECRET](gone.png)\n\n%%\n\n[^s]: SECRET",
    "",
  ],
  ["closed inside a list", "%%\n\n- SECRET\n- SECRET %%\n- b", "<ul><li>b</li></ul>"],
  ["a whole item", "- a\n- %%SECRET%%\n- b", "<ul><li>a</li><li>b</li></ul>"],
  ["in emphasis", "*a %%SECRET%%b* **%%SECRET%%**", "<p><em>a b</em></p>"],
  ["in a heading and its identifier", "# Title %%SECRET%%", '<h1 id="title">Title</h1>'],
  ["around TeX", "a %% SECRET \\alpha %% b", "<p>a b</p>"],
  ["around HTML", "%%\n<div>SECRET</div>\n%%\n\nb", "<p>b</p>"],
  ["in a title", "> [!note] T %%SECRET%%", `${NOTE}</div>`],
  [
    "code",
    "`%%a%%` and `%%`\n\n```\n%% b\n```",
    "<p><code>%%a%%</code> and <code>%%</code></p><pre><code>%% b</code></pre>",
  ],
];

describeOnEngines("embeds and comments", "pandoc", (engine) => {
  testCases(engine, FILES, [...COMMENTS, ...EMBEDS]);
});

describeOnEngines("Markdown that loses the ! of an embed", "native < 3", (engine) => {
  test("a note that is both linked and embedded gets each in its place", async () => {
    const vault = makeVault({ ...FILES, "Page.md": "`![[A]]` %%![[A]]%% [[A]] ![[A]] [[A]]", "A.md": "a" });
    const link = '<a href="#note-a">A</a>';
    expect((await convert(engine, vault)).html).toBe(
      `<p><code>![[A]]</code> ${link} <span id="note-a"></span>a ${link}</p>`,
    );
  });

  test("from stdin, images are still embedded, and a warning says that notes are not", async () => {
    const options = { cwd: makeVault({ ...FILES, "A.md": "a" }), input: "![[pic.png]]\n\n![[A]]" };
    const { stdout, stderr } = await runEngine(engine, ["-L", await compiled()], options);
    expect(stdout.toString()).toBe('<p><img src="sub/pic.png" /></p>\n<p><a href="/A/">A</a></p>\n');
    expect(stderr).toContain("cannot tell ![[A]] from [[A]]");
  });
});

describeOnEngines("comments", "native", (engine) => {
  test.each(["%%SECRET%%\n\na", "%%\nSECRET\n\nSECRET\n%%\na", "%%SECRET%%\n%%SECRET%%\na"])(
    "one at the top is not the title: %j",
    async (page) => {
      const { html } = await convert(engine, makeVault({ "Page.md": page }), { args: ["-s"] });
      expect(html).not.toMatch(/SECRET|>%/);
      expect(html).toContain("<p>a</p>");
    },
  );

  test("one in a footnote or a caption goes too", async () => {
    const page = "a[^n]\n\n![b %%SECRET%%](https://example.org/x.png)\n\n[^n]: note %%SECRET%%";
    const { html } = await convert(engine, makeVault({ "Page.md": page }));
    expect(html).not.toContain("SECRET");
    expect(html).toMatch(/<figcaption>b<.*<p>note</);
  });

  test.each([
    ["a\n\n%% b\n\nc", "<p>a</p>", "left out"],
    ["%%x%% 50%% off\n\nc", "<p>50%% off</p><p>c</p>", "shown as text"],
  ])("one that is never closed gives a warning: %j", async (page, expected, outcome) => {
    const { html, stderr } = await convert(engine, makeVault({ "Page.md": page }));
    expect(html).toBe(expected);
    expect(stderr).toMatch(new RegExp(`A %% in Page.md is never closed.*${outcome}`));
  });
});

describeOnEngines("embeds", "native", (engine) => {
  const fail = async (files: Record<string, string>) => {
    const { status, stderr } = await convert(engine, makeVault({ ...FILES, ...files }));
    expect(status).toBe(83);
    return stderr;
  };

  test("a missing part stops the run and names the near ones", async () => {
    expect(await fail({ "Page.md": "![[Long#Lost]]" })).toContain(
      'There is no heading "Lost" in sub/Long.md (embedded in Page.md). Did you mean "Last"?',
    );
    expect(await fail({ "Page.md": "![[Long#^h]]" })).toContain('There is no block "^h" in sub/Long.md');
  });

  test("on-error: warn leaves a placeholder", async () => {
    const vault = makeVault({ ...FILES, "Page.md": "![[Long#Lost]]" });
    const { html, stderr } = await convert(engine, vault, { args: ["-M", "tsfilter.on-error=warn"] });
    for (const text of [html, stderr]) expect(text).toContain('There is no heading "Lost"');
  });

  test("a link to what is embedded jumps there, and no other anchor is left", async () => {
    const vault = makeVault({
      "Page.md": "![[One]]\n\n![[Two]]\n\n![[Three#Kept]]",
      "One.md": "# Notes\n[[Two]] [[Two#Notes]] [[Two#^b]] [[Three#Kept]] [[Three#Cut]] [[Three]]",
      "Two.md": "[[One]] ^a\n# Notes\nlast ^b",
      "Three.md": "# Kept\n# Cut",
    });
    const { html, stderr } = await convert(engine, vault);
    const values = (name: string) => [...html.matchAll(new RegExp(` ${name}="(.*?)"`, "g"))].map((match) => match[1]);
    expect(values("href")).toEqual(["#note-two", "#notes-1", "#block-b", "#kept", "/Three/#cut", "/Three/", "#notes"]);
    expect([values("id"), stderr]).toEqual([["notes", "note-two", "notes-1", "block-b", "kept"], ""]);
  });

  test("a cycle shows its chain", async () => {
    const files = { "Page.md": "![[A]]", "A.md": "![[B]]", "B.md": "![[a]]" };
    expect(await fail(files)).toContain("Page.md -> A.md -> B.md -> A.md");
  });

  test("depth and total size have limits", async () => {
    const chain = (length: number, times: number) => ({
      ...Object.fromEntries(Array.from({ length }, (_, n) => [`N${n}.md`, `![[N${n + 1}]]\n\n`.repeat(times)])),
      [`N${length}.md`]: "end ".repeat(times > 1 ? 3000 : 1),
      "Page.md": "![[N0]]",
    });
    expect((await convert(engine, makeVault(chain(60, 1)))).html).toBe("<p>end</p>");
    expect(await fail(chain(70, 1))).toContain("limit of 64 levels");
    expect(await fail(chain(20, 2))).toContain("total expansion");
  });

  test.each(readersOf(engine).filter((name) => name.startsWith("markdown")))(
    "the all-in-one's parts work on each other's files, from %s",
    async (reader) => {
      const vault = makeVault({
        "Page.md": '```{.include}\nsub/Part.md\n```\n\n%%\n\n```{.sh exec="ls"}\n```\n\n<<(gone.md)\n\n%%',
        "sub/Part.md": "%%\nSECRET\n%%\n\n[[Other]] ![[pic.png]]\n\n![[Other]]",
        "sub/pic.png": "",
        "far/Other.md": "```{include=code.txt}\n```\n\n::: draft\n![[Gone]]\n:::",
        "far/code.txt": "%%kept%%",
      });
      const args = ["-f", reader, "-M", "tsfilter.remove=draft"];
      const { html, stderr } = await convert(engine, vault, { entry: ALL_IN_ONE, args });
      const expected =
        '<p><a href="#note-other">Other</a> <img src="sub/pic.png" /></p><div id="note-other"><pre><code>%%kept%%</code></pre></div>';
      expect([html, stderr]).toEqual([expected, ""]);
    },
  );
});
