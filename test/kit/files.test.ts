import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { compileFile } from "../../src/compiler/index.js";
import { describeOnEngines, render } from "../helpers/engines.js";
import { describeCases, failsWith, isNative } from "./probe.js";

const prelude = `const found = (path: string, from?: string) => kit.readText(kit.findFile(path, from));`;

const files = {
  "docs/all.txt": "beside",
  "all.txt": "working directory",
  "res/all.txt": "resource path",
  "two.txt": "working directory",
  "res/two.txt": "resource path",
  "res/one.txt": "resource path",
  "docs/part/all.txt": "beside the child",
  "docs/設定 a--b.md": "literal",
  "docs/.hidden": "",
  "docs/-dash\nline": "",
};

describeCases(
  "files",
  "pandoc",
  [
    ["beside the document first", `found("all.txt")`, "beside"],
    ["then the working directory", `found("two.txt")`, "working directory"],
    ["then the resource path", `found("one.txt")`, "resource path"],
    ["beside the file that states it", `found("all.txt", kit.findFile("part/all.txt"))`, "beside the child"],
    ["paths are literal", `found("part/../設定 a--b.md")`, "literal"],
    ["an absolute path", `found(kit.absolutePath("all.txt"))`, "working directory"],
    ["one file has one name", `kit.findFile("./part/..//all.txt") === kit.absolutePath("docs/all.txt")`, true],
    [
      "a miss says what, where and what is near",
      `found("al.txt")`,
      failsWith('"al.txt" (named in docs/guide.md)', 'Did you mean "all.txt"?', "/docs/al.txt\n", "/res/al.txt"),
    ],
    ["a misspelt folder", `found("prat/all.txt")`, failsWith('Did you mean "part"?')],
    ["a missing extension", `found("two")`, failsWith('Did you mean "two.txt"?')],
    ["a folder is not a file", `found("part")`, failsWith("/docs/part (a folder)")],
    ["an empty name", `found("")`, failsWith("empty", "docs/guide.md")],
    ["the source", `kit.displayPath(kit.sourceFile()!)`, "docs/guide.md"],
    ["no project", `kit.projectRoot() === undefined && !kit.isQuarto()`, true],
    [
      "absolute paths",
      `[["../a", "/b/c"], ["../../../a/.", "/b"], ["/x//y/", "/b"], ["", "/"]].map(([a, b]) => kit.absolutePath(a, b))`,
      ["/b/a", "/a", "/x/y", "/"],
    ],
    [
      "relative paths",
      `[["/a/b/c", "/a"], ["/a/x", "/a/b/c"], ["/a", "/a"], ["/a", "/a/b"], ["/ab", "/a"], ["/a", "/"]]
         .map(([a, b]) => kit.relativePath(a, b))`,
      ["b/c", "../../x", ".", "..", "../ab", "a"],
    ],
    [
      "containment",
      `["/a", "/a/b", "/ab", "/a/../b"].map((path) => kit.isInside(path, "/a/"))`,
      [true, true, false, false],
    ],
    [
      "files and folders",
      `["docs", "all.txt", "docs/.hidden", "no"].map((path) => [kit.isFile(path), kit.isFolder(path)])`,
      [
        [false, true],
        [true, false],
        [true, false],
        [false, false],
      ],
    ],
    ["a listing", `kit.listFolder("docs")`, ["-dash\nline", ".hidden", "all.txt", "guide.md", "part", "設定 a--b.md"]],
    ["no listing", `kit.listFolder("no")`, failsWith("Cannot list no")],
    [
      "making and writing",
      `kit.makeFolder("-o/é $(x)"); kit.makeFolder("-o");
       kit.writeFile("-o/é $(x)/f", "old"); kit.writeFile("-o/é $(x)/f", "new");
       return [kit.listFolder("-o/é $(x)"), kit.readText("-o/é $(x)/f")];`,
      [["f"], "new"],
    ],
    ["a folder in a file's place", `kit.makeFolder("all.txt/x")`, failsWith("Cannot make the folder all.txt/x")],
    ["writing into nothing", `kit.writeFile("no/f", "")`, failsWith("Cannot write no/f")],
    [
      "near names",
      `[kit.didYouMean("laod", ["save", "load", "load"]), kit.didYouMean("load", ["load-all"]), kit.didYouMean("x", ["save"])]`,
      [' Did you mean "load"?', ' Did you mean "load-all"?', ""],
    ],
  ],
  { files, prelude, input: "docs/guide.md", args: ["--resource-path=res"], env: { LC_ALL: "C.UTF-8" } },
);

const outer = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "tsfilter-root-")));
afterAll(() => fs.rmSync(outer, { recursive: true }));
for (const folder of ["site/sub", "site-private"]) fs.mkdirSync(path.join(outer, folder), { recursive: true });
fs.writeFileSync(path.join(outer, "site/open.txt"), "open");
fs.writeFileSync(path.join(outer, "site-private/closed.txt"), "closed");
fs.symlinkSync(path.join(outer, "site-private"), path.join(outer, "site/linked"), "junction");
const refused = failsWith("outside TSFILTER_ROOT");

describeCases(
  "TSFILTER_ROOT",
  "pandoc",
  [
    ["admits a file inside", `found("../open.txt", site + "/sub/doc.md")`, "open"],
    ["refuses a way out", `found("../site-private/closed.txt", site + "/doc.md")`, refused],
    ["refuses an absolute path", `found(site + "-private/closed.txt")`, refused],
    ["refuses a direct read", `kit.readBytes(site + "/../site-private/closed.txt")`, refused],
    ["refuses a listing", `kit.listFolder(site + "/..")`, refused],
    ["refuses a linked folder", `kit.readText(site + "/linked/closed.txt")`, refused, isNative],
    [
      "refuses the parent of a linked folder",
      `kit.readText(site + "/linked/../site-private/closed.txt")`,
      refused,
      isNative,
    ],
    [
      "suggests no name from outside",
      `found(site + "-private/close.txt")`,
      { FilterError: expect.not.stringContaining("closed") },
    ],
    ["leaves a command's output alone", `kit.runShell("echo hi").output`, "hi\n", isNative],
  ],
  {
    prelude: `${prelude} const site = os.getenv("TSFILTER_ROOT")!;`,
    env: { TSFILTER_ROOT: path.join(outer, "site") },
  },
);

describeCases(
  "outside a book",
  "pandoc",
  [
    [
      "perChapter names the input as it was given",
      `text(kit.applyFilter(kit.perChapter((name) => ({ Str: () => name })), read("a")))`,
      "notes/a.md",
    ],
  ],
  { files: { "notes/a.md": "" }, input: "notes/a.md" },
);

const book = {
  "_quarto.yml": `
project: { type: book }
book:
  title: Book
  chapters: [index.qmd, { part: one/part.qmd, chapters: [one/a.qmd] }, { part: Second, chapters: [two/b.qmd] }]
  appendices: [two/c.qmd]
`,
  "index.qmd": "# Start\n\n`data.txt`\n",
  "one/part.qmd": "# Part\n\n`data.txt`\n",
  "one/a.qmd": "# A\n\n`data.txt` `/data.txt`\n\n::: callout-note\n`only-root.txt`\n:::\n",
  "two/b.qmd": "# B\n\n`data.txt` `../one/data.txt`\n",
  "two/c.qmd": "# C\n\n`./data.txt`\n",
  "data.txt": "root",
  "only-root.txt": "only",
  "one/data.txt": "one",
  "two/data.txt": "two",
};

describeOnEngines("a book", "quarto", (engine) => {
  test.each([
    ["html", "f.lua"],
    ["docx", "f.lua"],
    ["epub", "{ path: f.lua, at: pre-ast }"],
  ])("finds the same files in %s", async (to, filter) => {
    const files = {
      ...book,
      "_quarto.yml": `${book["_quarto.yml"]}filters: [${filter}]\n`,
      "f.lua": compileFile(path.join(import.meta.dirname, "programs/book.ts")),
    };
    const result = await render({ files, input: ".", to, engine });
    expect([...new Set(result.stderr.match(/(?<=FOUND ).*/g))].sort()).toEqual([
      "a.qmd:/data.txt=root",
      "a.qmd:data.txt=one",
      "a.qmd:only-root.txt=only",
      "b.qmd:../one/data.txt=one",
      "b.qmd:data.txt=two",
      "c.qmd:./data.txt=two",
      "index.qmd:data.txt=root",
      "part.qmd:data.txt=one",
    ]);
    const chapters = ["index.qmd", "one/part.qmd", "one/a.qmd", "two/b.qmd", "two/c.qmd"];
    const named = [...new Set(result.stderr.match(/(?<=CHAPTER ).*/g))];
    // Quarto's versions render the pages of a site in different orders.
    if (to === "html") expect(named.sort()).toEqual(chapters.map((chapter) => path.basename(chapter)).sort());
    else expect(named).toEqual(chapters);
  });
});
