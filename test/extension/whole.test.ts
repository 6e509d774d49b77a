import { expect, test } from "vitest";
import { findEntries } from "../../src/extension/entries.js";
import { buildProject } from "../../src/extension/index.js";
import { compareToVersion } from "../../src/harness/engines/engine.js";
import { compiler } from "../helpers/compile.js";
import { environmentFor, render, runEngine, testOnEngines } from "../helpers/engines.js";
import { makeFolder, readFile, tsfilter } from "../helpers/project.js";

const font = Buffer.from([0, 255, 16, 32]);
const files = {
  "_extension.yml": `
name: own
assets: [css/icons.css]
contributes:
  filters: [icons.lua]
  formats:
    html: { filters: [inner] }
    slash.lua: { output-ext: txt }`,
  "_extensions/own/_extensions/inner/_extension.yml": "contributes: { filters: [inner.lua] }",
  "_extensions/own/_extensions/inner/inner.lua": "return {}",
  "css/icons.css": '@import "more.css"; @font-face { src: url( ../webfonts/a%20b.woff2?v=2 ), url(data:,x) }',
  "css/more.css": "/* url(gone.png) */ a { mask: url('../webfonts/a b.woff2#id') }",
  "webfonts/a b.woff2": font,
  "src/filters/icons.ts": `
    import { addHtmlDependency, perDocument } from "tsfilter";
    export default perDocument((doc) => ({
      Para: () => addHtmlDependency(doc.meta, { name: "icons", stylesheets: ["css/icons.css"] }),
    }));`,
  "src/readers/by-line.ts": `
    import { defineReader } from "tsfilter";
    export default defineReader((text) => pandoc.Pandoc(text.trim().split("\\n").map((line) => pandoc.Para(line))));`,
  "src/writers/slash.ts": `
    import { defineWriter } from "tsfilter";
    export default defineWriter((doc) => doc.blocks.map((block) => pandoc.utils.stringify(block)).join("/"));`,
  "page.md": "a\n\nb",
  "sub/page.md": "---\ntitle: T\n---\na\n\nb",
  "test/fixtures/formats/fixture.yml": "from: by-line\nextension: false",
  "test/fixtures/formats/input.md": "*a*\nb",
  "test/fixtures/formats/expected.slash": "*a*/b",
};

function builtProject(): string {
  const root = makeFolder(files);
  buildProject(root, { compiler });
  return root;
}

testOnEngines(
  "a file in lua-out/ finds its stylesheet, whose addresses still lead to their files",
  "pandoc",
  async (engine) => {
    const cwd = builtProject();
    const page = async (output: string, ...args: string[]) => {
      const run = await runEngine(engine, ["sub/page.md", "-sL", "lua-out/icons.lua", "-o", output, ...args], { cwd });
      expect(run.stderr).not.toMatch(/refers to|Could not fetch/);
      return readFile(cwd, output);
    };
    const embedded = `base64,${font.toString("base64")}`;
    const beside = await page("page.html");
    const address =
      compareToVersion(engine.version, "3.1.12") < 0 ? `data:font/woff2;${embedded}` : "webfonts/a%20b.woff2";
    expect(beside).toContain(`src: url("${address}"), url(data:,x)`);
    const imported = Buffer.from(/@import url\("data:text\/css;base64,(.*?)"\)/.exec(beside)![1], "base64");
    expect(String(imported)).toBe(` a { mask: url("data:font/woff2;${embedded}#id") }`);
    expect(await page("sub/page.html")).toContain(`src: url("data:font/woff2;${embedded}")`);
    expect(
      await page("page.html", engine.version.startsWith("2") ? "--self-contained" : "--embed-resources"),
    ).toContain(embedded);
  },
);

testOnEngines(
  "a render has the project's assets and the extensions that it embeds",
  "pandoc, quarto",
  async (engine) => {
    const { output } = await render({
      engine,
      project: makeFolder(files),
      extension: true,
      source: "a",
      standalone: true,
    });
    expect(output).toMatch(/icons\.css|@font-face/);
  },
);

testOnEngines("an extension's format can be a writer, and so can a render's", "quarto", async (engine) => {
  const cwd = builtProject();
  const { status, stderr } = await runEngine(engine, ["render", "page.md", "--to", "own-slash.lua"], { cwd });
  expect(status, stderr).toBe(0);
  expect(readFile(cwd, "page.txt")).toBe("a/b\n");
  expect((await render({ engine, project: cwd, source: "a\n\nb", to: "slash" })).output).toBe("a/b\n");
});

testOnEngines("fixtures and `tsfilter pandoc` name a project's readers and writers", "native >= 3", (engine) => {
  const cwd = makeFolder(files);
  const env = { ...environmentFor(engine), TSFILTER_TEST_ENGINES: "native >= 3" };
  expect(tsfilter(["test"], cwd, env).stdout).toMatch(/pass +test\/fixtures\/formats +slash on pandoc/);
  const args = ["pandoc", "-fby-line", "--to", "src/writers/slash.ts", "test/fixtures/formats/input.md"];
  expect(tsfilter(args, cwd, env).stdout).toBe("*a*/b\n");
});

test("a helper module among the writers, and a script for Node, are no entries", () => {
  const root = makeFolder({
    "src/writers/helper.ts": "export default function write() {}",
    "src/writers/shared.ts": 'export { writer as default } from "../lib";',
    "src/scripts/release.ts": 'import fs from "node:fs";',
    "src/scripts/count.ts": "print(1);",
    "src/filters/a.unit.ts": "",
  });
  expect(findEntries(root).map(({ name }) => name)).toEqual(["shared", "count"]);
});
