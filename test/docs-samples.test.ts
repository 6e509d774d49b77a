import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { compileSources } from "./helpers/compile.js";
import { compileWithPackages } from "./helpers/packages.js";

const root = path.resolve(import.meta.dirname, "..");
const FENCE = /^(?<indent> *)(?<fence>`{3,})(?<language>[^`\n]*)\n(?<code>.*?)^ *\k<fence>$/gms;
const PACKAGE_IMPORT = /from "(?!tsfilter|\.)/;
const NODE_IMPORT = /from "(tsfilter\/test|tsfilter\/compiler|vitest[^"]*|node:[^"]+)"/;

/** A fence may name its file after the language. The samples of a page can import those files. */
function samplesOf(page: string): { place: string; name: string; code: string; files: Record<string, string> }[] {
  const text = fs.readFileSync(path.join(root, page), "utf8");
  const fences = [...text.matchAll(FENCE)].map(({ groups, index }) => {
    const [language, file] = groups!.language.split(" ");
    const code = groups!.code.replaceAll(new RegExp(`^${groups!.indent}`, "gm"), "");
    return { language, file, code, line: text.slice(0, index).split("\n").length };
  });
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

const pages = fs
  .readdirSync(path.join(root, "docs"), { recursive: true, encoding: "utf8" })
  .map((file) => `docs/${file}`);
const samples = ["README.md", ...pages]
  .filter((page) => page.endsWith(".md") && fs.existsSync(path.join(root, page)))
  .flatMap(samplesOf);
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
