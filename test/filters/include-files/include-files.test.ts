import { expect, test } from "vitest";
import type { RenderOptions } from "../../../src/harness/index.js";
import { describeOnEngines, render, testOnEngines } from "../../helpers/engines.js";
import { elements, fence, includeBlock, inEveryContainer, tree, textOf, WARN } from "../support.js";

const filters = ["include-files"];
const manual = "# Top\n\nt\n\n## One\n\n1\n\n### Deep\n\nd\n\n## Two {#second}\n\n2\n\n::: {#box}\n### In\n\ni\n:::\n";

describeOnEngines("include-files", "pandoc", (engine) => {
  const run = (source: string, files: RenderOptions["files"], options: RenderOptions = {}) =>
    tree(engine, filters, { source, files, ...options });

  test("includes every listed file, to any depth, and the same file twice", async () => {
    const { paragraphs } = await run(includeBlock("# note\na.md\n\n// note\n  sub/b.md  \na.md"), {
      "a.md": "A",
      "sub/b.md": `B\n\n${includeBlock("c.md\nd.md")}`,
      "sub/c.md": Buffer.from("\ufeffÇ\r\n", "utf16le"),
      "d.md": "from the working directory",
    });
    expect(paragraphs).toEqual(["A", "B", "Ç", "from the working directory", "A"]);
  });

  test("takes Edify's markers with their paths as typed", async () => {
    const names = [
      "a b.md",
      "a--b.md",
      "a–c.md",
      "_x_.md",
      "__init__.md",
      "it's (1).md",
      "Mr. X.md",
      "c#.md",
      "@me.md",
    ];
    const files = Object.fromEntries(names.map((name, index) => [name, `file ${index}`]));
    const source = `${names.map((name) => `<<(${name})\n\n`).join("")}<<(a b.md)\n<<(a--b.md) <<(c#.md)\n\n<<(a b.md) and text\n`;
    expect((await run(source, files)).paragraphs).toEqual([
      ...[...names.keys(), 0, 1, 7].map((index) => `file ${index}`),
      "<<(a b.md) and text",
    ]);
  });

  test("takes a section, a div, or a section that comes from deeper", async () => {
    const source = `${includeBlock("m.md#one\nm.md#box\nouter.md#deep")}<<(m.md#in)\n`;
    const { paragraphs, headings } = await run(source, { "m.md": manual, "outer.md": "<<(m.md)" });
    expect(paragraphs).toEqual(["1", "d", "i", "d", "i"]);
    expect(headings).toEqual(["2 one", "3 deep", "3 in", "3 deep-1", "3 in-1"]);
  });

  test("reads nothing outside a section, and lets a file include its own", async () => {
    const files = { "m.md": `# A\n\n${includeBlock("m.md#b")}# B\n\nb\n\n# C\n\n${includeBlock("gone.md")}` };
    expect((await run("<<(m.md#a)", files)).headings).toEqual(["1 a", "1 b"]);
  });

  test("shifts headings, through nesting and within 1 to 6", async () => {
    const source =
      includeBlock("a.md", "shift-heading-level-by=1") +
      includeBlock("c.md", "shift-heading-level-by=-3") +
      includeBlock("c.md", "shift-heading-level-by=9");
    const files = {
      "a.md": `# A\n\n${includeBlock("b.md", "shift-heading-level-by=2")}`,
      "b.md": "# B",
      "c.md": "## C",
    };
    expect((await run(source, files)).headings).toEqual(["2 a", "4 b", "1 c", "6 c-1"]);
  });

  test("include-auto puts a file below the including file's latest heading", async () => {
    const body = `${includeBlock("b.md")}## P\n\n${includeBlock("a.md\nb.md")}${includeBlock("b.md", "shift-heading-level-by=0")}`;
    const files = { "a.md": `# A\n\n${includeBlock("b.md")}`, "b.md": "# B" };
    const levels = async (args: string[]) =>
      (await run(body, files, { args })).headings.map((text) => text[0]).join("");
    expect(await levels(["-M", "include-auto"])).toBe("123431");
    expect(await levels(["-M", "include-auto=false"])).toBe("121111");
  });

  test("docs/guide.md includes its sibling 設定.md from the repository's root", async () => {
    const files = { "docs/設定.md": "設定です ![](a.png)" };
    const { paragraphs, images } = await run(`${includeBlock("設定.md")}<<(設定.md)`, files, {
      input: "docs/guide.md",
    });
    expect(paragraphs).toEqual(["設定です ", "設定です "]);
    expect(images).toEqual(["a.png", "a.png"]);
  });

  test("x/y/_slide.md includes ../_shared.md, which shows map.png and a remote image", async () => {
    const slide = includeBlock("../_shared.md");
    const files = { "x/y/_slide.md": slide, "x/_shared.md": "![](map.png) ![](https://host/a.png)" };
    expect((await run("<<(x/y/_slide.md)", files)).images).toEqual(["x/map.png", "https://host/a.png"]);
    expect((await run(slide, files, { input: "x/y/_slide.md" })).images).toEqual(["../map.png", "https://host/a.png"]);
  });

  test("relative targets and paths follow the child, and nothing else does", async () => {
    const stay = ["#top", "mailto:a@b.c", "//host/x", "/root.html", "data:,x", "?q", "https://h/a/../b", "top.png"];
    const targets = ["a.html?q=1#f", "../up.md", "my%20x.pdf", "dir/", ...stay];
    const child =
      `${targets.map((target) => `[x](${target})`).join(", ")}, <img src="raw.png">\n\n` +
      fence(".x include=a.py") +
      fence(".x insert=top.png exec=cat");
    const result = await run(includeBlock("my sub/a.md"), { "my sub/a.md": child, "top.png": "" });
    expect(result.links).toEqual(["my%20sub/a.html?q=1#f", "up.md", "my%20sub/my%20x.pdf", "my%20sub/dir/", ...stay]);
    expect(elements(result.blocks, "RawInline")[0].c[1]).toBe('<img src="my%20sub/raw.png">');
    expect(result.codeBlocks.map(({ attributes }) => attributes)).toEqual([
      { include: "my sub/a.py" },
      { insert: "top.png", exec: "cat", "exec-dir": "my sub" },
    ]);
  });

  test("a folder's name stays a part of a path, in a target and in raw HTML", async () => {
    const folders = ["q'onerror='f()", "javascript:f()", "R&amp;D", "a\\b", '"><script>'];
    const files = Object.fromEntries(folders.map((name) => [`${name}/a.md`, "[x](m.png) <img src='m.png?a&amp=1&b'>"]));
    const { links, blocks } = await run(includeBlock(Object.keys(files).join("\n")), files);
    const inLinks = ["q'onerror='f()", "./javascript:f()", "R&amp;D", "a%5Cb", "%22%3E%3Cscript%3E"];
    const inHtml = ["q%27onerror=%27f()", "./javascript:f()", "R&amp;amp;D", "a%5Cb", "%22%3E%3Cscript%3E"];
    expect(links).toEqual(inLinks.map((folder) => `${folder}/m.png`));
    expect(elements(blocks, "RawInline").map(({ c }) => c[1])).toEqual(
      inHtml.map((folder) => `<img src='${folder}/m.png?a&amp=1&b'>`),
    );
  });

  test("a child that is named from the working directory has its paths from there", async () => {
    const { images } = await run(includeBlock("docs/a.md"), { "docs/a.md": "![](m.png)" }, { input: "docs/guide.md" });
    expect(images).toEqual(["docs/m.png"]);
  });

  test("pandoc finds a child's image for docx, wherever it runs", async () => {
    const png = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
    const files = { "docs/sub/a.md": "![](m.png)", "docs/sub/m.png": Buffer.from(png, "base64") };
    const source = includeBlock("sub/a.md");
    const { bytes } = await render({ engine, filters, source, files, input: "docs/guide.md", to: "docx" });
    expect(bytes.includes("word/media/")).toBe(true);
  });

  test("a parent titled Handbook includes a child titled Leave", async () => {
    const files = { "a.md": "---\ntitle: Leave\nauthor: HR\n---\nText" };
    const { meta, paragraphs } = await run(`---\ntitle: Handbook\n---\n${includeBlock("a.md")}`, files);
    expect([Object.keys(meta), textOf(meta.title), paragraphs]).toEqual([["title"], "Handbook", ["Text"]]);
  });

  test.each(["markdown-smart", "markdown_strict+backtick_code_blocks", "gfm", "commonmark_x"])(
    "reads a child as it reads a parent in %s",
    async (from) => {
      const text = '# A_b!\n\n"q" -- ~~s~~ :smile: www.a.org x^2^\n- tight\n\n1) a\n\n<div>\n*d*\n</div>\n';
      const included = await run("```include\na.txt\n```\n", { "a.txt": text }, { from });
      expect(included.blocks).toEqual((await run(text, {}, { from })).blocks);
    },
  );

  test("format= names the reader, and a parent that is not Markdown goes by endings", async () => {
    const files = { "a.txt": "<p>from <em>html</em></p>", "b.rst": "``r``\n", "c.md": "~~m~~" };
    expect((await run(includeBlock("a.txt", "format=html"), files)).paragraphs).toEqual(["from html"]);
    const { blocks } = await run(".. code:: include\n\n   b.rst\n   c.md\n", files, { input: "main.rst" });
    expect(blocks.map((block: any) => block.c[0].t)).toEqual(["Code", "Strikeout"]);
  });

  test("a parent that is not Markdown knows the endings that pandoc does", async () => {
    const source = '<pre class="include"><code>a.csv\nb.xhtml</code></pre>';
    const { blocks } = await run(source, { "a.csv": "a,b\n1,2\n", "b.xhtml": "<h1>B</h1>" }, { from: "html" });
    expect(blocks.map(({ t }: { t: string }) => t)).toEqual(["Table", "Header"]);
  });

  test("colliding identifiers become what pandoc would make them, and the child's links follow", async () => {
    const parent = "# Notes\n\n[p](#notes)\n\n";
    const child = "# Notes\n\n# Notes\n\n# Step\n\n# Step 1\n\n[a](#notes) [b](#notes-1), [Step], [c](#other)\n\n";
    const included = await run(parent + includeBlock("a.md\na.md"), { "a.md": child });
    expect(included.headings).toEqual((await run(parent + child + child, {})).headings);
    expect(included.links.join(" ")).toBe("#notes #notes-1 #notes-2 #step #other #notes-3 #notes-4 #step-2 #other");
  });

  test("the document's own headings keep their identifiers", async () => {
    const { headings } = await run(`${includeBlock("a.md")}# Notes\n`, { "a.md": "# Notes" });
    expect(headings).toEqual(["1 notes-1", "1 notes"]);
  });

  test.each([includeBlock("a.md"), "<<(a.md)"])("works in every container: %j", async (block) => {
    const { source, count } = inEveryContainer(block);
    expect((await run(source, { "a.md": "Included." })).paragraphs.filter((text) => text === "Included.")).toHaveLength(
      count,
    );
  });

  test("explains each mistake, and goes on under on-error: warn", async () => {
    const source =
      includeBlock("n.md\nm.md#secnd\na.md\nyaml.md\nm.md#box") +
      includeBlock("m.md", "format=nonsense") +
      includeBlock("m.md", "shift-heading-level-by=x");
    const files = { "m.md": manual, "a.md": "<<(b.md)", "b.md": "<<(./a.md)", "yaml.md": "---\na: [\n---\n" };
    const { placeholders, headings } = await run(source, files, { args: WARN });
    expect(headings).toEqual(["3 in"]);
    expect(placeholders).toEqual(
      [
        /Cannot find "n.md" \(named in input.md\).*"m.md".* Looked for/,
        /no section "secnd" in m.md \(named in input.md\). Did you mean "second"/,
        /cycle: input.md -> a.md -> b.md -> a.md/,
        /Cannot read yaml.md as Markdown/,
        /Cannot read m.md as nonsense/,
        /input.md.*shift-heading-level-by must be a whole number, not "x"/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  test("refuses more than 64 levels", async () => {
    const files = Object.fromEntries(
      [...Array(65).keys()].map((n) => [`${n}.md`, n === 64 ? "end" : `<<(${n + 1}.md)`]),
    );
    expect((await run("<<(1.md)", files)).paragraphs).toEqual(["end"]);
    await expect(run("<<(0.md)", files)).rejects.toFailWith("limit of 64 levels");
  });
});

testOnEngines("-f markdown+mark, and a child that has ==hot==", "pandoc >= 3", async (engine) => {
  const options = { source: includeBlock("a.md"), files: { "a.md": "==hot==" }, from: "markdown+mark" };
  expect(await render({ engine, filters, ...options })).toRenderAs("<p><mark>hot</mark></p>");
});

testOnEngines("with on-error: warn, a missing file fails under --fail-if-warnings", "pandoc", async (engine) => {
  const options = { engine, filters, source: `---\ntsfilter:\n  on-error: warn\n---\n${includeBlock("gone.md")}` };
  expect(await render(options)).toWarn("gone.md");
  await expect(render({ ...options, args: ["--fail-if-warnings"] })).rejects.toFailWith("gone.md");
});

testOnEngines("files that each include the next twice are refused", "native", async (engine) => {
  const twice = (n: number) => [`${n}.md`, n === 40 ? "end" : includeBlock(`${n + 1}.md\n${n + 1}.md`)];
  const files = Object.fromEntries([...Array(41).keys()].map(twice));
  await expect(render({ engine, filters, source: "<<(0.md)", files })).rejects.toFailWith("total expansion");
});

testOnEngines("a repeat more than 10 levels deep counts as ten", "native >= 3", async (engine) => {
  const repeatedAt = (depth: number) => {
    const link = (n: number) => [`${n}.md`, includeBlock(`${n + 1}.md\n`.repeat(n + 1 === depth ? 1100 : 1))];
    const files = { ...Object.fromEntries([...Array(depth).keys()].map(link)), [`${depth}.md`]: "end" };
    return render({ engine, filters, source: "<<(1.md)", files });
  };
  expect((await repeatedAt(10)).output.match(/end/g)).toHaveLength(1100);
  await expect(repeatedAt(11)).rejects.toFailWith("total expansion");
});

testOnEngines("another reader's own includes stay within TSFILTER_ROOT", "pandoc", async (engine) => {
  const files = { "docs/a.rst": ".. include:: private.txt\n", "private.txt": "outside" };
  const source = includeBlock("a.rst", "format=rst");
  const options = { engine, filters, source, files, input: "docs/guide.md", allowFailure: true };
  expect((await render(options)).output).toContain("outside");
  expect((await render({ ...options, env: { TSFILTER_ROOT: "docs" } })).output).not.toContain("outside");
});
