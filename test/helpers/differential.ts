import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { dialectOf } from "../../src/compiler/dialect.js";
import ts from "../../src/compiler/typescript.js";
import { installedPath } from "../../src/support/installation.js";
import { compileSources } from "./compile.js";
import { describeOnEngines, pandocs, runEngine, type Engine } from "./engines.js";

export { compileSources };

const unchecked = "// @ts-nocheck\n";

// Both sides print through this. It hides the stated differences: key order, and null against undefined.
const prelude = `function show(value: unknown): string {
  if (value === undefined || value === null) return "undefined";
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "number") return Object.is(value, -0) ? "-0" : String(value);
  if (typeof value !== "object") return typeof value === "boolean" ? String(value) : typeof value;
  if (Array.isArray(value)) return "[" + Array.from(value, (item) => show(item)).join(", ") + "]";
  if (value instanceof Error) return value.name;
  if (value instanceof Map) return "Map " + show([...value]);
  if (value instanceof Set) return "Set " + show([...value]);
  const fields = value as Record<string, unknown>;
  const keys = Object.keys(fields).filter((key) => fields[key] !== undefined && fields[key] !== null);
  if ("lastIndex" in fields) return String(value);
  return "{" + keys.map((key) => JSON.stringify(key) + ": " + show(fields[key])).sort().join(", ") + "}";
}
function report(run: () => unknown): void {
  let text: string;
  try {
    text = show(run());
  } catch (error) {
    text = "throws " + show(error);
  }
  print(text);
}
`;

export function runInNode(source: string): string[] {
  const lines: string[] = [];
  const { outputText } = ts.transpileModule(source, { compilerOptions: { target: ts.ScriptTarget.ES2023 } });
  new Function("print", `"use strict";${outputText}`)((line: string) => lines.push(line));
  return lines;
}

export async function runInPandoc(engine: Engine, lua: string): Promise<string[]> {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "tsfilter-cases-"));
  try {
    fs.writeFileSync(path.join(cwd, "cases.lua"), lua);
    const { status, stdout, stderr } = await runEngine(engine, ["-L", "cases.lua", "-o", "out.html"], {
      cwd,
      input: "",
    });
    if (status !== 0) throw new Error(`${engine.name} failed: ${String(stderr)}`);
    return String(stdout).split("\n").slice(0, -1);
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
}

/**
 * Programs by their titles. A list under one title holds variants of one check. A list in place of the whole is a
 * table of short inputs, which name their own tests.
 */
export type Cases = Record<string, string | string[]> | string[];

export interface CaseOptions {
  /** Makes the program of a case. */
  wrap?: (code: string) => string;
  /** The programs must also pass the type checker. */
  checksTypes?: boolean;
  /** The programs are compiled in the dialect of the shipped filters. */
  asShipped?: boolean;
}

/** The compiler knows a file's dialect by its folder, and no test may write into src. */
export function compileAsShipped(source: string): string {
  const dialect = dialectOf("cases.ts");
  const original = { ...dialect };
  Object.assign(dialect, dialectOf(installedPath("src", "filters", "cases.ts")));
  try {
    return compileSources({ "shipped.ts": source });
  } finally {
    Object.assign(dialect, original);
  }
}

function listCases(cases: Cases): { title: string; code: string }[] {
  const brief = (code: string) => code.trim().replace(/\s+/g, " ").slice(0, 200);
  if (Array.isArray(cases)) return cases.map((code) => ({ title: brief(code), code }));
  return Object.entries(cases).flatMap(([title, codes]) =>
    Array.isArray(codes) ? codes.map((code) => ({ title: `${title}: ${brief(code)}`, code })) : { title, code: codes },
  );
}

/** Each case is an expression, or statements with a `return`. Every pandoc must give what Node gives. */
export function describeLikeNode(title: string, cases: Cases, options: CaseOptions = {}): void {
  const { wrap = (code) => code, checksTypes = false, asShipped = false } = options;
  const isStatements = (code: string) =>
    /^\s*(const|let|function|abstract|class|enum|interface|type|for|while|do|if|try|switch|return|throw)\b[^:]/.test(
      code,
    );
  const listed = listCases(cases);
  const reports = listed
    .map(({ code }) => wrap(code))
    .map((code) => `report(() => ${isStatements(code) ? `{\n${code}\n}` : `(${code})`});\n`);
  const source = (checksTypes ? "" : unchecked) + prelude + reports.join("");
  let expected: string[] | undefined;
  let lua: string | undefined;
  describeOnEngines(title, "pandoc", (engine) => {
    let actual: string[];
    beforeAll(async () => {
      expected ??= runInNode(source);
      lua ??= asShipped ? compileAsShipped(source) : compileSources({ "cases.ts": source });
      actual = await runInPandoc(engine, lua);
    });
    listed.forEach(({ title }, index) => test(title, () => expect(actual[index]).toBe(expected![index])));
  });
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value === "number") return Object.is(value, -0) ? "-0" : String(value);
  return JSON.stringify(value) ?? "undefined";
}

/** Calls a function with each list of arguments, in Node and in every pandoc, and expects the same results. */
export async function compareWithNode(functionSource: string, inputs: unknown[][]): Promise<void> {
  const rows = inputs.map((input) => `${literal(input)},\n`).join("");
  const source = `${unchecked}${prelude}const subject = ${functionSource};
const inputs: any[][] = [\n${rows}];
for (const input of inputs) report(() => (subject as (...values: any[]) => unknown)(...input));\n`;
  const expected = runInNode(source);
  const lua = compileSources({ "cases.ts": source });
  expect(pandocs.length).toBeGreaterThan(0);
  for (const engine of pandocs) {
    const actual = await runInPandoc(engine, lua);
    const differences = inputs
      .map((input, index) => ({ input, node: expected[index], [engine.name]: actual[index] }))
      .filter((_, index) => actual[index] !== expected[index]);
    expect(differences.slice(0, 10)).toEqual([]);
  }
}
