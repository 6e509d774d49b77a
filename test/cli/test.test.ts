import path from "node:path";
import { expect, test } from "vitest";
import { installationRoot } from "../../src/support/installation.js";
import { findPandoc } from "../../src/harness/engines/discover.js";
import { testOnEngines } from "../helpers/engines.js";
import { listFiles, makeFolder, readFile, run, tsfilter } from "../helpers/project.js";

const pandoc = findPandoc();
const onePandoc = { TSFILTER_TEST_ENGINES: `${pandoc.kind} ${pandoc.version}`, TSFILTER_TEST_PANDOCS: "" };
const runTests = (cwd: string, ...args: string[]) => tsfilter(["test", ...args], cwd, onePandoc);

const shout = "return {{ Str = function(s) return pandoc.Str(s.text:upper()) end }}";
const fixtures = {
  "test/good é/input.md": "one",
  "test/good é/filter.lua": shout,
  "test/good é/expected.html": "<p>ONE</p>",
  "test/good é/expected.tex": "ONE",
  "test/deep/bad/input.md": "same\n\nnew",
  "test/deep/bad/expected.html": "<p>same</p>\n<p>old</p>",
};

test("passes what matches, shows a diff of what does not, and updates it", () => {
  const cwd = makeFolder(fixtures);
  const { status, stdout } = runTests(cwd);
  expect(status).toBe(1);
  expect(stdout).toContain(`pass  test/good é  html on ${pandoc.name}; latex on ${pandoc.name}`);
  expect(stdout).toContain(
    "differs from expected.html:\n- expected\n+ actual\n\n  <p>same</p>\n- <p>old</p>\n+ <p>new</p>",
  );
  expect(stdout).toMatch(/1 failed, 2 passed, \d+ skipped/);

  expect(runTests(cwd, "--update")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("wrote test/deep/bad/expected.html"),
  });
  expect(readFile(cwd, "test/deep/bad/expected.html")).toBe("<p>same</p>\n<p>new</p>\n");
  expect(readFile(cwd, "test/good é/expected.html")).toBe("<p>ONE</p>");
  expect(runTests(cwd).status).toBe(0);
  expect(listFiles(cwd)).toEqual(Object.keys(fixtures).sort());
});

test.each(["good", "test/good é", "g*", "test/good é/input.md"])("selects by %s", (pattern) => {
  expect(runTests(makeFolder(fixtures), pattern)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("2 passed"),
  });
});

test("finding no fixture is a failure", () => {
  expect(runTests(makeFolder())).toMatchObject({ status: 1, stderr: expect.stringContaining("no fixture found") });
  expect(runTests(makeFolder(fixtures), "nil")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('matches "nil"'),
  });
});

test("a missing engine is a visible skip, or under --require a failure", () => {
  const cwd = makeFolder(fixtures);
  const env = {
    PATH: "",
    TSFILTER_QUARTO: "",
    TSFILTER_PANDOC: "",
    TSFILTER_TEST_PANDOCS: "",
    TSFILTER_TEST_QUARTOS: "",
    TSFILTER_TEST_ENGINES: "",
  };
  const { status, stdout } = tsfilter(["test", "good"], cwd, env);
  expect(status).toBe(0);
  expect(stdout).toMatch(/pass .* html on embedded/);
  expect(stdout).toContain("html on quarto: there is no quarto on PATH");
  const required = tsfilter(["test", "good", "--require", "quarto"], cwd, env);
  expect([required.status, required.stderr]).toEqual([
    1,
    "tsfilter: quarto is required, but is missing: there is no quarto on PATH\n",
  ]);
});

test("each kind of failure is explained, and none is mended by --update", () => {
  const cases = {
    "error-met": ['assert(false, "no luck")', "error: no luck"],
    "error-other": ['assert(false, "no luck")', "error: no joy"],
    "error-absent": ["", "error: no luck"],
    "error-unexpected": ['assert(false, "no luck")', ""],
    "warning-met": ['io.stderr:write("careful")', "warning: careful"],
    "warning-absent": ["", "warning: careful"],
    endless: ["while true do end", "timeout: 0.3"],
    misspelt: ["", "warnings: careful"],
  };
  const files = Object.entries(cases).flatMap(([name, [filter, settings]]) =>
    Object.entries({ "input.md": "a", "filter.lua": filter, "fixture.yml": settings }).map(([file, text]) => [
      `test/${name}/${file}`,
      text,
    ]),
  );
  const cwd = makeFolder(Object.fromEntries(files));
  const { status, stdout, stderr } = runTests(cwd, "--update");
  expect([status, stderr]).toEqual([1, ""]);
  expect(stdout.match(/(?<=^pass {2}test\/)\S+/gm)).toEqual(["error-met", "warning-met"]);
  expect(stdout).toMatch(/error-other: .*\nexpected an error with "no joy", but the engine printed:\n[^]*no luck/);
  expect(stdout).toMatch(/error-absent: .*\n.*but the render succeeded/);
  expect(stdout).toMatch(/error-unexpected: .*\n.*failed with status 83/);
  expect(stdout).toMatch(/warning-absent: .*\n.*the engine printed nothing/);
  expect(stdout).toMatch(/endless: .*\n.*timed out after 0.3 s/);
  expect(stdout).toMatch(/misspelt: set-up\n.*fixture.yml:1:1: unknown setting "warnings"/);
  expect(listFiles(cwd, "**/expected.*")).toEqual([]);
});

test("a fixture that expects nothing fails until --update writes its page", { tags: "slow" }, () => {
  const cwd = makeFolder({ "test/new/input.md": "a" });
  expect(runTests(cwd)).toMatchObject({ status: 1, stdout: expect.stringContaining("there is no expected.html") });
  expect(runTests(cwd, "-u").status).toBe(0);
  expect(readFile(cwd, "test/new/expected.html")).toBe("<p>a</p>\n");
});

test("NO_COLOR wins over FORCE_COLOR", { tags: "slow" }, () => {
  const cwd = makeFolder(fixtures);
  const printed = (NO_COLOR: string) =>
    tsfilter(["test", "bad"], cwd, { ...onePandoc, FORCE_COLOR: "1", NO_COLOR }).stdout;
  expect(printed("")).toContain("\x1b[31m- <p>old</p>");
  expect(printed("1")).not.toContain("\x1b");
});

testOnEngines("the extension runs from its sources, unbuilt,", "quarto", (quarto) => {
  const cwd = makeFolder({
    "package.json": '{ "name": "greeter" }',
    "_extension.yml":
      "title: Greeter\nversion: 1.0.0\ncontributes:\n  filters: [{ path: mark.lua, at: pre-ast }]\n  shortcodes: [hi.lua]\n",
    "src/filters/mark.ts": "export default { Emph: (emph: pandoc.Emph) => pandoc.Strong(emph.content) };",
    "src/shortcodes/hi.ts":
      'import { defineShortcodes } from "tsfilter";\nexport default defineShortcodes({ hi: () => "Hello" });',
    "test/whole/input.qmd": "---\ntitle: Page\n---\n# Top\n\n{{< hi >}} *you*",
    "test/whole/expected.html": '<h1 id="top">Top</h1><p>Hello <strong>you</strong></p>',
  });
  const TSFILTER_TEST_ENGINES = `${onePandoc.TSFILTER_TEST_ENGINES}, ${quarto.name}`;
  const { status, stdout } = tsfilter(["test", "--require", "quarto"], cwd, { TSFILTER_TEST_ENGINES });
  expect(stdout).toContain(`pass  test/whole  html on ${pandoc.name}, ${quarto.name}`);
  expect(status).toBe(0);
});

test("Vitest runs and updates the same fixtures, and render works without it", { tags: "slow" }, () => {
  const harness = JSON.stringify(path.join(installationRoot, "dist", "harness", "index.js"));
  const cwd = makeFolder({
    ...fixtures,
    "all.test.mjs": `import { expect, test } from "vitest";
      import { registerFixtures } from ${harness};
      registerFixtures("test");
      test("has time for a first compilation", ({ task }) => expect(task.timeout).toBeGreaterThan(120_000));`,
    "plain.mjs": `const { render } = await import((await import("node:url")).pathToFileURL(${harness}));
      process.stdout.write((await render({ source: "*a*" })).output);`,
  });
  const vitest = [process.execPath, path.join(installationRoot, "node_modules", "vitest", "vitest.mjs"), "run"];
  const failed = run(vitest, cwd, { ...onePandoc, NO_COLOR: "1" });
  expect([failed.status, failed.stderr]).toEqual([1, expect.stringContaining("- <p>old</p>\n+ <p>new</p>")]);
  expect(run([...vitest, "--update"], cwd, onePandoc).status).toBe(0);
  expect(readFile(cwd, "test/deep/bad/expected.html")).toContain("new");
  expect(run([process.execPath, "plain.mjs"], cwd).stdout).toBe("<p><em>a</em></p>\n");
});
