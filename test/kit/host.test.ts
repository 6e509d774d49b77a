import { expect, test } from "vitest";
import { describeOnEngines, render, type Engine } from "../helpers/engines.js";
import { describeCases, failsWith, isNative } from "./probe.js";

const isEmbedded = (engine: Engine): boolean => engine.kind === "embedded";

describeCases(
  "processes",
  "pandoc",
  [
    ["permissions", `[kit.isAllowed("eval"), kit.isAllowed("exec")]`, [true, false]],
    ["a refusal", `kit.requirePermission("exec", "run ls")`, failsWith("run ls", "TSFILTER_ALLOW=exec")],
    ["they can run", `kit.canRunProcesses()`, true, isNative],
    ["they cannot run", `[kit.canRunProcesses(), kit.runProcess("echo", []) === undefined]`, [false, true], isEmbedded],
    ["no shell", `kit.runShell("echo")`, failsWith("needs a native pandoc"), isEmbedded],
    ["arguments stay text", `kit.runProcess("echo", ["$(x) 'é'"])`, { status: 0, output: "$(x) 'é'\n" }, isNative],
    ["a status", `kit.runProcess("sh", ["-c", "cat; exit 3"], "in")`, { status: 3, output: "in" }, isNative],
    ["a missing program", `kit.runProcess("tsfilter-no-such-program", []) === undefined`, true, isNative],
    [
      "a shell command",
      `kit.runShell("cat - a.txt; echo é >&2; exit 3", { input: "in ", folder: "sub dir" })`,
      { status: 3, output: "in file", errors: "é\n" },
      isNative,
    ],
    ["a missing command", `kit.runShell("-tsfilter-none").status`, 127, isNative],
    ["unread input", `kit.runShell("true", { input: "x".repeat(1e6) }).status`, 0, isNative],
    ["endless output", `kit.runShell("yes")`, failsWith("limit of 64 MB"), isNative],
    ["endless errors", `kit.runShell("yes >&2")`, failsWith("limit of 64 MB"), isNative],
    ["a signal", `["kill $$", "exit 143"].map((line) => kit.runShell(line).status)`, [-15, 143], isNative],
    ["a stream that is opened again", `kit.runShell("echo a; echo b >/dev/stdout").output`, "a\nb\n", isNative],
    [
      "a process that is left in the background goes on, and is not waited for",
      `const { output } = kit.runShell("sleep 600 & echo $!"); return kit.runShell("kill " + output).status;`,
      0,
      isNative,
    ],
    [
      "a time limit stops what the command has started",
      `try { kit.runShell("sh -c 'echo $$ >pid; exec sleep 600'; true", { timeout: 1 }); } catch {}
       return kit.runShell("test -s pid && while ps -o stat= -p $(cat pid) | grep -qv Z; do sleep 0.1; done", { timeout: 30 }).status;`,
      0,
      isNative,
    ],
    ["a missing folder", `kit.runShell("true", { folder: "no" })`, failsWith("no folder no"), isNative],
  ],
  { files: { "sub dir/a.txt": "file" }, env: { TSFILTER_ALLOW: "execute, eval", LC_ALL: "C.UTF-8" } },
);

const formats = `["html", "html:js", "revealjs", "latex", "pdf", "epub", "markdown"].filter((name) => kit.isFormat(name))`;
describeCases("slides", "native, quarto", [["the format", formats, ["html", "html:js", "revealjs"]]], {
  to: "revealjs",
});
describeCases("Beamer", "native", [["the format", formats, ["latex", "pdf"]]], { to: "beamer" });

const files = {
  "f.ts": `
    import { addHtmlDependency, displayPath, includeInHeader, isFormat, perDocument, sourceFile, warn } from "tsfilter";
    export default perDocument((doc) => ({
      Code: () => {
        includeInHeader(doc.meta, isFormat("latex") ? "\\\\usepackage{mine}" : '<meta name="mine">');
        addHtmlDependency(doc.meta, { name: "dep", stylesheets: ["dep.css"], scripts: ["dep.js"] });
        return displayPath(sourceFile() ?? "");
      },
      Strikeout: () => warn("Attention à 設定"),
    }));`,
  "dep.css": "\ufeff.dep { color: red }",
  "dep.js": 'const dep = "</script>";',
};
const source = '---\ntitle: T\nheader-includes: <meta name="theirs">\n---\n\n`a` `b`\n';
const count = (text: string, part: string): number => text.split(part).length - 1;

describeOnEngines("one source for both hosts", "pandoc, quarto", (engine) => {
  const run = (options: object) => render({ source, files, filters: ["f.ts"], standalone: true, engine, ...options });

  test("adds to an HTML header once, names the source and warns", async () => {
    const result = await run({ source: `${source}\n~~x~~\n` });
    const [head, body] = result.output.split("</head>");
    expect([count(head, '<meta name="mine">'), count(head, '<meta name="theirs">')]).toEqual([1, 1]);
    expect(body).toMatch(/input\.q?md input\.q?md/);
    expect(result).toWarn("Attention à 設定");
    const expected = engine.kind === "quarto" ? ["/dep.css", "/dep.js"] : [" .dep { color: red }", '"<\\/script>"'];
    expect(expected.map((part) => count(head, part))).toEqual([1, 1]);
  });

  test("adds to a LaTeX preamble, without the HTML dependency", async () => {
    const [preamble] = (await run({ to: "latex" })).output.split("\\begin{document}");
    expect([count(preamble, "\\usepackage{mine}"), count(preamble, ".dep")]).toEqual([1, 0]);
  });
});

describeOnEngines("plain pandoc", "native", (engine) => {
  const run = (options: object) => render({ source, files, filters: ["f.ts"], engine, allowFailure: true, ...options });

  test("keeps --quiet quiet", async () => {
    expect((await run({ source: "~~x~~", args: ["--quiet"] })).stderr).toBe("");
  });

  test("says when --include-in-header would hide a filter's header text", async () => {
    expect(await run({ to: "latex", args: ["-H", "dep.js"] })).toWarn("--include-in-header");
  });

  test("names a dependency's missing file", async () => {
    expect(await run({ files: { "f.ts": files["f.ts"] } })).toFailWith('"dep.css" for the HTML dependency "dep"');
  });
});

describeOnEngines("a warning", "pandoc", (engine) => {
  const run = (args: string[], more = {}) =>
    render({ source: "~~x~~", files: { ...files, ...more }, filters: ["f.ts"], args, allowFailure: true, engine });

  test.each(["--fail-if-warnings", "--fail-if", "-dstrict.yaml", "--defaults=strict.yaml"])(
    "fails %s",
    async (flag) => {
      expect(await run([flag], { "strict.yaml": "fail-if-warnings: true\n" })).toFailWith("Attention à 設定");
    },
  );

  test("may start with @", async () => {
    const program = 'import { warn } from "tsfilter"; export default { Strikeout: () => warn("@doe is unknown") };';
    expect(await run([], { "f.ts": program })).toWarn("@doe is unknown");
  });

  test.runIf(process.platform === "linux")("comes alone if it can fail nothing", async () => {
    expect((await run([])).stderr).not.toContain("Reference not found");
  });
});
