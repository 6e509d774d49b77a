import path from "node:path";
import { expect, test } from "vitest";
import { buildFiles, buildProject } from "../../src/extension/index.js";
import { compiler } from "../helpers/compile.js";
import { render, runEngine, testOnEngines } from "../helpers/engines.js";
import { makeFolder, readFile, tsfilter, wordFilter, writeFiles } from "../helpers/project.js";

const branches = `import { isQuarto } from "tsfilter";
  const plain = (text: string) => "PLAIN PANDOC" + text;
  const forms: ((text: string) => unknown)[] = [
    (text) => (isQuarto() ? "a" : plain(text)),
    (text) => { const found = !isQuarto() ? plain(text) : text.at(9); return found ?? "b"; },
    (text) => { if (isQuarto()) return "c"; return plain(text); },
    (text) => { if (!isQuarto()) text = plain(text); else text = "d"; return text; },
    (text) => { if (text === "") return ""; else if (quarto === undefined) return plain(text); return "e"; },
    (text) => (isQuarto() || plain(text) === "" ? "f" : ""),
    (text) => (isQuarto() && text === "") || "g",
    (text) => (isQuarto() && text === "" ? "" : "h"),
    (text) => { for (const one of [1, 2]) { if (one === 1) continue; if (isQuarto()) return "i"; } return ""; },
  ];
  export default { Str: (word: pandoc.Str) => (word.text === "forms" ? forms.map((form) => form(word.text)).join("") : undefined) };`;

const project = (settings?: unknown) => ({
  "package.json": JSON.stringify({ name: "hello", tsfilter: settings }),
  "_extension.yml": "title: Hello\ncontributes:\n  filters: [forms.lua]\n  shortcodes: [hello.lua]\n",
  "src/filters/forms.ts": branches,
  "src/shortcodes/hello.ts": `import { defineShortcodes } from "tsfilter";
    export default defineShortcodes({ hello: ({ args }) => \`Hello, \${args[0] ?? "world"}!\` });`,
  "src/scripts/count.ts": 'import { isQuarto } from "tsfilter";\nprint(isQuarto() ? "" : "PLAIN PANDOC");',
});

function built(settings?: unknown, host?: "any" | "quarto"): string {
  const root = makeFolder(project(settings));
  buildProject(root, { compiler, host });
  return root;
}

test("the setting and the option leave out what only plain pandoc needs, but not of a script", () => {
  const [whole, bySetting, byOption] = [built(), built({ host: "quarto" }), built({}, "quarto")];
  expect(readFile(whole, "lua-out/forms.lua")).toContain("PLAIN PANDOC");
  expect(readFile(bySetting, "lua-out/forms.lua")).not.toContain("PLAIN PANDOC");
  expect(readFile(bySetting, "lua-out/count.lua")).toBe(readFile(whole, "lua-out/count.lua"));
  expect(Buffer.byteLength(readFile(bySetting, "lua-out/hello.lua"))).toBeLessThan(10_000);
  expect(readFile(byOption, "lua-out/hello.lua")).toBe(readFile(bySetting, "lua-out/hello.lua"));
  expect(readFile(built({ host: "quarto" }, "any"), "lua-out/hello.lua")).toBe(readFile(whole, "lua-out/hello.lua"));
});

test("one file of a project gets the project's host", () => {
  const root = built({ host: "quarto" });
  buildFiles([path.join(root, "src/filters/forms.ts")], { compiler, output: path.join(root, "one.lua") });
  expect(readFile(root, "one.lua")).toBe(readFile(root, "lua-out/forms.lua"));
});

test.each([
  [{ host: "latex" }, /package.json: "tsfilter.host" must be "any" or "quarto", not "latex"/],
  [["quarto"], /package.json: "tsfilter" must be an object/],
])("the setting %j is refused", (settings, message) => {
  expect(() => built(settings)).toThrow(message);
});

test("the flag is not answered from the cache of a build without it", () => {
  const folder = makeFolder({ "a.ts": wordFilter("a") });
  expect(tsfilter(["build", "a.ts", "-o", "-"], folder).stdout).not.toContain("Quarto alone");
  expect(tsfilter(["build", "a.ts", "-o", "-", "--host", "quarto"], folder).stdout).toContain("Quarto alone");
  expect(tsfilter(["build", "a.ts", "--host", "word"], folder).stderr).toContain("any, quarto");
});

testOnEngines("Quarto gives the same results as with the whole output", "quarto", async (engine) => {
  const root = built({ host: "quarto" });
  const page = "---\nfilters: [hello]\nformat: commonmark\n---\n\nforms {{< hello Ada >}} {{< hello >}}\n";
  writeFiles(root, { "page.qmd": page });
  const { stderr, status } = await runEngine(engine, ["render", "page.qmd"], { cwd: root });
  expect(status, String(stderr)).toBe(0);
  expect(readFile(root, "page.md").trim()).toBe("abcdefghi Hello, Ada! Hello, world!");
});

testOnEngines(
  "plain pandoc is told why the file does not run, and can still test its source",
  "pandoc",
  async (engine) => {
    const root = built({ host: "quarto" });
    const { stderr, status } = await runEngine(engine, ["-L", "lua-out/hello.lua"], { cwd: root, input: "a" });
    expect(status).not.toBe(0);
    expect(String(stderr)).toContain("built for Quarto alone");
    const filters = [path.join(root, "src/shortcodes/hello.ts")];
    expect((await render({ engine, source: "{{< hello >}}", filters, to: "plain" })).output).toBe("Hello, world!\n");
  },
);
