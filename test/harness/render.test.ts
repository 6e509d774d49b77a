import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { describeOnEngines, render, runEngine, testOnEngines } from "../helpers/engines.js";
import { listFiles, makeFolder, writeFiles } from "../helpers/project.js";

const append = (text: string) => `return {{ Str = function(s) return pandoc.Str(s.text .. "${text}") end }}`;

describeOnEngines("render", "pandoc, quarto", (engine) => {
  test("runs filters in order, with files, metadata, arguments and environment", async () => {
    const probe = `return {{ Pandoc = function(doc)
      local text = pandoc.utils.stringify
      local words = { io.open("data/é.txt"):read("a"), text(doc.meta.a.b), text(doc.meta.c), os.getenv("WORD") }
      doc.blocks:insert(pandoc.Para(table.concat(words, " ")))
      io.stderr:write("take\\ncare\\n")
      return doc
    end }}`;
    const result = await render({
      engine,
      source: "hello",
      files: {
        "one.ts": 'export default { Para: () => pandoc.Para("ts") };',
        "two.lua": append("!"),
        "probe.lua": probe,
        "data/é.txt": "file",
      },
      filters: ["one.ts", "two.lua", "probe.lua"],
      metadata: { a: { b: "nested" }, unprinted: "echoed" },
      args: ["-M", "c:argument"],
      env: { WORD: "variable" },
    });
    expect(result).toRenderAs("<p>ts!</p><p>file nested! argument variable</p>");
    expect(result).toWarn("take care");
    expect(result).not.toWarn("echoed");
  });

  test("rejects with what the engine printed", async () => {
    const files = { "f.lua": 'assert(false, "no luck")' };
    await expect(render({ engine, source: "a", files, filters: ["f.lua"] })).rejects.toFailWith("no luck");
  });
});

describe("render", () => {
  test("gives binary output, whole documents and the files that a run creates", async () => {
    const files = { "f.lua": 'io.open("made.txt", "w"):write("new"):close()' };
    const result = await render({ source: "a", to: "docx", files, filters: ["f.lua"] });
    expect([result.output, result.bytes.subarray(0, 2).toString()]).toEqual(["", "PK"]);
    expect(result.files).toEqual({ "made.txt": Buffer.from("new") });
    expect((await render({ source: "a", to: "latex", standalone: true })).output).toContain("\\begin{document}");
  });

  test("works on a copy of a folder, and hides the copy's name", async () => {
    const filter = `io.open("litter", "w"):close()
      return {{ Str = function() return pandoc.Str(pandoc.system.get_working_directory() .. "/x") end }}`;
    const folder = makeFolder({ "docs/-guide.qmd": "a", "f.lua": filter });
    const result = await render({ folder, input: "docs/-guide.qmd", filters: ["f.lua"], to: "plain" });
    expect([result.output, result.stderr]).toEqual(["x\n", ""]);
    expect(listFiles(folder)).toEqual(["docs/-guide.qmd", "f.lua"]);
  });

  test("compiles a filter again once a module of it has changed", async () => {
    const main = 'import { word } from "./word";\nexport default { Str: () => pandoc.Str(word) };';
    const folder = makeFolder({ "f.ts": main, "word.ts": 'export const word = "one";' });
    const options = { source: "a", filters: [path.join(folder, "f.ts")] };
    expect(await render(options)).toRenderAs("<p>one</p>");
    writeFiles(folder, { "word.ts": 'export const word = "three";' });
    expect(await render(options)).toRenderAs("<p>three</p>");
  });

  test("takes a shipped filter's name, in any project", async () => {
    const source = "```{.py include=a.py}\n```";
    const result = await render({
      source,
      files: { "a.py": "x = 1\n" },
      filters: ["include-code"],
      to: "plain",
      project: makeFolder(),
    });
    expect(result.output.trim()).toBe("x = 1");
  });

  test("does not pass on this process's permission to run code", async () => {
    process.env.TSFILTER_ALLOW = "exec";
    const files = { "f.lua": 'io.stderr:write(tostring(os.getenv("TSFILTER_ALLOW")))' };
    const { stderr } = await render({ source: "", files, filters: ["f.lua"] }).finally(
      () => delete process.env.TSFILTER_ALLOW,
    );
    expect(stderr).toBe("nil");
  });

  test.each([
    [{ source: "a", filters: ["absent.ts"] }, "absent.ts: there is no such filter file"],
    [{ source: "a", filters: ["include-cod"] }, /no filter named "include-cod".*include-code/],
    [{ source: "a", files: { "../a": "" } }, "lies outside the working folder"],
    [{ source: "a", engine: "pandoc >= 99" }, "pandoc >= 99 is required, but is missing"],
    [{ source: "a", files: { "f.ts": "const n: number = '';" }, filters: ["f.ts"] }, "f.ts:1:7"],
    [{}, "nothing to render"],
  ])("explains %j", async (options, message) => {
    await expect(render(options)).rejects.toThrow(message);
  });
});

testOnEngines("a time limit stops an endless filter", "pandoc", async (engine) => {
  const files = { "f.lua": "while true do end" };
  await expect(render({ engine, source: "", files, filters: ["f.lua"], timeout: 0.3 })).rejects.toThrow(
    "timed out after 0.3 s",
  );
});

testOnEngines("stopping an engine also stops what it started", "native", async (engine) => {
  const script = "require('fs').writeFileSync('pid', String(process.pid)); setInterval(() => {}, 1000)";
  const cwd = makeFolder({ "f.lua": `pandoc.pipe([[${process.execPath}]], { "-e", [[${script}]] }, "")` });
  const pidFile = path.join(cwd, "pid");
  const controller = new AbortController();
  const running = runEngine(engine, ["-L", "f.lua"], { cwd, signal: controller.signal });
  try {
    await expect.poll(() => fs.readFileSync(pidFile, "utf8"), { timeout: 60_000 }).toMatch(/\d/);
  } finally {
    controller.abort();
  }
  await expect(running).rejects.toThrow("was interrupted");
  const isRunning = () => {
    const pid = Number(fs.readFileSync(pidFile, "utf8"));
    try {
      // Where nothing reaps orphans, a killed process stays listed.
      return process.platform === "linux"
        ? !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, "utf8"))
        : process.kill(pid, 0);
    } catch {
      return false;
    }
  };
  await expect.poll(isRunning, { timeout: 10_000 }).toBe(false);
});

describeOnEngines("render", "quarto", (engine) => {
  // Quarto 1.4 puts its footer inside the last slide.
  const footer = /^1\.[45]\./.test(engine.version)
    ? '<div class="quarto-auto-generated-content"><div class="footer footer-default"></div></div>'
    : "";
  test.each([
    ["latex", "\\emph{a}"],
    ["typst", "#emph[a]"],
    ["markdown", "*a*"],
    ["revealjs", `<section class="slide level2"><p><em>a</em></p>${footer}</section>`],
  ])("gives only the body as %s", async (to, body) => {
    expect(await render({ engine, to, input: "my doc.md", source: "---\ntitle: Title\n---\n*a*" })).toRenderAs(body);
  });

  test("renders a whole project, with a filter at a phase", async () => {
    const files = {
      "_quarto.yml": "project: {type: website}",
      "index.qmd": "a",
      "1.lua": append("1"),
      "2.lua": append("2"),
    };
    const result = await render({ engine, input: ".", files, filters: ["1.lua", { path: "2.lua", at: "pre-ast" }] });
    expect(result).toRenderAs("<p>a21</p>");
    expect(result.files).toHaveProperty(["_site/index.html"]);
  });
});

describe("matchers", () => {
  test("fail with a diff or with what was printed", async () => {
    const result = await render({ source: "one" });
    expect(() => expect(result).toRenderAs("<p>two</p>")).toThrow("- <p>two</p>\n+ <p>one</p>");
    expect(() => expect(result).not.toRenderAs("<p>\none </p>")).toThrow("not to give");
    expect(() => expect(result).toWarn()).toThrow("the engine printed nothing");
    expect(() => expect(result).toFailWith("x")).toThrow("the render succeeded");
  });

  test("never pass on a failed render or a forgotten await", async () => {
    const pending = render({ source: "a", args: ["--no-such-option"], allowFailure: true });
    expect(() => expect(pending).not.toWarn()).toThrow("await it first");
    const failed = await pending;
    expect(failed).toFailWith(/no-such-option/);
    expect(() => expect(failed).not.toRenderAs("x")).toThrow("failed with status");
  });
});
