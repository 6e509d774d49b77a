import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { installationRoot } from "../../src/support/installation.js";
import { buildProject, createCompiler } from "../../src/extension/index.js";
import { scaffoldProject } from "../../src/extension/scaffold.js";
import { describeOnEngines } from "../helpers/engines.js";
import { listFiles, makeFolder, readFile, run, runToSuccess, writeFiles } from "../helpers/project.js";

const phases = ["ast", "quarto", "render", "finalize"].flatMap((stage) => [`pre-${stage}`, `post-${stage}`]);

/** An archive with one top folder, as GitHub serves a repository. */
function zipOf(folder: string, paths: string[]): string {
  const git = ["git", "--git-dir", path.join(makeFolder(), "git"), "--work-tree", folder];
  const zip = path.join(makeFolder(), "repository.zip");
  runToSuccess([...git, "init"], folder);
  runToSuccess([...git, "add", ...paths], folder);
  const tree = runToSuccess([...git, "write-tree"], folder).trim();
  runToSuccess([...git, "archive", "--prefix=repository/", "--output", zip, tree], folder);
  return zip;
}

describeOnEngines("quarto add", "quarto", (engine) => {
  function quarto(folder: string, ...args: string[]): string {
    const { status, stderr } = run([...engine.command, ...args], folder);
    expect(status, stderr).toBe(0);
    return stderr;
  }

  test("filters run in the order of their phases, whatever the manifest's order", () => {
    const filters = phases.toReversed().map((phase) => `    - { path: ${phase}.lua, at: ${phase} }\n`);
    const root = makeFolder({ "_extension.yml": `name: phases\ncontributes:\n  filters:\n${filters.join("")}` });
    for (const phase of phases) {
      const source = `export default { Code: (code: pandoc.Code) => pandoc.Code(code.text + " ${phase}") };`;
      writeFiles(root, { [`src/filters/${phase}.ts`]: source });
    }
    buildProject(root);
    const site = makeFolder({ "page.qmd": "---\nfilters: [phases]\n---\n\n`seen:`\n" });
    quarto(site, "add", root, "--no-prompt");
    quarto(site, "render", "page.qmd", "--to", "gfm");
    expect(readFile(site, "page.md")).toContain(`seen: ${phases.join(" ")}`);
  });

  test("two extensions whose files and functions have the same names work side by side", () => {
    const site = makeFolder({ "page.qmd": "---\nfilters: [one, two]\n---\n\n`seen:` {{< one >}} {{< two >}}\n" });
    const compiler = createCompiler();
    for (const name of ["one", "two"]) {
      const root = makeFolder({
        "_extension.yml": `name: ${name}\ncontributes: { filters: [main.lua], shortcodes: [codes.lua] }`,
        "src/word.ts": `let calls = 0;\nexport const word = (): string => "${name}" + ++calls;`,
        "src/filters/main.ts": `import { word } from "../word";
          export default { Code: (code: pandoc.Code) => pandoc.Code(code.text + " " + word()) };`,
        "src/shortcodes/codes.ts": `import { defineShortcodes } from "tsfilter";
          import { word } from "../word";
          export default defineShortcodes({ ${name}: word });`,
      });
      buildProject(root, { compiler });
      quarto(site, "add", root, "--no-prompt");
    }
    quarto(site, "render", "page.qmd", "--to", "gfm");
    // An extension's shortcode goes on from its filter's count, and the other extension has a count of its own.
    expect(readFile(site, "page.md")).toContain("`seen: one1 two1` one2 two2");
  });

  test("a new project's example renders after an install from its zip", () => {
    const root = makeFolder();
    scaffoldProject(root);
    buildProject(root);
    const site = makeFolder({ "example.qmd": readFile(root, "example.qmd") });
    quarto(site, "add", zipOf(root, ["."]), "--no-prompt");
    quarto(site, "render", "example.qmd", "--to", "gfm");
    expect(readFile(site, "example.md")).toMatch(/THESE WORDS[^]*Hello, reader!/);
  });

  test("`quarto use template` gives a writer the example and the extension, and none of the source", () => {
    const root = makeFolder({ "_extensions/own/_extension.yml": "title: Own\ncontributes: { shortcodes: [a.lua] }" });
    scaffoldProject(root);
    writeFiles(root, { "lua-out/shout.lua": "", "package-lock.json": "{}" });
    const site = makeFolder();
    quarto(site, "use", "template", root, "--no-prompt");
    expect(listFiles(site)).toEqual(["_extensions/own/_extension.yml", "example.qmd"]);
  });

  test("example.qmd renders after an install from this repository's folder", () => {
    const site = makeFolder({ "example.qmd": readFile(installationRoot, "example.qmd") });
    fs.cpSync(path.join(installationRoot, "examples"), path.join(site, "examples"), { recursive: true });
    quarto(site, "add", installationRoot, "--no-prompt");
    expect(quarto(site, "render", "example.qmd", "--to", "html")).not.toMatch(/\b(WARN(ING)?|ERROR)\b/);
    expect(readFile(site, "example.html")).toContain("defineFilter");
  });

  test("this repository's filter has a filter's globals, though its shortcodes load its code first", () => {
    const site = makeFolder({
      "page.qmd": "---\nfilters: [tsfilter]\n---\n\n```{.eval}\ntostring(6 * 7)\n```\n\n{{< snippet code.py >}}\n",
      "code.py": "print(1)\n",
    });
    quarto(site, "add", installationRoot, "--no-prompt");
    const { status, stderr } = run([...engine.command, "render", "page.qmd", "--to", "gfm"], site, {
      TSFILTER_ALLOW: "eval",
    });
    expect(status, stderr).toBe(0);
    expect(readFile(site, "page.md")).toMatch(/42[^]*print\(1\)/);
  });

  test("this repository's zip serves a project that lists the filter in _quarto.yml", () => {
    const site = makeFolder({
      "_quarto.yml": "project:\n  type: default\nfilters: [tsfilter]\n",
      "page.qmd": "```{.python include=code.py}\n```\n",
      "code.py": "print(42)\n",
    });
    const zip = zipOf(installationRoot, ["_extensions", "_extension.yml", "example.qmd", "lua-out", "src"]);
    quarto(site, "add", zip, "--no-prompt");
    quarto(site, "render", "--to", "gfm");
    expect(readFile(site, "page.md")).toContain("print(42)");
  });
});
