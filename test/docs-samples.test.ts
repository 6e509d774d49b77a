import path from "node:path";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { compileSources } from "./helpers/compile.js";
import { fencesOf, manual, RECIPES } from "./helpers/manual.js";
import { compileWithPackages } from "./helpers/packages.js";

const root = path.resolve(import.meta.dirname, "..");
const PACKAGE_IMPORT = /from "(?!tsfilter|\.)/;
const NODE_IMPORT = /from "(tsfilter\/test|tsfilter\/compiler|vitest[^"]*|node:[^"]+)"/;

/** A fence may name its file after the language. The samples of a page can import those files. */
function samplesOf(page: string): { place: string; name: string; code: string; files: Record<string, string> }[] {
  const fences = fencesOf(manual.get(page)!);
  const named = Object.fromEntries(
    fences.flatMap(({ file, code }) => (file?.startsWith("src/") ? [[file, code]] : [])),
  );
  return fences
    .filter(({ language, file }) => /^(ts|typescript)\b/.test(language) && !file?.endsWith(".d.ts"))
    .map(({ file, code, line }) => {
      const name = file ?? `${page.replaceAll(/\W/g, "-")}-${line}.ts`;
      return { place: `${page}:${line}`, name, code, files: code.includes('from ".') ? named : {} };
    });
}

// The recipes have a test of their own, which also runs them.
const samples = [...manual.keys()].filter((page) => page !== RECIPES).flatMap(samplesOf);
const nodeSamples = samples.filter(({ code }) => NODE_IMPORT.test(code));
const luaSamples = samples.filter((sample) => !nodeSamples.includes(sample));

test("the manual has samples of both kinds", () => {
  expect(luaSamples.length).toBeGreaterThan(10);
  expect(nodeSamples.length).toBeGreaterThan(0);
});

describe("compiles to Lua", () => {
  test.each(luaSamples)("$place", ({ name, code, files }) => {
    const sources = { [name]: code, ...files };
    expect(PACKAGE_IMPORT.test(code) ? compileWithPackages(sources).lua : compileSources(sources)).not.toBe("");
  });
});

describe("type-checks under Node", () => {
  let program: ts.Program;
  beforeAll(() => {
    const { config } = ts.readConfigFile(path.join(root, "tsconfig.node.json"), ts.sys.readFile);
    const options: ts.CompilerOptions = {
      ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
      configFilePath: path.join(root, "tsconfig.node.json"),
      rootDir: root,
      noUncheckedIndexedAccess: false,
      paths: {
        "tsfilter/test": [path.join(root, "src/harness/index.ts")],
        "tsfilter/compiler": [path.join(root, "src/extension/index.ts")],
      },
    };
    const sources = new Map(nodeSamples.map(({ name, code }) => [path.join(root, name), code]));
    const host = ts.createCompilerHost(options);
    host.readFile = (file) => sources.get(path.normalize(file)) ?? ts.sys.readFile(file);
    program = ts.createProgram([...sources.keys()], options, host);
  });

  test.each(nodeSamples)("$place", ({ name }) => {
    const file = program.getSourceFile(path.join(root, name))!;
    const problems = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
  });
});
