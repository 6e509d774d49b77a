import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { installationRoot } from "../../src/support/installation.js";
import { locateProgram } from "../../src/harness/engines/programs.js";
import { makeFolder, readFile, runToSuccess, writeFiles } from "../helpers/project.js";

function tarball(): string {
  const folder = makeFolder();
  runToSuccess(["npm", "pack", "--pack-destination", folder], installationRoot);
  return path.join(folder, fs.readdirSync(folder)[0]);
}

/** A repository of the working tree as it is now, committed or not. */
function gitUrl(): string {
  const repository = path.join(path.dirname(makeFolder()), "tsfilter.git");
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"];
  const git = ["git", "--git-dir", repository, "--work-tree", installationRoot, ...identity];
  runToSuccess(["git", "init", "--bare", repository], installationRoot);
  runToSuccess([...git, "add", "--all"], installationRoot);
  runToSuccess([...git, "commit", "--message", "Snapshot"], installationRoot);
  return `git+${pathToFileURL(repository)}`;
}

function withoutEngines(): NodeJS.ProcessEnv {
  const programs = makeFolder();
  for (const name of ["node", "npx", "sh"]) {
    fs.symlinkSync(locateProgram(name, process.env)!, path.join(programs, name));
  }
  const settings = Object.keys(process.env).filter((name) => name.startsWith("TSFILTER_"));
  return { ...Object.fromEntries(settings.map((name) => [name, undefined])), PATH: programs };
}

const usesTheLibrary = `
import { sequence } from "tsfilter";
import { includeCode } from "tsfilter/filters";
import { word } from "../word";

export default sequence(includeCode(), { Str: () => pandoc.Str(word) });
`;

const usesTheNodeSide = `
import { buildProject, compileFile } from "tsfilter/compiler";
console.log(buildProject().entries.length, typeof compileFile, import.meta.resolve("tsfilter/test"));
`;

test.for([
  ["npm pack", tarball],
  ["a git URL", gitUrl],
] as const)("installed from %s, it works with no pandoc on PATH", { timeout: 900_000 }, ([, source]) => {
  const root = makeFolder({ "package.json": "{}" });
  runToSuccess(["npm", "install", "--save-dev", "--prefer-offline", "--no-audit", source()], root);
  const { devDependencies } = JSON.parse(readFile(root, "package.json"));
  const env = withoutEngines();
  const npx = (...args: string[]) => runToSuccess(["npx", "--no", "--", ...args], root, env, "");

  npx("tsfilter", "init", ".");
  expect(JSON.parse(readFile(root, "package.json")).devDependencies).toEqual(devDependencies);
  npx("tsfilter", "build");
  expect(npx("tsfilter", "test")).toMatch(/embedded \d/);

  writeFiles(root, {
    "src/filters/mine.ts": usesTheLibrary,
    "src/word.ts": 'export const word = "meow";',
    "build.mjs": usesTheNodeSide,
    "page.md": "hello\n\n```{.js include=build.mjs}\n```\n",
  });
  expect(runToSuccess([process.execPath, "build.mjs"], root, env)).toMatch(/^3 function file:/);
  expect(npx("tsfilter", "pandoc", "page.md", "-t", "plain", "-L", "lua-out/mine.lua")).toMatch(/meow[^]*buildProject/);
  expect(npx("tsfilter", "pandoc", "page.md", "-t", "plain", "-L", "include-code")).toMatch(/hello[^]*buildProject/);
  runToSuccess(["npm", "install", "--prefer-offline", "--no-audit", "katex"], root);
  writeFiles(root, { "math.ts": readFile(installationRoot, "examples/katex/katex.ts"), "math.md": "$é^2$" });
  npx("tsfilter", "build", "math.ts", "-o", "math.lua");
  expect(npx("tsfilter", "pandoc", "math.md", "-L", "math.lua")).toContain('class="katex-html"');
  // The package holds its library lowered already, which must give what lowering it anew gives.
  const build = ["tsfilter", "build", "src/filters/mine.ts", "-o", "-"];
  const fromStored = npx(...build);
  fs.rmSync(path.join(root, "node_modules/tsfilter/dist/library"), { recursive: true });
  fs.rmSync(path.join(root, "node_modules/.cache"), { recursive: true });
  expect(npx(...build)).toBe(fromStored);
  expect(npx("tsc", "--project", ".")).toBe("");
});
