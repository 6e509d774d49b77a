import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { compareToVersion } from "../../src/harness/engines/engine.js";
import { makeVault } from "../filters/obsidian/support.js";
import { describeOnEngines, environmentFor, findEngines, runEngine, testOnEngines } from "../helpers/engines.js";
import { listFiles, readFile, snapshotOf, tsfilter, writeFiles } from "../helpers/project.js";
import { publishVault } from "./support.js";

const FILES = {
  "Home.md": "# Home\nSee [[My note#Part]], [[My-note]], [[Hello]], [[Gone]] and [[walks.base]]. #trip/coast",
  "Walks/My note.md":
    '---\ntags: [Trip]\nby: "[[Hello]]"\ndescription: Say "<hi>"\n---\n## Part\n![[d (1).pdf#page=2]] ![[a b.svg]] <img src="c.svg">\n> [!tip]- T\n> b',
  "Walks/My-note.md":
    "```mermaid\ngraph TD\nA-->B\n```\n$x^2$ `{{< env HOME >}}` {{< env HOME >}}\n```{ojs}\n1 + 1\n```",
  "_Hello.md": "---\ntitle: Good *day*\naliases: [Hello]\npermalink: ../../hi\n---\n",
  "walks.base": 'filters: file.inFolder("Walks")\nviews: [{name: All}]',
  "a b.svg": "<svg/>",
  "c.svg": "<svg/>",
  "d (1).pdf": "",
};

/** The addresses within a site that lead to no file or to no anchor. */
function deadLinks(site: string, base = ""): string[] {
  return listFiles(site, ["**/*.html", "!site_libs/**"]).flatMap((page) =>
    [...readFile(site, page).matchAll(/ (?:href|src)="(?!https?:)([^"#]*)#?([^"]*)"/g)].flatMap(
      ([whole, url, anchor]) => {
        const place = url.startsWith("/")
          ? path.join(site, decodeURI(url).slice(base.length))
          : path.join(site, page, url && "..", decodeURI(url));
        const file = fs.existsSync(place) && fs.statSync(place).isDirectory() ? path.join(place, "index.html") : place;
        return fs.existsSync(file) &&
          (anchor === "" || anchor.includes("=") || fs.readFileSync(file, "utf8").includes(`id="${anchor}"`))
          ? []
          : `${page}:${whole}`;
      },
    ),
  );
}

describeOnEngines("the vault script", "pandoc", (engine) => {
  test("writes a site whose links all work", async () => {
    const vault = makeVault(FILES);
    const { status, stdout, stderr } = await publishVault(engine, vault, ".", "-o", "site", "--base-url=/notes");
    expect([status, stdout], stderr).toEqual([0, `Wrote 11 pages to ${vault}/site, with 1 broken link.\n`]);
    expect(stderr).toContain("4 of 4 notes");
    const site = path.join(vault, "site");
    const [renamed] = listFiles(site, "Walks/My-note-*/*");
    const pages = [
      "Home",
      "Walks/My-note",
      path.dirname(renamed),
      "Walks",
      "contents",
      "hi",
      ".",
      "tags",
      "tags/trip",
      "tags/trip/coast",
      "walks.base",
    ];
    expect(listFiles(site, "**/*.html")).toEqual(pages.map((page) => path.join(page, "index.html")).sort());
    expect(deadLinks(site, "/notes")).toEqual([]);

    const page = readFile(site, renamed).replaceAll("\n", "");
    const parts = [
      '<meta name="description" content="Say &quot;&lt;hi&gt;&quot;">',
      '<p class="breadcrumbs"><a href="/notes/Walks/">Walks</a></p><h1 class="title">My note</h1>',
      '<dt>tags</dt><dd><a href="/notes/tags/trip/" class="tag">Trip</a></dd><dt>by</dt><dd><a href="/notes/hi">Hello</a>',
      '<img src="/notes/c.svg">',
      'Links to this page</h2><ul><li><a href="/notes/Home/">Home</a>',
      'aria-current="page">My note</a>',
    ];
    for (const part of parts) expect(page).toContain(part);
    expect(readFile(site, "hi/index.html")).toContain("<title>Good *day* – Café notes</title>");
    expect(readFile(site, "index.html").match(/<h1|unresolved-link">Gone/g)).toEqual(["<h1", 'unresolved-link">Gone']);
    expect(readFile(site, "tags/trip/index.html")).toMatch(/<main>.*>Home<.*>My note<.*<\/main>/s);
    expect(readFile(site, "Walks/My-note/index.html")).toMatch(/<pre class="mermaid.*<math.*mermaid\.min\.js/s);
  });
});

describeOnEngines("the vault script", "native", (engine) => {
  test("a second run removes what is gone or private, and nothing that it did not write", async () => {
    const vault = makeVault({ ...FILES, "Old/Gone.md": "" });
    await publishVault(engine, vault, ".", "-o", "site");
    const first = snapshotOf(vault, "site/**");
    await publishVault(engine, vault, ".", "-o", "site");
    expect(snapshotOf(vault, "site/**")).toEqual(first);

    fs.rmSync(path.join(vault, "Old"), { recursive: true });
    writeFiles(vault, {
      "Walks/My note.md": "---\npublish: false\n---",
      "New.md": "",
      "site/CNAME": "mine",
      "site/New/index.html": "mine",
      outside: "",
    });
    fs.appendFileSync(path.join(vault, "site/.tsfilter-vault"), '"../outside"\n');
    const { status, stderr } = await publishVault(engine, vault, ".", "-o", "site");
    expect([status, stderr]).toEqual([1, expect.stringMatching(/New\.md: .*New\/index\.html is in the way/)]);
    expect(fs.readdirSync(path.join(vault, "site")).sort().join(" ")).toBe(
      ".tsfilter-vault CNAME Home New Walks contents hi index.html tags tsfilter.css walks.base",
    );
    expect([
      readFile(vault, "site/New/index.html"),
      readFile(vault, "outside"),
      listFiles(vault, "site/Walks/*/*").length,
    ]).toEqual(["mine", "", 1]);
  });

  test("a note that fails is named, and the others are written", async () => {
    const vault = makeVault({
      "A.md": "![[B#Nowhere]] rest",
      "B.md": "",
      "C.md": Buffer.from([0, 1, 2, 0, 0, 0, 255, 0, 7]),
    });
    const { status, stdout } = await publishVault(engine, vault, ".", "-o", "site");
    expect([status, stdout]).toEqual([1, expect.stringContaining("2 failed: A.md, C.md")]);
    expect(readFile(vault, "site/A/index.html")).toMatch(/There is no heading.*rest/s);
    expect(readFile(vault, "site/A/index.html")).not.toContain(vault);
    expect(listFiles(vault, "site/B/*")).toHaveLength(1);
  });

  test("takes a template, a stylesheet, a title and globs to leave out", async () => {
    const vault = makeVault({
      "A.md": "![[b.svg]] [[C]]",
      "x/b.svg": "",
      "x/Drafts/C.md": "",
      "t.html": "$site-title$: $title$ $body$",
      "s.css": "p {}",
    });
    const args = [
      "--template",
      "t.html",
      "--css",
      "s.css",
      "--title",
      "T",
      "--exclude",
      "drafts",
      "--exclude",
      "*.{svg,png}",
      "--exclude",
      "typo",
    ];
    const { stderr } = await publishVault(engine, vault, ".", "-o", "site", ...args);
    expect(stderr).toContain("--exclude typo matches no file");
    expect(snapshotOf(vault, ["site/{A,x}/**", "site/*.css"])).toEqual({
      "site/A/index.html": expect.stringMatching(
        /^T: A <p><span class="unresolved-link">b.svg<\/span> <span class="unresolved-link">C</,
      ),
      "site/tsfilter.css": "p {}",
    });
  });

  test.each([
    [["."], "Name one vault, and a folder to write to."],
    [["nope", "-o", "site"], "There is no folder"],
    [[".", "-o", "."], "which holds the vault"],
    [[".", "-o", "site", "--exlude", "a"], 'There is no option --exlude. Did you mean "--exclude"?'],
    [[".", "-o", "site", "--to", "pdf"], 'must be one of html, quarto, not "pdf"'],
    [[".", "-o", "site", "--css", "gone.css"], "Cannot read gone.css"],
  ])("%j is refused before anything is written", async (args, message) => {
    const vault = makeVault({ "A.md": "" });
    expect(await publishVault(engine, vault, ...args)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
    expect(listFiles(vault)).toEqual([".obsidian/app.json", "A.md"]);
  });

  test("tsfilter vault runs it", () => {
    const vault = makeVault({ "A.md": "text" });
    expect(tsfilter(["vault", ".", "-o", "site"], vault, environmentFor(engine)).status).toBe(0);
    expect(readFile(vault, "site/A/index.html")).toContain("<p>text</p>");
  });
});

testOnEngines("Quarto renders what --to quarto writes, and runs nothing of it", "quarto", async (quarto) => {
  const vault = makeVault(FILES);
  const [pandoc] = findEngines("pandoc").present;
  expect((await publishVault(pandoc, vault, ".", "-o", "out", "--to", "quarto")).status).toBe(0);
  const { status, stderr } = await runEngine(quarto, ["render", "out"], { cwd: vault, timeout: 280 });
  expect([status, stderr]).toEqual([0, expect.not.stringContaining("WARN")]);
  const site = path.join(vault, "out", "_site");
  expect(deadLinks(site)).toEqual([]);
  // Before 1.6, Quarto shows the escapes of a sidebar's text.
  const title =
    compareToVersion(quarto.version, "1.6") < 0
      ? /sidebar.*Good \\\*day\\\*.*callout-tip/s
      : /sidebar.*Good \*day\*.*callout-tip/s;
  expect(readFile(site, listFiles(site, "Walks/My-note-*/*")[0])).toMatch(title);
  const page = readFile(site, "Walks/My-note/index.html");
  expect(page).toMatch(
    /<pre class="mermaid mermaid-js".*<code>\{\{&lt; env HOME &gt;\}\}<\/code> \{\{&lt; env HOME &gt;\}\}/s,
  );
  expect(page).not.toContain("quarto-ojs");
});
