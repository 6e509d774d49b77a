import { format } from "node:util";
import ts from "typescript";
import { compileSources } from "../../helpers/differential.js";
import { render, type Engine } from "../../helpers/engines.js";

const END = "<end of case>";

/** Each case is a list of statements that call `console.log`. */
function programOf(cases: string[]): string {
  return `// @ts-nocheck\n${cases.map((code) => `{\n${code}\n}\nconsole.log("${END}");\n`).join("")}`;
}

function byCase(log: string): string[] {
  return log.split(`\n${END}\n`).slice(0, -1);
}

/** What each case logs in Node, where errors get no stack frames. */
export function loggedInNode(cases: string[]): string[] {
  const { outputText } = ts.transpileModule(programOf(cases), { compilerOptions: { target: ts.ScriptTarget.ES2023 } });
  let text = "";
  const log = (...values: unknown[]) => void (text += `${format(...values)}\n`);
  const { stackTraceLimit, prepareStackTrace } = Error;
  Object.assign(Error, {
    stackTraceLimit: 0,
    prepareStackTrace: (error: Error) => Error.prototype.toString.call(error),
  });
  try {
    new Function("console", `"use strict";${outputText}`)({ log, info: log, debug: log, warn: log, error: log });
  } finally {
    Object.assign(Error, { stackTraceLimit, prepareStackTrace });
  }
  return byCase(text);
}

const compiled = new Map<string, string>();

export async function loggedInPandoc(engine: Engine, cases: string[]): Promise<string[]> {
  const source = programOf(cases);
  if (!compiled.has(source)) compiled.set(source, compileSources({ "cases.ts": source }));
  const files = { "cases.lua": compiled.get(source)! };
  const { stderr } = await render({ engine, source: "", to: "html", files, filters: ["cases.lua"] });
  return byCase(stderr);
}
