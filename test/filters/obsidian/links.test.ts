import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { describeOnEngines } from "../../helpers/engines.js";
import { makeFolder } from "../../helpers/project.js";
import { convert, makeVault, OWN_READER, readersOf, testCases, type Case } from "./support.js";

const FILES = {
  "Note.md": "# One\n\n## Part\n\n# Two {#own}\n\n## Part\n\n## What? C# %%x%%\n\ntext ^blk\n\nmore ^one\n",
  "Hello.md": "---\npermalink: hello/\naliases:\n  - Greeting\n  - 'It''s *me*'\n---\n",
  "Json.md": '---\n{\n  "Aliases": ["Jay"], "publish":false\n}\n---\n',
  "files/list.base": "",
  "Heads.md": "# See [[Note|the note]] {#a}\n\n# On [the web](https://example.org/x) {#b}\n\ntext\n# Tight",
  "My note.md": "",
  "My-note.md": "",
  "Slanted.md": "---\npermalink: '\\example.org'\n---\n",
  "Root.md": "---\npermalink: /\n---\n",
  "Bare.md": '---\npermalink: "/a b/__c__--d"\nalias: Old, Older\n---\n',
  "deep/er/C++ notes - new.md": "",
  "deep/Cafe\u0301.md": "",
  "deep/Привет.md": "",
  'deep/Dr. Who\'s "best" -- _ever_....md': "",
  "deep/-rf $(x) & 50%.md": "",
  "deep/v1.2.md": "",
  "deep/@team.md": "",
  "deep/Local.md": "",
  "here/Twin.md": "",
  "a/Twin.md": "",
  "a/b/Triplet.md": "",
  "c/Triplet.md": "",
  "files/a paper.pdf": "",
};

const link = (url: string, text: string) => `<a href="${url}">${text}</a>`;
const alone = (name: string, markdown: string, url: string, text: string): Case => [
  name,
  markdown,
  `<p>${link(url, text)}</p>`,
];

const CASES: Case[] = [
  alone("name", "[[Note]]", "/Note/", "Note"),
  alone("label", "[[Note|the text]]", "/Note/", "the text"),
  alone("spaces around the parts", "[[ Note | a|b ]]", "/Note/", "a|b"),
  alone("extension", "[[Note.md]]", "/Note/", "Note.md"),
  alone("letter case", "[[nOTE]]", "/Note/", "nOTE"),
  alone("case beyond ASCII", "[[ПРИВЕТ|x]]", "/deep/Привет/", "x"),
  alone("composition", "[[Caf\u00e9|x]]", "/deep/Cafe\u0301/", "x"),
  alone("bare name of a deep note", "[[C++ notes - new|x]]", "/deep/er/C++-notes-new/", "x"),
  alone("end of a path", "[[er/c++ notes - new|x]]", "/deep/er/C++-notes-new/", "x"),
  alone("relative path", "[[../a/Twin|x]]", "/a/Twin/", "x"),
  alone("the nearer of two", "[[Twin]]", "/here/Twin/", "Twin"),
  alone("the shorter of two", "[[Triplet]]", "/c/Triplet/", "Triplet"),
  alone("a dot in the name", "[[v1.2]]", "/deep/v1.2/", "v1.2"),
  alone("what looks like a citation", "[[@team]]", "/deep/@team/", "@team"),
  alone("what looks like markup", '[[Dr. Who\'s "best" -- _ever_...|x]]', "/deep/Dr.-Who's-%22best%22-_ever_.../", "x"),
  alone("what looks like a command", "[[-rf $(x) & 50%|x]]", "/deep/-rf-$(x)-&amp;-50%25/", "x"),
  alone("permalink", "[[Hello]]", "/hello/", "Hello"),
  alone("permalink of the root", "[[Root]]", "/", "Root"),
  alone("permalink with a backslash", "[[Slanted]]", "/%5Cexample.org", "Slanted"),
  alone("permalink as typed", "[[Bare]]", "/a%20b/__c__--d", "Bare"),
  alone("alias", "[[greeting]]", "/hello/", "greeting"),
  alone("alias in JSON, under a capital", "[[Jay]]", "/Json/", "Jay"),
  alone("quoted alias", "[[It's *me*|x]]", "/hello/", "x"),
  alone("aliases with commas", "[[Older]]", "/a%20b/__c__--d", "Older"),
  alone("heading", "[[Note#one]]", "/Note/#one", "Note &gt; one"),
  alone("heading with its own identifier", "[[Note#Two|x]]", "/Note/#own", "x"),
  alone("heading below another", "[[Note#Two#Part|x]]", "/Note/#part-1", "x"),
  alone("heading with punctuation and a comment", "[[Note#What C|x]]", "/Note/#what-c", "x"),
  alone("heading with a wikilink, as Obsidian names it", "[[Heads#See Note the note|x]]", "/Heads/#a", "x"),
  alone("heading with a wikilink, as it is shown", "[[Heads#See the note|x]]", "/Heads/#a", "x"),
  alone("heading with a link", "[[Heads#On the web https example.org x|x]]", "/Heads/#b", "x"),
  alone("heading directly below text", "[[Heads#Tight|x]]", "/Heads/#tight", "x"),
  alone("a name that is its address", "[[My-note|x]]", "/My-note/", "x"),
  alone("a name whose address is taken", "[[My note|x]]", "/My-note-9ef2eb46/", "x"),
  alone("heading on this page", "[[#Local]]", "#local", "Local"),
  alone("heading on this page, by its name", "[[Page#Local|x]]", "#local", "x"),
  alone("a note named like a heading here", "[[Local]]", "/deep/Local/", "Local"),
  alone("block named like a heading", "[[Note#^one|x]]", "/Note/#block-one", "x"),
  alone("block on this page", "[[#^mine|x]]", "#mine", "x"),
  alone("attachment", "[[a paper.pdf#page=3|x]]", "files/a%20paper.pdf#page=3", "x"),
  alone("raw code in a label", "[[Note|<img src=x> \\input x]]", "/Note/", "&lt;img src=x&gt; \\input x"),
  alone("Markdown link", "[x](Hello.md)", "/hello/", "x"),
  alone("Markdown link, encoded", "[x](C++%20notes%20-%20new.md)", "/deep/er/C++-notes-new/", "x"),
  alone("Markdown link without extension", "[x](Note#What%20C)", "/Note/#what-c", "x"),
  alone("Markdown link to an identifier", "[x](../Note.md#part-1)", "/Note/#part-1", "x"),
  alone("Markdown link to a heading here", "[x](#Local)", "#local", "x"),
  alone("Markdown link to a base", "[x](list.base)", "files/list.base", "x"),
  alone("a web address", "[x](https://example.org/Note.md)", "https://example.org/Note.md", "x"),
  alone("an address on the site", "[x](/about/)", "/about/", "x"),
  alone("a link with brackets", "[a [1]](https://example.org)", "https://example.org", "a [1]"),
  [
    "two blocks on a line",
    "[[Note#^blk|a]] and [[Note#^BLK|b]]",
    `<p>${link("/Note/#blk", "a")} and ${link("/Note/#blk", "b")}</p>`,
  ],
  ["within a word", "(a[[Note|b]][[Note|c]]d)", `<p>(a${link("/Note/", "b")}${link("/Note/", "c")}d)</p>`],
  ["within emphasis", "*a [[Note]]*", `<p><em>a ${link("/Note/", "Note")}</em></p>`],
  [
    "escaped brackets",
    "\\[\\[Note\\]\\] [[Note]] \\[[Gone|*a*]] !\\[\\[Note]] \\[[[Note]]\\] \\\\[[Note]]",
    `<p>[[Note]] ${link("/Note/", "Note")} [[Gone|<em>a</em>]] ![[Note]] [${link("/Note/", "Note")}] \\${link("/Note/", "Note")}</p>`,
  ],
  ["code", "`[[Note]]`", "<p><code>[[Note]]</code></p>"],
  [
    "in a table",
    "| a |\n|---|\n| [[Note\\|x]] |",
    `<table><thead><tr><th>a</th></tr></thead><tbody><tr><td>${link("/Note/", "x")}</td></tr></tbody></table>`,
  ],
  ["anchor of a paragraph", "# Local\n\ntext ^mine", '<h1 id="local">Local</h1><p><span id="mine"></span>text</p>'],
  ["anchor of an item", "- a ^item\n- b", '<ul><li><span id="item"></span>a</li><li>b</li></ul>'],
  ["anchor of a list", "- a\n\n^list", '<div id="list"><ul><li>a</li></ul></div>'],
  ["anchor of a quote", "> a\n^quote", '<div id="quote"><blockquote><p>a</p></blockquote></div>'],
  ["no anchor", "x^2 and a ^b c", "<p>x^2 and a ^b c</p>"],
];

describeOnEngines("links", "pandoc", (engine) => {
  testCases(engine, FILES, CASES, { input: "here/Page.md", readers: [...readersOf(engine), OWN_READER] });
});

describeOnEngines("links", "native", (engine) => {
  test.each(readersOf(engine))("one that leads nowhere stays, with one warning, from %s", async (reader) => {
    const page = "[[Noet|a *b*]] [[Noet]] ![[gone.png]] [[#Nowhere]] [x](Gone.md) [[]]";
    const [vault, elsewhere] = [makeVault({ ...FILES, "Page.md": page }), makeFolder({ "Page.md": page })];
    const { html, stderr, status } = await convert(engine, vault, { args: ["-f", reader] });
    const untouched = await convert(engine, elsewhere, { args: ["-f", reader] });
    // Pandoc 2 drops an embed's mark, and the filter puts it back.
    expect([status, html]).toEqual([0, untouched.html.replace(" [[gone", " ![[gone")]);
    expect(stderr.split('Cannot find "Noet" in the vault (linked from Page.md). Did you mean "Note"?')).toHaveLength(2);
    for (const name of ["gone.png", "Nowhere", "Gone.md"]) expect(stderr).toContain(`"${name}"`);
  });

  test("unresolved-links: text shows one that leads nowhere as its text", async () => {
    const vault = makeVault({ "Page.md": "[[Gone|a]] [[Gone#Part]] [b](Gone.md) ![[gone.png|100]]" });
    const { html } = await convert(engine, vault, { args: ["-M", "tsfilter.unresolved-links=text"] });
    const texts = ["a", "Gone &gt; Part", "b", "gone.png"];
    expect(html).toBe(`<p>${texts.map((text) => `<span class="unresolved-link">${text}</span>`).join(" ")}</p>`);
  });

  test("a missing heading gives the note and a warning", async () => {
    const { html, stderr } = await convert(engine, makeVault({ ...FILES, "Page.md": "[[Note#Tow|x]]" }));
    expect(html).toBe(`<p>${link("/Note/#tow", "x")}</p>`);
    expect(stderr).toContain('There is no heading "Tow" in Note.md (linked from Page.md). Did you mean "Two"?');
  });

  test("headings get identifiers from a reader that gives none", async () => {
    const vault = makeVault({ "Page.md": "# A b\n\n# A b\n\n[[Other#1. Go!|x]]", "Other.md": "# 1. Go!" });
    const { html } = await convert(engine, vault, { args: ["-f", "commonmark"] });
    expect(html).toBe(`<h1 id="a-b">A b</h1><h1 id="a-b-1">A b</h1><p>${link("/Other/#1-go", "x")}</p>`);
  });

  test.each(["/notes", "https://example.org/notes/"])("addresses start with the base URL %s", async (base) => {
    const vault = makeVault({ ...FILES, "Page.md": "[[Hello|a]][[Note|b]]" });
    const { html } = await convert(engine, vault, { args: ["-M", `tsfilter.base-url=${base}`] });
    const start = base.replace(/\/$/, "");
    expect(html).toBe(`<p>${link(`${start}/hello/`, "a")}${link(`${start}/Note/`, "b")}</p>`);
  });

  test("tsfilter.vault starts from the file that states it", async () => {
    const folder = makeFolder({
      "notes/Note.md": "",
      "notes/a/Stated.md": "---\ntsfilter:\n  vault: ..\n---\n[[Note]]",
      "notes/a/Page.md": "[[Note]]",
    });
    const expected = `<p>${link("/Note/", "Note")}</p>`;
    expect((await convert(engine, folder, { input: "notes/a/Stated.md" })).html).toBe(expected);
    const given = (vault: string) => ({ input: "a/Page.md", args: ["-M", `tsfilter.vault=${vault}`] });
    expect((await convert(engine, path.join(folder, "notes"), given("."))).html).toBe(expected);
    const missing = await convert(engine, path.join(folder, "notes"), given("nope"));
    expect([missing.status, missing.stderr]).toEqual([83, expect.stringContaining('Cannot find the vault "nope"')]);
  });

  test("faulty front matter gives a warning with its line", async () => {
    const vault = makeVault({ "Page.md": "[[Bad]]", "Bad.md": '---\na: b\npermalink: "x\n---\n' });
    const { html, stderr } = await convert(engine, vault);
    expect(html).toBe(`<p>${link("/Bad/", "Bad")}</p>`);
    expect(stderr).toContain("Bad.md, line 3, is not valid YAML: a quote is not closed.");
  });
});

describeOnEngines("the vault's bounds", "pandoc", (engine) => {
  test.skipIf(process.platform === "win32")("nothing outside is read", async () => {
    const secret = "---\npermalink: SECRET\n---\nSECRET";
    const folder = makeFolder({ "v/.obsidian/Hidden.md": secret, "out/Note.md": secret, "v-2/Note.md": secret });
    const targets = ["../out/Note", "/../out/Note", "../v-2/Note", `${folder}/out/Note`, "door/Note", "Note", "Hidden"];
    const page = [...targets, ".obsidian/Hidden"].map((name) => `[[${name}]]\n\n![[${name}]]\n\n[x](<${name}.md>)`);
    fs.writeFileSync(path.join(folder, "v/Page.md"), `${page.join("\n\n")}\n\n![[Window]]`);
    fs.symlinkSync("../out", path.join(folder, "v/door"));
    fs.symlinkSync(".", path.join(folder, "v/loop"));
    fs.symlinkSync("../out/Note.md", path.join(folder, "v/Window.md"));
    const { html, status } = await convert(engine, folder, {
      input: "v/Page.md",
      args: ["-M", "tsfilter.on-error=warn"],
    });
    expect([status, html]).toEqual([0, expect.not.stringContaining("SECRET")]);
  });

  test("a vault outside TSFILTER_ROOT is refused", async () => {
    const folder = makeFolder({ "in/Page.md": "[[Note]]", "out/Note.md": "" });
    const options = { input: "in/Page.md", args: ["-M", "tsfilter.vault=out"], env: { TSFILTER_ROOT: `${folder}/in` } };
    expect((await convert(engine, folder, options)).stderr).toContain("outside TSFILTER_ROOT");
  });
});
