import { expect, test } from "vitest";
import { parse } from "yaml";
import { installationRoot } from "../../src/support/installation.js";
import { compileSources } from "../helpers/compile.js";
import { testOnEngines, render } from "../helpers/engines.js";
import { makeFolder, readFile, run } from "../helpers/project.js";
import { describeCases, failsWith, type Case } from "./probe.js";

const files = { "José/a.txt": "in José", "José/é.txt": "é", "Josè/a.txt": "other", "日本/a.txt": "in 日本" };

const NAMES: Case[] = [
  ["a file is found and read", `kit.readText(kit.findFile("José/é.txt"))`, "é"],
  [
    "a folder is told from a file",
    `[kit.isFolder("José"), kit.isFile("José"), kit.fileSize("José/é.txt")]`,
    [true, false, 2],
  ],
  [
    "a file is written, replaced and removed",
    `kit.makeFolder("José/ü"); const file = "José/ü/ñ.txt"; kit.writeFile(file, "1"); kit.writeFile(file, "2");
     return [kit.readText(file), kit.removeFile(file), kit.isFile(file)];`,
    ["2", true, false],
  ],
];

// These use only what every system has, so that they also run on Windows and macOS.
describeCases(
  "this system",
  "native, quarto",
  [
    ...NAMES,
    ["a folder is listed", `kit.listFolder("Josè")`, ["a.txt"]],
    [
      "a command gets its folder and its stdin",
      `kit.runShell("node ../copy.cjs a.txt", { folder: "José", input: "!" }).output`,
      "in José!",
    ],
    ["a command may hold an accent", `kit.runShell("node copy.cjs José/é.txt").output`, "é"],
    [
      "stderr joins stdout in order",
      `kit.runShell("node fail.cjs", { mergeErrors: true })`,
      { status: 3, output: "abc", errors: "" },
    ],
    [
      "a time limit that is kept",
      `kit.runShell("node fail.cjs", { timeout: 600 })`,
      { status: 3, output: "ac", errors: "b" },
    ],
    [
      "a time limit that is passed",
      `kit.runShell("node wait.cjs", { timeout: 0.2 })`,
      failsWith("time limit of 0.2 s"),
    ],
  ],
  {
    files: {
      ...files,
      "copy.cjs": `const fs = require("fs"); process.stdout.write(fs.readFileSync(process.argv[2]) + fs.readFileSync(0));`,
      "fail.cjs": `const { writeSync } = require("fs"); writeSync(1, "a"); writeSync(2, "b"); writeSync(1, "c"); process.exit(3);`,
      "wait.cjs": "setTimeout(() => {}, 600000);",
    },
  },
);

/** Lua's C library as on a Western Windows, and over it Quarto's conversions as its init.lua has them. */
const WINDOWS = `
  local to, from = pandoc.text.toencoding, pandoc.text.fromencoding
  local function utf(name) return from(name, "CP1252") end
  local function convert(name) return quarto and to(name, "CP1252") or name end
  local open, rename, remove, execute = io.open, os.rename, os.remove, os.execute
  pandoc.system.os = "mingw32"
  pandoc.text.toencoding = function(text, encoding) return to(text, encoding or "CP1252") end
  pandoc.text.fromencoding = function(text, encoding) return from(text, encoding or "CP1252") end
  io.open = function(name, mode)
    local path = utf(convert(name))
    local folder = open(path .. "/.")
    if folder then folder:close() return nil, name .. ": Permission denied", 13 end
    return open(path, mode)
  end
  os.rename = function(old, new) return rename(utf(convert(old)), utf(convert(new))) end
  os.remove = function(name) return remove(utf(convert(name))) end
  os.execute = function(line) return execute(utf(convert(line))) end`;
const simulateWindows = (lua: string) => `(load(${JSON.stringify(lua)})[0] as () => void)();`;
const COMMAND: Case = ["a command is converted once", `kit.runShell("cat José/é.txt").output`, "é"];

if (process.platform === "linux") {
  describeCases(
    "Windows, simulated",
    "native >= 3.8, quarto >= 1.9",
    [
      ...NAMES,
      COMMAND,
      ["a name outside the code page is read", `kit.readText(kit.findFile("日本/a.txt"))`, "in 日本"],
      ["a command outside the code page is refused", `kit.runShell("echo 日本")`, failsWith("code page")],
    ],
    { files, prelude: simulateWindows(WINDOWS) },
  );

  describeCases(
    "Windows before pandoc 3.8, simulated",
    "native >= 3.1, quarto",
    [...NAMES, COMMAND, ["a name outside the code page", `kit.findFile("日本/a.txt")`, failsWith("needs pandoc 3.8")]],
    { files, prelude: simulateWindows(`${WINDOWS}\npandoc.system.read_file = nil`) },
  );

  describeCases(
    "LANG=C",
    "native",
    [
      ...NAMES,
      ["the input has its name, among others that look alike", `kit.displayPath(kit.sourceFile()!)`, "José/ö.md"],
      ["a folder is listed", `kit.listFolder(".").filter((name) => !name.includes("."))`, ["Josè", "José", "日本"]],
      ["a folder is entered", `kit.inFolder("José", () => kit.readText(kit.findFile("a.txt")))`, "in José"],
      [
        "folders that look alike stay apart",
        `["José", "Josè"].map((name) => kit.displayPath(kit.realFolder(name)!))`,
        ["José", "Josè"],
      ],
      ["arguments stay text", `kit.runProcess("printf", ["%s", "$(x) 'é' %d\\\\n\\n"])?.output`, "$(x) 'é' %d\\n\n"],
      ["a missing program", `kit.runProcess("tsfilter-nöne", []) === undefined`, true],
      ["a command runs", `kit.runShell("cat é.txt", { folder: "José" }).output`, "é"],
      [
        "a link is known, where pandoc can tell",
        `kit.runProcess("ln", ["-s", "a.txt", "José/ä"]);
         return pandoc.path.exists === undefined || (kit.isSymbolicLink("José/ä") && !kit.isSymbolicLink("José/a.txt"));`,
        true,
      ],
      [
        "a name that stays lost names the locale",
        `kit.findFile("Jos\\ufffd\\ufffd/x/\\ufffd.txt")`,
        failsWith('locale "C"', "LC_ALL"),
      ],
    ],
    { files, input: "José/ö.md", env: { LC_ALL: "C" } },
  );
}

testOnEngines("a filter is a single one where pandoc takes that, and else a list", "pandoc", async (engine) => {
  const files = {
    "one.ts": `export default { Str: () => pandoc.Str("a") };`,
    "two.ts": `export default [
      { Str: (str: pandoc.Str) => pandoc.Str(str.text + "b") },
      { Pandoc: (doc: pandoc.Pandoc) => pandoc.Pandoc([...doc.blocks, ...doc.blocks]) },
    ];`,
    "shapes.lua": `function Pandoc(doc)
      for _, file in ipairs { "one.lua", "two.lua" } do
        local isRight = (#dofile(file) == 0) == (PANDOC_VERSION >= "3.5")
        doc.blocks:insert(pandoc.Para(tostring(isRight)))
      end
      return doc
    end`,
  };
  const [one, two] = [files["one.ts"], files["two.ts"]].map((source) => compileSources({ "main.ts": source }));
  const filters = ["one.lua", "two.lua", "shapes.lua"];
  const result = await render({ engine, source: "x", files: { ...files, "one.lua": one, "two.lua": two }, filters });
  expect(result).toRenderAs("<p>ab</p><p>ab</p><p>true</p><p>true</p>");
});

testOnEngines("the embedded pandoc says that it cannot list a folder on Windows", "embedded", (engine) => {
  const folder = makeFolder({
    "list.lua": 'pandoc.system.list_directory(".")',
    // Node's WASI answers so on Windows.
    "windows.cjs": `const wasi = require("node:wasi");
      wasi.WASI = class extends wasi.WASI {
        constructor(options) { super(options); this.wasiImport.fd_readdir = () => 52; }
      };
      require("node:module").syncBuiltinESMExports();`,
  });
  const { stderr } = run(
    [...engine.command, "-L", "list.lua"],
    folder,
    { NODE_OPTIONS: "--require ./windows.cjs" },
    "",
  );
  expect(stderr).toContain("The embedded pandoc cannot list a folder on Windows");
});

test.each([".github/workflows/test.yml", "template/dot-github/workflows/test.yml"])(
  "%s runs on Windows and macOS",
  (file) => {
    const jobs = Object.values<any>(parse(readFile(installationRoot, file)).jobs);
    const systems = jobs
      .filter((job) => job["runs-on"] === "${{ matrix.os }}")
      .flatMap((job) => job.strategy.matrix.os);
    expect(systems).toEqual(expect.arrayContaining(["windows-latest", "macos-latest"]));
  },
);
