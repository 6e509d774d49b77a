import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import vm from "node:vm";
import { buildSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { compiler } from "./compile.js";
import { runInPandoc } from "./differential.js";
import { describeOnEngines } from "./engines.js";
import { writeFiles } from "./project.js";

/** Runs `work` in a folder that has these files and this repository's packages. */
export function inProject<T>(files: Record<string, string>, work: (folder: string) => T): T {
  const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "tsfilter-packages-")));
  try {
    fs.symlinkSync(
      path.resolve(import.meta.dirname, "../../node_modules"),
      path.join(base, "node_modules"),
      "junction",
    );
    writeFiles(path.join(base, "project"), files);
    return work(path.join(base, "project"));
  } finally {
    fs.rmSync(base, { recursive: true });
  }
}

/** Compiles the first of the files, which may import this repository's packages. */
export function compileWithPackages(files: Record<string, string>) {
  return inProject(files, (folder) => compiler.compile([path.join(folder, Object.keys(files)[0])])[0]);
}

function programOf(imports: string, cases: string[], isForNode: boolean): string {
  const isStatements = (code: string) =>
    /^\s*(const|let|function|class|interface|type|for|while|if|try|return)\b/.test(code);
  const [async, pause] = isForNode ? ["async ", "await "] : ["", ""];
  const calls = cases.map(
    (code) => `${pause}report(${async}() => ${isStatements(code) ? `{\n${code}\n}` : `(${code})`});\n`,
  );
  const program = `${async}function report(run: () => unknown) {
  try {
    print(JSON.stringify([${pause}run()]));
  } catch (error) {
    print("throws " + JSON.stringify(error instanceof Error ? [error.name, error.message] : String(error)));
  }
}
${calls.join("")}`;
  if (!isForNode) return `${imports}\n${program}`;
  return `${imports.replace(/^.*"tsfilter";$/m, "")}\nglobalThis.done = (async () => {${program.replace(/\bwait\(/g, "await (")}})();`;
}

async function runInNode(files: Record<string, string>): Promise<string[]> {
  const options = { bundle: true, write: false, platform: "node", keepNames: true, logLevel: "silent" } as const;
  const code = inProject(
    files,
    (folder) => buildSync({ ...options, entryPoints: ["main.ts"], absWorkingDir: folder }).outputFiles![0].text,
  );
  const lines: string[] = [];
  const require = createRequire(import.meta.url);
  await vm.compileFunction(`${code.replace("globalThis.done =", "done =")}\nreturn done;`, [
    "print",
    "require",
    "done",
  ])((line: string) => lines.push(line), require);
  return lines;
}

/**
 * Runs an author's TypeScript that imports packages, in every pandoc and in Node, and expects the same JSON or the same
 * error. Each case is an expression, or statements with a `return`. `files` are more files of the project.
 */
export function describeWithPackages(
  title: string,
  imports: string,
  cases: Record<string, string>,
  files: Record<string, string> = {},
): void {
  const project = (isForNode: boolean) => ({
    "main.ts": programOf(imports, Object.values(cases), isForNode),
    ...files,
  });
  let lua: string | undefined;
  let expected: string[] | undefined;
  describeOnEngines(title, "pandoc", (engine) => {
    let actual: string[];
    beforeAll(async () => {
      expected ??= await runInNode(project(true));
      actual = await runInPandoc(engine, (lua ??= compileWithPackages(project(false)).lua));
    }, 240_000);
    Object.keys(cases).forEach((name, index) =>
      test(name, () => {
        expect(expected![index]).toBeDefined();
        expect(actual[index]).toBe(expected![index]);
      }),
    );
  });
}
