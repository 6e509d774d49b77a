import vm from "node:vm";
import { beforeAll, expect, test } from "vitest";
import { compileSources } from "./compile.js";
import { runInPandoc } from "./differential.js";
import { describeOnEngines } from "./engines.js";

// Both sides print through this, with no builtin that it can do without. It shows null, holes and the order of keys.
const prelude = `
function show(value, depth) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "number") return value === 0 && 1 / value < 0 ? "-0" : "" + value;
  if (typeof value === "function") return "function " + value.name;
  if (typeof value !== "object" || value === null) return String(value) + (typeof value === "bigint" ? "n" : "");
  if (depth > 8) return "…";
  if (value instanceof Error) return value.name + (showsMessages ? ": " + value.message : "");
  var parts = [];
  if (Array.isArray(value)) {
    for (var index = 0; index < value.length; index++) parts.push(index in value ? show(value[index], depth + 1) : "");
    return "[" + parts.join(", ") + "]";
  }
  var tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag === "RegExp") return String(value);
  if (tag === "Date") return "Date " + +value;
  if (/^(Map|Set|.*Array)$/.test(tag)) return tag + " " + show([...value], depth + 1);
  for (var key of Object.keys(value)) parts.push(JSON.stringify(key) + ": " + show(value[key], depth + 1));
  return (tag === "Object" ? "" : tag + " ") + "{" + parts.join(", ") + "}";
}
function report(run) {
  var slot = results.length;
  var store = (prefix) => (value) => void (results[slot] = prefix + show(value, 0));
  results.push("pending");
  try {
    var result = run();
    if (result instanceof Promise) result.then(store("resolves "), store("rejects "));
    else store("")(result);
  } catch (error) {
    store("throws ")(error);
  }
}
var results = (exports.results = []);
`;

const entry = `// @ts-nocheck
import { wait } from "tsfilter";
import { done, results } from "./cases.cjs";
wait(done);
for (const line of results) print(line);
`;

/**
 * Runs JavaScript as package code in every pandoc, and expects what Node gives. Each case is an expression, or
 * statements with a `return`; a promise is waited for. All are compiled into one program.
 */
export function describeJavaScript(
  title: string,
  cases: string[] | Record<string, string>,
  { isStrict = true, showsMessages = false } = {},
): void {
  const named = Array.isArray(cases)
    ? cases.map((code) => [code.replace(/\s+/g, " ").slice(0, 200), code])
    : Object.entries(cases);
  const isStatements = (code: string) =>
    /^\s*(var|const|let|function|async function|class|for|while|do|if|try|switch|return|throw|\w+: )\b/.test(code);
  const calls = named.map(([, code]) => `report(() => ${isStatements(code) ? `{\n${code}\n}` : `(${code})`});\n`);
  const source = `${isStrict ? '"use strict";' : ""}var showsMessages = ${showsMessages};${prelude}${calls.join("")}exports.done = Promise.resolve();`;
  let lua: string | undefined;
  describeOnEngines(title, "pandoc", (engine) => {
    const exports = { results: [] as string[] };
    let actual: string[];
    beforeAll(async () => {
      vm.compileFunction(source, ["exports"])(exports);
      actual = await runInPandoc(engine, (lua ??= compileSources({ "main.ts": entry, "cases.cjs": source })));
    });
    named.forEach(([name], index) => test(name, () => expect(actual[index]).toBe(exports.results[index])));
  });
}
