import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { discoverEngines, findPandoc } from "../../src/harness/engines/discover.js";
import { describeGuest } from "../../src/harness/engines/embedded-paths.js";
import { createEngine, missingEngine } from "../../src/harness/engines/engine.js";
import { runEngine } from "../../src/harness/engines/process.js";
import { parseRequirement, parseRequirements, satisfies } from "../../src/harness/engines/requirement.js";
import { narrowEngines, selectEngines } from "../../src/harness/engines/selection.js";
import { createLimiter } from "../../src/harness/limiter.js";
import { testOnEngines } from "../helpers/engines.js";
import { makeFolder, readFile } from "../helpers/project.js";

/** A folder of programs that only state a version: discovery asks nothing else of them. */
function programs(versions: Record<string, string>): string {
  const folder = makeFolder();
  for (const [name, line] of Object.entries(versions)) {
    fs.writeFileSync(path.join(folder, name), `#!/bin/sh\necho '${line}'\n`, { mode: 0o755 });
  }
  return folder;
}

describe.skipIf(process.platform === "win32")("discovery", () => {
  test("prefers TSFILTER_PANDOC, then PATH, then the embedded pandoc", () => {
    const PATH = programs({ pandoc: "pandoc 3.2", other: "pandoc 2.19.2" });
    expect(findPandoc({ PATH, TSFILTER_PANDOC: path.join(PATH, "other") }).name).toBe("pandoc 2.19.2");
    expect(findPandoc({ PATH, TSFILTER_PANDOC: "embedded" }).kind).toBe("embedded");
    expect(findPandoc({ PATH }).name).toBe("pandoc 3.2");
    expect(findPandoc({ PATH: "" }).kind).toBe("embedded");
  });

  test("refuses an old pandoc in one line", () => {
    const PATH = programs({ pandoc: "pandoc 2.9.2.1" });
    expect(() => findPandoc({ PATH })).toThrow(/^[^\n]*is pandoc 2\.9\.2\.1, and tsfilter needs 2\.17 or newer[^\n]*$/);
  });

  test("names the variable that points at nothing, or at something else", () => {
    const PATH = programs({ cat: "cat 9.1" });
    expect(() => findPandoc({ TSFILTER_PANDOC: "/no/pandoc" })).toThrow("TSFILTER_PANDOC names /no/pandoc");
    expect(() => findPandoc({ PATH, TSFILTER_PANDOC: "cat" })).toThrow("does not answer --version as pandoc does");
    expect(() => discoverEngines({ TSFILTER_TEST_PANDOCS: "/no/pandoc" })).toThrow("TSFILTER_TEST_PANDOCS");
  });

  test("lists each version once, and says why a kind is missing", () => {
    const PATH = programs({ pandoc: "pandoc 3.2", twin: "pandoc 3.2", old: "pandoc 2.17", quarto: "1.3.450" });
    expect(discoverEngines({ PATH, TSFILTER_TEST_PANDOCS: ["twin", "old"].join(path.delimiter) })).toMatchObject([
      { name: "pandoc 3.2" },
      { name: "pandoc 2.17" },
      { kind: "embedded" },
      { kind: "quarto", reason: expect.stringContaining("needs 1.4 or newer") },
    ]);
  });
});

testOnEngines("Quarto's pandoc serves when PATH has none", "quarto", async (quarto) => {
  const pandoc = findPandoc({ PATH: "", TSFILTER_QUARTO: quarto.command[0] });
  expect(pandoc.kind).toBe("native");
  expect((await runEngine(pandoc, [], { input: "*a*" })).stdout.toString().trim()).toBe("<p><em>a</em></p>");
});

testOnEngines("real folders, accents and the exit status work", "embedded", async (engine) => {
  const cwd = makeFolder({
    "a b/設定.md": "voilà",
    "f.lua": 'io.open("a b/é.txt", "w"):write(os.getenv("WORD")):close()',
  });
  const run = await runEngine(engine, ["a b/設定.md", "-L", "f.lua"], { cwd, env: { WORD: "süß" } });
  expect([run.status, run.stdout.toString(), run.stderr]).toEqual([0, "<p>voilà</p>\n", ""]);
  expect(readFile(cwd, "a b/é.txt")).toBe("süß");
  expect((await runEngine(engine, ["-t", "nothing"])).status).toBe(22);
});

test("the embedded pandoc sees Windows drives as folders", () => {
  const args = ["docs\\a.md", "--output=d:\\out é\\a.html", "-LC:\\f.lua", "-M", "x=\\alpha"];
  expect(describeGuest({ platform: "win32", cwd: "C:\\My work", temporary: "C:\\Temp", args, env: {} })).toEqual({
    args: ["docs/a.md", "--output=/D:/out é/a.html", "-L/C:/f.lua", "-M", "x=\\alpha"],
    env: { PWD: "/C:/My work", TMPDIR: "/C:/Temp" },
    preopens: { "/C:": "C:\\", "/D:": "D:\\" },
  });
});

describe("choices of engines", () => {
  const native = createEngine("native", "3.1.11.1", ["pandoc"]);
  const embedded = createEngine("embedded", "3.10", ["node"]);
  const noQuarto = missingEngine("quarto", "absent");

  test.each([
    ["pandoc", true, true],
    ["native", true, false],
    ["quarto", false, false],
    ["pandoc 3", true, true],
    ["pandoc <= 3.1", true, false],
    ["pandoc>3.1", false, true],
    ["Pandoc >=3.2 <3.10", false, false],
  ])("%s admits pandoc 3.1.11.1: %s, and the embedded 3.10: %s", (text, ...expected) => {
    expect([native, embedded].map((engine) => satisfies(engine, parseRequirement(text)))).toEqual(expected);
  });

  test.each(["pandok", "pandoc >=", "pandoc ~3", "constructor"])("refuses %s", (text) => {
    expect(() => parseRequirement(text)).toThrow("names no engine");
  });

  test("a wanted engine that is absent or too old keeps its place, with the reason", () => {
    expect(selectEngines([native, embedded, noQuarto], parseRequirements("native >= 3.2, quarto"))).toEqual([
      { kind: "native", name: "pandoc 3.1.11.1", reason: "needs native >= 3.2" },
      noQuarto,
    ]);
  });

  test("narrowing says what it left out", () => {
    expect(narrowEngines([native, embedded], "embedded")).toEqual([
      embedded,
      { kind: "native", name: "pandoc", reason: "this run is narrowed to embedded" },
    ]);
  });
});

test("the limiter runs as many jobs at once as it may, and outlives failures", async () => {
  const limit = createLimiter(3);
  let [running, most] = [0, 0];
  const job = async (index: number) => {
    most = Math.max(most, ++running);
    await new Promise(setImmediate);
    running--;
    if (index % 2) throw new Error("odd");
  };
  const outcomes = await Promise.allSettled(Array.from({ length: 10 }, (_, index) => limit(() => job(index))));
  expect([most, outcomes.filter(({ status }) => status === "fulfilled").length]).toEqual([3, 5]);
});
