import { fork } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, onTestFinished, test, vi } from "vitest";
import { installationRoot } from "../../src/support/installation.js";
import { createErrorFinder } from "../../src/editor/diagnostics.js";
import { buildProject, CompileError } from "../../src/extension/index.js";
import { scaffoldProject } from "../../src/extension/scaffold.js";
import { listFiles, makeFolder } from "../helpers/project.js";

const sources = {
  "src/filters/types.ts": `import { defineFilter } from "tsfilter";
export default defineFilter({ Str: (str) => pandoc.Str(str.txt) });`,
  "src/filters/unsupported.ts": `export const later = Promise.resolve(1);
export const pattern = /(?<a>.)\\k<b>/;
export const view = new Proxy({}, {});`,
  "src/filters/foreign.ts": `import { join } from "node:path";
export const joined: string = join("a") + document.title + process.pid;`,
  "src/filters/bare.ts": "export default { Strr: (str: pandoc.Str) => str };",
  "src/filters/inlined.ts": `import data from "../data.json";
import notes from "../notes.any" with { type: "text" };
console.log(data.size + 1, notes.trim(), notes.size);`,
  "src/data.json": '{ "size": 1 }',
  "src/notes.any": "",
  "src/filters/_part.ts": "export default (text: string): string => text;",
  "src/filters/script.ts": "console.log(FORMAT, pandoc.Space().t);",
};

function installedProject(): string {
  const root = makeFolder(sources);
  scaffoldProject(root);
  fs.mkdirSync(path.join(root, "node_modules"));
  fs.symlinkSync(installationRoot, path.join(root, "node_modules", "tsfilter"), "junction");
  return root;
}

function describeError({ file, start, messageText }: ts.Diagnostic): string {
  const { line, character } = file!.getLineAndCharacterOfPosition(start!);
  const message = ts.flattenDiagnosticMessageText(messageText, "\n");
  return `${path.basename(file!.fileName)}:${line + 1}:${character + 1} ${message}`;
}

function buildErrors(root: string): string[] {
  try {
    buildProject(root);
  } catch (error) {
    if (error instanceof CompileError) return error.diagnostics.map(describeError).sort();
    throw error;
  }
  throw new Error("the build passed");
}

/** Talks to a real tsserver, which looks for plugins where one installed in the project would. */
function startEditor(root: string, execArgv: string[]) {
  const args = ["--useNodeIpc", "--disableAutomaticTypingAcquisition", "--pluginProbeLocations", root];
  const server = fork(path.join(installationRoot, "node_modules/typescript/lib/tsserver.js"), args, { execArgv });
  onTestFinished(() => void server.kill());
  const waiting: ((response: any) => void)[] = [];
  server.on("message", (message: any) => message.type === "response" && waiting[message.request_seq](message));
  return async (command: string, parameters: object): Promise<any> => {
    const response: any = await new Promise((resolve) =>
      server.send({ type: "request", seq: waiting.push(resolve) - 1, command, arguments: parameters }),
    );
    expect(response.success, response.message).toBe(true);
    return response.body;
  };
}

test.each([
  ["this Node", []],
  [
    "a Node that cannot require ES modules",
    process.features.require_module ? ["--no-experimental-require-module"] : [],
  ],
])("on %s, the editor shows exactly the build's errors", async (_name, execArgv) => {
  const root = installedProject();
  const expected = buildErrors(root);
  expect(expected.join("\n")).toMatch(
    /never call Strr[^]*"node:path" cannot run in Lua[^]*'txt' does not exist[^]*Proxy is not available/,
  );

  const ask = startEditor(root, execArgv);
  const files = listFiles(root, "src/**").map((file) => path.join(root, file));
  await ask("updateOpen", { openFiles: files.map((file) => ({ file })) });
  const { configFileName } = await ask("projectInfo", { file: files[0] });
  expect(await ask("compilerOptionsDiagnostics-full", { projectFileName: configFileName })).toEqual([]);

  async function editorErrors(): Promise<string[]> {
    const errors = [];
    for (const file of files) {
      for (const { start, text } of await ask("semanticDiagnosticsSync", { file })) {
        errors.push(`${path.basename(file)}:${start.line}:${start.offset} ${text}`);
      }
    }
    return errors.sort();
  }
  await vi.waitFor(async () => expect(await editorErrors()).toEqual(expected), { timeout: 60_000, interval: 500 });
});

test("an editor on another TypeScript release gets the same errors, for unsaved text too", () => {
  const file = path.join(makeFolder({ "a.ts": "" }), "a.ts");
  const options = { lib: ["lib.es2023.d.ts"], types: [] };
  const host = ts.createCompilerHost(options);
  const findErrors = createErrorFinder("5.0.0");
  const errorsOf = (text: string) => {
    host.readFile = (name) => (path.basename(name) === "a.ts" ? text : ts.sys.readFile(name));
    return findErrors(ts.createProgram([file], options, host), file, []).map(describeError);
  };
  expect(errorsOf("export const a = new Proxy({}, {});")).toEqual([expect.stringMatching(/^a.ts:1:\d+ Proxy is not/)]);
  expect(errorsOf("export const a = 1;")).toEqual([]);
});

test(
  "an editor shows the build's warnings as warnings, and takes a spread of attributes",
  { tags: "slow" },
  async () => {
    const root = installedProject();
    const file = path.join(root, "src/filters/warned.ts");
    const lines = [
      "export const show = (para: pandoc.Para) => `${para}`;",
      "export const copy = (div: pandoc.Div): Record<string, string> => ({ ...div.attributes });",
    ];
    fs.writeFileSync(file, lines.join("\n"));
    const ask = startEditor(root, []);
    await ask("updateOpen", { openFiles: [{ file, projectRootPath: root }] });
    const warning = { category: "warning", start: { line: 1, offset: 47 }, text: expect.stringContaining("stringify") };
    await vi.waitFor(async () => expect(await ask("semanticDiagnosticsSync", { file })).toMatchObject([warning]), {
      timeout: 30_000,
    });
  },
);
