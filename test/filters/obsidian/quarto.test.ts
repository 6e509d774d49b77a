import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { describeOnEngines, runEngine, type Engine } from "../../helpers/engines.js";
import { listFiles, makeFolder, readFile, snapshotOf, writeFiles, type Files } from "../../helpers/project.js";
import { compiled, isResizer, makeVault, sampleVault } from "./support.js";

async function renderSample(engine: Engine, files: Files, args: string[] = []) {
  const folder = makeFolder({ "obsidian.lua": fs.readFileSync(await compiled()) });
  fs.cpSync(sampleVault, folder, { recursive: true });
  writeFiles(folder, files);
  const { status, stderr } = await runEngine(engine, ["render", ...args], { cwd: folder, timeout: 170 });
  expect(status, stderr).toBe(0);
  expect(stderr).not.toMatch(/WARN(?!.*not resized)/);
  return folder;
}

const mainOf = (page: string) => /<main.*<\/main>/s.exec(page)![0].replace(/\s+/g, " ");
const EARLY = "filters: [{path: obsidian.lua, at: pre-ast}]";

describeOnEngines("the sample vault", "quarto", (engine) => {
  test.each([EARLY, "filters: [obsidian.lua]"])("a page has Quarto's own callouts, with %s", async (filters) => {
    const extra = '\n> [!caution] "<b x>" `c`\n\n> [!bug]+\n> ![[Inner]]\n';
    const files = {
      "Page.qmd": `---\n${filters}\n---\n\n![[Home]]\n${extra}`,
      "Inner.md": "> [!note]\n> Inner [[Tides]]\n\n::: callout-tip\nTyped for Quarto\n:::",
    };
    const main = mainOf(readFile(await renderSample(engine, files, ["Page.qmd"]), "Page.html"));
    const types = [...main.matchAll(/class="callout callout-style-\w+ (callout-\w+)/g)].map((match) =>
      match[1].slice(8),
    );
    expect(types).toEqual(["warning", "note", "tip", "caution", "important", "note", "tip"]);
    expect([...main.matchAll(/aria-expanded="(\w+)"/g)].map((match) => match[1])).toEqual(["false", "true"]);
    for (const text of ["<strong>twice a day</strong>", "&lt;b x&gt;", "<li>Carry water.</li>", '/tides/"']) {
      expect(main).toContain(text);
    }
    expect(main).toMatch(/<figure.*src="attachments\/harbour(%20| )light.jpg".*<figcaption>The light, seen.*<table/);
    expect(main).not.toMatch(/ferry|wikilink|tsfilter|\[\[/);
  });

  test("a website's links are those that Quarto resolves", async () => {
    const config = `project: {type: website}\n${EARLY}\ntsfilter: {site: _site}\n`;
    const folder = await renderSample(engine, {
      "_quarto.yml": config,
      "index.qmd": "%%\nwinter\n%%\n\n[[Home]]",
      "Brief.md": "%%winter%%\n\ntext",
    });
    const home = mainOf(readFile(folder, "_site/Home.html"));
    expect(home).toMatch(/href=".\/Walks\/Harbour(%20| )walk.html".*href="#what-to-bring"/);
    expect(home).toContain('href="./Tides.html"');
    expect(readFile(folder, "_site/index.html")).toContain('<p><a href="./Home.html">Home</a></p>');
    const walk = mainOf(readFile(folder, "_site/Walks/Harbour walk.html"));
    expect(walk).toContain('href="../Tides.html#rule"');
    expect(readFile(folder, "_site/Tides.html")).toContain('id="rule"');
    for (const page of listFiles(folder, "_site/**/*.html")) expect(readFile(folder, page)).not.toContain("winter");
    const urls = [...walk.matchAll(/(?:src="|srcset="|w, )([^" ]+)/g)].map((match) => match[1]);
    expect(urls).toHaveLength(["gm", "magick", "convert"].some(isResizer) ? 6 : 3);
    for (const url of urls) expect(fs.existsSync(path.join(folder, "_site/Walks", url)), url).toBe(true);
  });

  test("in a book of one file, links lead to headings and blocks of other chapters", async () => {
    const chapters = '[index.qmd, Tides.md, "Walks/Harbour walk.md"]';
    const config = `project: {type: book}\nbook: {title: B, chapters: ${chapters}}\nformat: latex\n${EARLY}\n`;
    const folder = await renderSample(engine, {
      "_quarto.yml": config,
      "index.qmd": "# Start\n\n[[Harbour walk#Harbour walk|Harbour walk]]",
      "Walks/Harbour walk.md": "# Harbour walk\n\n[[Tides#^rule|the rule]]\n\n![[harbour light.jpg]]",
    });
    const latex = readFile(folder, listFiles(folder, "_book/**/*.tex")[0]);
    expect(latex).toMatch(/\\hyperref\[harbour-walk\]\{Harbour walk\}/);
    expect(latex).toMatch(/\\hyperref\[rule\]\{the rule\}/);
    expect(latex).toMatch(/\{(Walks\/\.\.\/)?attachments\/harbour light.jpg\}/);
    expect(latex).not.toContain("winter");
  });
});

describeOnEngines("a Quarto website", "quarto", (engine) => {
  test("ships nothing private, and reads notes again by Obsidian's rules", async () => {
    const folder = makeVault({
      "obsidian.lua": fs.readFileSync(await compiled()),
      "_quarto.yml": `project: {type: website, render: ["*.md", "!private/"]}
website: {sidebar: {contents: auto}}
${EARLY}
tsfilter: {publish: unless-false, reread-note: true}`,
      "index.md": [
        "# Start %%aside%%\nPack:\n- C:\\Users",
        '[[Diary]] [a](private/Diary.md) [b](.trash/Old.md) ![](.trash/Old.md) <a href="/.trash/Old.md">b</a> ![[b.pdf#page=2]] [[_Part]] [[Draft]] <a href="private/Diary.md">c</a>',
        "![[_Part]]\n\n![[a.svg|Gear]]{#fig-gear}\n\nSee @fig-gear.\n\n```mermaid\ngraph TD\n%% SECRET\nA-->B\n```",
      ].join("\n\n"),
      "_Part.md": "Title: {{< meta tsfilter.publish >}}\n\n::: callout-tip\nTyped for Quarto\n:::",
      "Draft.md": "---\npublish: false\nauthor: SECRET\n---\nSECRET ![[SECRET.svg]]",
      "private/Diary.md": "SECRET",
      ".trash/Old.md": "SECRET",
      "SECRET.svg": "<svg/>",
      "a.svg": "<svg/>",
      "b.pdf": "",
    });
    const { status, stderr } = await runEngine(engine, ["render"], { cwd: folder, timeout: 170 });
    expect(status, stderr).toBe(0);
    const site = snapshotOf(folder, ["_site/**", "!_site/site_libs/**"]);
    expect(Object.keys(site)).toEqual(
      ["Draft.html", "a.svg", "b.pdf", "index.html", "search.json"].map((file) => `_site/${file}`),
    );
    expect(JSON.stringify(site)).not.toContain("SECRET");
    const warnings = [
      "Quarto does not render private/Diary.md",
      "Draft.md is not published",
      "may reach the sidebar, listings and search.json",
    ];
    for (const warning of warnings) expect(stderr.replace(/\s+/g, " ")).toContain(warning);
    const main = mainOf(site["_site/index.html"]);
    const expected = [
      "<li>C:\\Users</li>",
      '<span class="unresolved-link">Diary</span>',
      'href="#note-part"',
      "Title: unless-false",
      "callout-tip",
      "Figure&nbsp;1",
    ];
    for (const text of expected) expect(main).toContain(text);
    expect(site["_site/index.html"]).toMatch(/mermaid-init\.js.*<pre class="mermaid mermaid-js">graph TD/s);
  });
});
