import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { compileSources } from "../helpers/compile.js";
import { runEngine, testOnEngines, type Engine } from "../helpers/engines.js";
import { listFiles, makeFolder, readFile, writeFiles } from "../helpers/project.js";
import { describeCases } from "./probe.js";

async function renderProject(engine: Engine, cwd: string, ...args: string[]): Promise<string> {
  const { status, stderr } = await runEngine(engine, ["render", ...args], { cwd });
  expect(status, stderr).toBe(0);
  return stderr;
}

const occurrences = (text: string) => text.match(/syntax tree/g)?.length ?? 0;

testOnEngines(
  "an acronym is spelt out once in a book, in HTML as in the LaTeX of its PDF",
  "quarto",
  async (engine) => {
    const book = makeFolder({
      "_quarto.yml": `
      project: { type: book }
      book: { title: T, chapters: [index.qmd, { part: P, chapters: [z--é.qmd, sub/a.qmd] }] }
      filters: [acronyms.lua]
      acronyms: { keys: [{ short: AST, long: syntax tree }] }`,
      "acronyms.lua": compileSources({ "acronyms.ts": fs.readFileSync("examples/acronyms/acronyms.ts", "utf8") }),
      "index.qmd": "# Start",
      "z--é.qmd": "# Z\n\n[AST]{.acronym} [AST]{.acronym}",
      "sub/a.qmd": "# A\n\n[AST]{.acronym}",
    });
    await renderProject(engine, book, "--to", "html");
    expect(["z--é", "sub/a"].map((page) => occurrences(readFile(book, `_book/${page}.html`)))).toEqual([1, 0]);
    fs.rmSync(path.join(book, ".quarto", "tsfilter"), { recursive: true });
    await renderProject(engine, book, "--to", "latex");
    const tex = readFile(book, listFiles(book, "**/*.tex")[0]);
    expect(tex).toMatch(/syntax tree \(AST\) AST[^]*chapter\{A\}[^]*\nAST/);
    expect(occurrences(tex)).toBe(1);
  },
);

testOnEngines("a website's page replaces its own record, and drops a deleted page's", "quarto", async (engine) => {
  const filter = `
    import { defineFilter, projectStore } from "tsfilter";
    export default defineFilter({
      Pandoc(doc) {
        const store = projectStore<{ text: string }>("texts");
        store.write({ text: pandoc.utils.stringify(doc.blocks[0]) });
        const [earlier, all] = [store.earlier(), store.all()].map((list) => list.map((r) => \`\${r.page}=\${r.value.text}\`));
        console.log(\`earlier \${earlier} all \${all}.\`);
      },
    });`;
  const record = (page: string, version = 1) => JSON.stringify({ version, page, value: { text: "kept" } });
  const site = makeFolder({
    "_quarto.yml":
      "project: { type: website }\n# a.qmd\nwebsite: { sidebar: { contents: [z.qmd, m.qmd] } }\nfilters: [f.lua]",
    "f.lua": compileSources({ "f.ts": filter }),
    ...{ "a.qmd": "a", "z.qmd": "z", "m.qmd": "old" },
    ".quarto/tsfilter/texts/1.json": record("a.qmd"),
    ".quarto/tsfilter/texts/2.json": record("z.qmd"),
    ".quarto/tsfilter/texts/3.json": record("gone.qmd"),
    ".quarto/tsfilter/texts/4.json": record("z.qmd", 2),
    ".quarto/tsfilter/texts/5.json": "{",
  });
  const first = await renderProject(engine, site, "m.qmd");
  expect(first).toContain("earlier z.qmd=kept all z.qmd=kept,m.qmd=old,a.qmd=kept.");
  expect(first).toMatch(/4\.json was written by a newer filter/);
  expect(first).toMatch(/5\.json is damaged/);
  expect(listFiles(site, ".quarto/tsfilter/texts/3.json")).toEqual([]);
  writeFiles(site, { "m.qmd": "new" });
  expect(await renderProject(engine, site, "m.qmd")).toContain("all z.qmd=kept,m.qmd=new,a.qmd=kept.");
});

describeCases("a store outside a project", "pandoc", [
  [
    "has the one page",
    "const store = kit.projectStore('a'); store.write([1]); return [store.earlier(), store.all(), kit.isFolder('.quarto')]",
    [[], [{ page: "input.md", value: [1] }], false],
  ],
  ["refuses a name that is a path", "kit.projectStore('../a')", { TypeError: expect.stringContaining("cannot name") }],
]);
