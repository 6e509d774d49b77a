import { expect, test } from "vitest";
import { describeOnEngines, render } from "../helpers/engines.js";

/** The body of a `Para` handler that starts on line 4, and what its error says. */
const failures: [title: string, lines: string[], message: RegExp][] = [
  ["a throw", ["const n = 1;", "throw new TypeError(`bad ${n}`);"], /throws\.ts:5: TypeError: bad 1/],
  ["a thrown string", ["", 'throw "plain";'], /throws\.ts:5: plain/],
  [
    "a nil access",
    ["const missing = para.content[9];", "return pandoc.Para(missing.t);"],
    /throws\.ts:5: attempt to index a nil value/,
  ],
  [
    "nil handed to the runtime",
    ["const words: string[] = [];", "return pandoc.Para(words[0].trim());"],
    /throws\.ts:5: /,
  ],
  [
    "a private field inside a walk",
    [
      "class Box { #list?: string[]; first() { return this.#list![0]; } }",
      "para.walk({ Str: () => new Box().first() });",
    ],
    /throws\.ts:4: attempt to index a nil value \(field '#list'\)/,
  ],
  [
    "a message that is no text",
    ["", "throw Object.assign(new Error(), { message: true });"],
    /throws\.ts:5: Error: true/,
  ],
  ["an error of the runtime", ["", 'return JSON.parse("{");'], /throws\.ts:5: SyntaxError/],
  ["an error of pandoc", ["", 'pandoc.read("", "nonesuch");'], /throws\.ts:5: .*nonesuch/],
  [
    "a line in a chain",
    ["[para]", "  .map((p) => p.content[9])", "  .map((el) => el.t)", "  .join();"],
    /throws\.ts:6: attempt to index/,
  ],
  [
    "a throw inside a walk",
    ["para.walk({", '  Str() { throw new Error("inner"); },', "});"],
    /throws\.ts:5: Error: inner/,
  ],
  [
    "a nil access inside a walk",
    ["para.walk({", "  Str: () => para.content[9].t,", "});"],
    /throws\.ts:5: attempt to index/,
  ],
  [
    "a rethrow",
    ["try {", '  throw new Error("first");', "} catch (error) {", "  throw error;", "}"],
    /throws\.ts:5: Error: first/,
  ],
  [
    "a nil access under finally",
    ["try {", "  console.log(para.content[9].t);", "} finally {", "  console.log();", "}"],
    /throws\.ts:5: attempt to index/,
  ],
  ["another module", ["fail();"], /lib\/fail\.ts:2: attempt to index/],
];

const files = (lines: string[]) => ({
  "throws.ts": [
    'import { defineFilter, FilterError } from "tsfilter";',
    'import { fail } from "./lib/fail";',
    "export default defineFilter({ Para(para) {",
    ...lines,
    "} });",
  ].join("\n"),
  "lib/fail.ts": "export function fail(): string {\n  return ([] as pandoc.Str[])[0].text;\n}",
});

describeOnEngines("an error at run time names the TypeScript line", "pandoc, quarto", (engine) => {
  const run = (lines: string[]) =>
    render({ source: "word", files: files(lines), filters: ["throws.ts"], engine, allowFailure: true });

  test.each(failures)("%s", async (_, lines, message) => {
    const { status, stderr } = await run(lines);
    expect(stderr).toMatch(message);
    expect(status).not.toBe(0);
  });

  test("but a writer's mistake is the message alone, from inside a walk too", async () => {
    const { status, stderr } = await run(['para.walk({ Str() { throw new FilterError("No «such» \\"file\\"."); } });']);
    expect(stderr).toContain('No «such» "file".');
    expect(stderr).not.toMatch(/throws\.|traceback/);
    expect(status).not.toBe(0);
  });

  test("and a catch around a walk gets the object that was thrown", async () => {
    const { output } = await run([
      'const mine = new RangeError("é");',
      "try { para.walk({ Str() { throw mine; } }); } catch (error) { return pandoc.Para(`${error === mine}`); }",
    ]);
    expect(output).toContain("true");
  });
});
