import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { buildProject } from "../../src/extension/index.js";
import { compiler } from "../helpers/compile.js";
import { render, runEngine, testOnEngines } from "../helpers/engines.js";
import { listFiles, makeFolder, readFile, wordFilter, writeFiles, type Files } from "../helpers/project.js";

const acronyms = {
  "_extension.yml": `name: acr
title: Acronyms
contributes:
  filters: [collect.lua]
  shortcodes: [acr.lua]
`,
  "src/terms.ts": `export class Term {
      constructor(readonly long: string) {}
    }
    export const terms = new Map<string, Term>();
    export let count = 0;
    export function define(short: string, long: string): void {
      terms.set(short, new Term(long));
      count++;
    }`,
  "src/filters/collect.ts": `import { defineFilter } from "tsfilter";
    import { define } from "../terms";
    export default defineFilter({
      Span(span) {
        if (span.attributes.short) define(span.attributes.short, pandoc.utils.stringify(span));
      },
    });`,
  "src/shortcodes/acr.ts": `import { defineShortcodes } from "tsfilter";
    import { count, Term, terms } from "../terms";
    export default defineShortcodes({
      acr({ args }) {
        const term = terms.get(args[0] ?? "");
        if (args[0] === "fail") throw new Error("no such term");
        return term instanceof Term ? term.long + " of " + count : "??";
      },
    });`,
};

const page = "[Portable Document Format]{short=PDF}\n\nSee {{< acr PDF >}}.\n";

function built(files: Files): string {
  const root = makeFolder(files);
  buildProject(root, { compiler });
  return root;
}

testOnEngines("the entries of an extension share a module, and two extensions do not", "quarto", async (engine) => {
  const root = built(acronyms);
  // The same files under another name, whose shortcode must not see what the first one's filter has stored.
  const twin = path.join(root, "_extensions/twin");
  fs.cpSync(path.join(root, "_extensions/acr"), twin, { recursive: true });
  const shared = readFile(twin, "_tsfilter-shared.lua").replace("acr = function", "twin = function");
  writeFiles(root, {
    "_extensions/twin/_tsfilter-shared.lua": shared,
    "_quarto.yml": "project:\n  type: default\n",
    "part/page.qmd": `---\nfilters: [acr]\nformat: commonmark\n---\n${page}\nOther: {{< twin PDF >}}.\n`,
  });
  const { stderr, status } = await runEngine(engine, ["render", "part/page.qmd"], { cwd: root });
  expect(status, String(stderr)).toBe(0);
  expect(readFile(root, "part/page.md")).toMatch(/See Portable Document Format of 1\.\s+Other: \?\?\./);
});

testOnEngines(
  "an entry finds the shared file where its own name is not UTF-8, as on Windows",
  "quarto",
  async (engine) => {
    const root = built(acronyms);
    const loader = JSON.stringify(readFile(root, "_extensions/acr/acr.lua"));
    writeFiles(root, {
      "_extensions/acr/acr.lua": `return load(${loader}, "@C:/Jos\\xE9/acr.lua", "t", _ENV)()`,
      "page.qmd": `---\nfilters: [acr]\nformat: commonmark\n---\n${page}`,
    });
    const { stderr, status } = await runEngine(engine, ["render", "page.qmd"], { cwd: root });
    expect(status, String(stderr)).toBe(0);
    expect(readFile(root, "page.md")).toContain("See Portable Document Format of 1.");
  },
);

testOnEngines(
  "a filter's module has a filter's globals, though a shortcode runs it first",
  "quarto",
  async (engine) => {
    const project = makeFolder({
      ...acronyms,
      "src/terms.ts": `${acronyms["src/terms.ts"]}
      define("ALL", typeof _G.tostring);`,
    });
    const { output } = await render({ engine, project, extension: true, source: "{{< acr ALL >}}", to: "html" });
    expect(output).toContain("function of 1");
  },
);

testOnEngines("a render of the project shares the module as its build does", "quarto", async (engine) => {
  const { output } = await render({ engine, project: makeFolder(acronyms), extension: true, source: page, to: "html" });
  expect(output).toContain("See Portable Document Format of 1.");
});

testOnEngines("under plain pandoc each file works, with a module of its own", "pandoc", async (engine) => {
  const root = built(acronyms);
  const run = (input: string, ...filters: string[]) =>
    runEngine(engine, ["-t", "plain", ...filters.flatMap((filter) => ["-L", filter])], { cwd: root, input });
  expect(String((await run(page, "_extensions/acr/collect.lua", "_extensions/acr/acr.lua")).stdout)).toContain(
    "See ??.",
  );
  const failure = await run("{{< acr fail >}}", "_extensions/acr/acr.lua");
  expect(String(failure.stderr)).toContain(
    "src/shortcodes/acr.ts:6: Error: no such term\n    at acr (src/shortcodes/acr.ts:6)",
  );
  fs.rmSync(path.join(root, "_extensions"), { recursive: true });
  expect(String((await run(page, "lua-out/collect.lua", "lua-out/acr.lua")).stdout)).toContain("See ??.");
});

test("entries that share only functions keep their own files, and the shared file goes when it is not needed", () => {
  const root = built(acronyms);
  expect(listFiles(root, "_extensions/**/*.lua")).toHaveLength(3);
  writeFiles(root, {
    "src/terms.ts": 'export const MARK = "!";\nexport const shout = (text: string) => text + MARK;',
    "src/filters/collect.ts":
      'import { shout } from "../terms";\nexport default { Str: (s: pandoc.Str) => shout(s.text) };',
    "src/shortcodes/acr.ts": 'import { shout } from "../terms";\nexport default { acr: () => shout("a") };',
  });
  buildProject(root, { compiler });
  expect(listFiles(root, "_extensions/**/*.lua")).toEqual(["_extensions/acr/acr.lua", "_extensions/acr/collect.lua"]);
  expect(readFile(root, "_extensions/acr/acr.lua")).toBe(readFile(root, "lua-out/acr.lua"));
});

testOnEngines(
  "large entries have their library once, and small ones keep their own files",
  "pandoc",
  async (engine) => {
    const large = (mark: string) => `import { parseYaml } from "tsfilter";
    export default { Str: (s: pandoc.Str) => JSON.stringify(parseYaml("[" + s.text + "]")) + "${mark}" };`;
    const root = built({
      "_extension.yml": "name: two\ntitle: Two\ncontributes:\n  filters: [a.lua, b.lua, small.lua]\n",
      "src/filters/a.ts": large("A"),
      "src/filters/b.ts": large("B"),
      "src/filters/small.ts": wordFilter("small"),
    });
    const packaged = listFiles(root, "_extensions/**/*.lua").map((file) => readFile(root, file));
    expect(packaged.join("").length).toBeLessThan(readFile(root, "lua-out/a.lua").length + 8000);
    expect(readFile(root, "_extensions/two/small.lua")).toBe(readFile(root, "lua-out/small.lua"));
    const { stdout } = await runEngine(engine, ["-t", "plain", "-L", "_extensions/two/b.lua"], {
      cwd: root,
      input: "1",
    });
    expect(String(stdout)).toBe("[1]B\n");
  },
);
