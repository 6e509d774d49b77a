import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { withLuaFiles } from "../../src/harness/commands/lua-filters.js";
import { createLuaCache } from "../../src/harness/render/lua-cache.js";
import { describeOnEngines, environmentFor } from "../helpers/engines.js";
import { cliPath, makeFolder, run, tsfilter, wordFilter } from "../helpers/project.js";

describeOnEngines("tsfilter pandoc", "pandoc", (engine) => {
  const env = environmentFor(engine);

  test("passes stdin, binary output and the exit status through", () => {
    const input = `${"voilà".repeat(200)}\n\n`.repeat(100);
    const json = run([process.execPath, cliPath, "pandoc", "-t", "json"], ".", env, input);
    expect(JSON.parse(json.stdout).blocks).toHaveLength(100);

    const pandoc = (args: string[], input: Buffer | string) =>
      spawnSync(process.execPath, [cliPath, "pandoc", ...args], { input, env: { ...process.env, ...env } });
    const docx = pandoc(["-t", "docx", "-o", "-"], "voilà").stdout;
    expect(pandoc(["-f", "docx", "-t", "plain"], docx).stdout.toString().trim()).toBe("voilà");
    expect(pandoc(["-t", "nothing"], "").status).toBe(22);
  });
});

test("-L takes a .ts file, a .lua file and a shipped filter's name, in order", () => {
  const cwd = makeFolder({
    "my doc.md": "one\n\n```{.txt include=a.txt}\n```",
    "a.txt": "included\n",
    "my word.ts": wordFilter("two"),
    "up.lua": "return {{ Str = function(s) return pandoc.Str(s.text:upper()) end }}",
  });
  const { status, stdout } = tsfilter(
    ["pandoc", "my doc.md", "-L", "my word.ts", "-Lup.lua", "--lua-filter=include-code", "-t", "plain"],
    cwd,
  );
  expect([status, stdout.split(/\s+/)]).toEqual([0, ["TWO", "included", ""]]);
});

test("-L takes the name of a project's entry, and an entry's folder", { tags: "slow" }, () => {
  const cwd = makeFolder({
    "doc.md": "one",
    "src/filters/word.ts": wordFilter("two"),
    "src/filters/more/index.ts": "export default { Str: (str: pandoc.Str) => `${str.text}!` };",
  });
  expect(tsfilter(["pandoc", "doc.md", "-L", "word", "-L", "src/filters/more"], cwd).stdout).toContain("<p>two!</p>");
});

test("finds the filter in each spelling of the option, and nowhere else", async () => {
  const [scratch, cache] = [makeFolder(), createLuaCache()];
  const rewritten = async (line: string) =>
    (await withLuaFiles(line.split(" "), scratch, cache))
      .map((item) => item.replace(/(\w:)?[\\/].*include-code\.lua$/, "FILE"))
      .join(" ");
  for (const start of ["-L ", "-L", "-sL ", "--lua-filter ", "--lua-filter=", "--lua "]) {
    expect(await rewritten(`${start}include-code`)).toBe(`${start}FILE`);
  }
  for (const line of ["-M -Lx", "-- -Lx", "-MLx", "--listings x", "-L in-data-folder.lua", "-L"]) {
    expect(await rewritten(line)).toBe(line);
  }
});

test.each([
  [["-L", "absent.ts"], {}, /^tsfilter: absent\.ts: there is no such filter file\n$/],
  [["-L", "absent"], {}, /^tsfilter: there is no filter named "absent".*include-code.*\n$/],
  [["-L", "a.js"], {}, /^tsfilter: a\.js: is JavaScript; a filter must be a \.ts or a \.lua file\n$/],
  [[], { TSFILTER_PANDOC: "absent" }, /^tsfilter: TSFILTER_PANDOC names absent, but there is no such program\n$/],
])("explains %j %j in one line", (args, env, message) => {
  expect(tsfilter(["pandoc", ...args], makeFolder(), env)).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test("--version is pandoc's, and --help is both", () => {
  expect(tsfilter(["pandoc", "--version"], ".").stdout).toMatch(/^pandoc\S* \d/);
  expect(tsfilter(["pandoc", "--help"], ".").stdout).toMatch(/Example:[^]*--metadata-file/);
});
