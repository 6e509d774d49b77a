import { expect, test } from "vitest";
import { describeOnEngines, render } from "../helpers/engines.js";

/** The body of a `Para` handler that starts on line 4, and what its error says. */
const failures: [title: string, lines: string[], message: RegExp][] = [
  ["a throw", ["const n = 1;", "throw new TypeError(`bad ${n}`);"], /throws\.ts:5: TypeError: bad 1/],
  ["a thrown string", ["", 'throw "plain";'], /throws\.ts:5: plain/],
  [
    "a nil access",
    ["const missing = para.content[9];", "return pandoc.Para(missing.t);"],
    /throws\.ts:5: TypeError: 'missing' is undefined, where an object is needed/,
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
    /throws\.ts:4: TypeError: '#list' is undefined, where an object is needed/,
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
    /throws\.ts:6: TypeError: 'el' is undefined, where an object is needed/,
  ],
  [
    "a throw inside a walk",
    ["para.walk({", '  Str() { throw new Error("inner"); },', "});"],
    /throws\.ts:5: Error: inner/,
  ],
  [
    "a nil access inside a walk",
    ["para.walk({", "  Str: () => para.content[9].t,", "});"],
    /throws\.ts:5: TypeError: A value is undefined, where an object is needed/,
  ],
  [
    "a rethrow",
    ["try {", '  throw new Error("first");', "} catch (error) {", "  throw error;", "}"],
    /throws\.ts:5: Error: first/,
  ],
  [
    "a nil access under finally",
    ["try {", "  console.log(para.content[9].t);", "} finally {", "  console.log();", "}"],
    /throws\.ts:5: TypeError: A value is undefined, where an object is needed/,
  ],
  [
    "the length of a missing string",
    ["const words: string[] = [];", "console.log(words[0].length);"],
    /throws\.ts:5: TypeError: Cannot read properties of undefined \(reading 'length'\)/,
  ],
  [
    "a result that is no element",
    ["", "return { level: 2 } as unknown as pandoc.Para;"],
    /throws\.ts:5: TypeError: A plain object is no pandoc element/,
  ],
  [
    "an undefined item",
    ["", "return pandoc.Para([para.content[9], pandoc.Space()]);"],
    /throws\.ts:5: TypeError: The item at index 0 /,
  ],
  ["another module", ["fail();"], /lib\/fail\.ts:2: TypeError: A value is undefined, where an object is needed/],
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
    expect(stderr).not.toMatch(/\.lua:\d|traceback/);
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

const people = `export function initial(names: string[]): string {
  return string.sub(names[0], 1, 1) + [...names[1]].length;
}
export class Byline {
  constructor(private names: string[]) {}
  text(): string {
    return initial(this.names);
  }
}`;

/** How the handler, on line 8, reaches `byline`. */
const routes: [title: string, statement: string][] = [
  ["called by the handler", "return byline(para);"],
  ["called inside a walk", "return para.walk({ Str: () => byline(para) });"],
  ["called under finally", "try { return byline(para); } finally { console.log(); }"],
  ["called through the library", "return applyFilter({ Str: () => byline(para) }, para);"],
];

describeOnEngines("a failure deep in the program shows its calls", "pandoc, quarto", (engine) => {
  test.each(routes)("%s", async (_, statement) => {
    const filter = `import { applyFilter, defineFilter } from "tsfilter";
      import { Byline } from "./people";
      function byline(para: pandoc.Para): string {
        return new Byline([pandoc.utils.stringify(para)]).text();
      }
      export default defineFilter({
        Para(para) {
          ${statement}
        },
      });`;
    const files = { "deep.ts": filter, "people.ts": people };
    const { status, stderr } = await render({
      source: "word",
      files,
      filters: ["deep.ts"],
      engine,
      allowFailure: true,
    });
    expect(stderr).toMatch(/^people\.ts:2: TypeError: A value is undefined, where a string is needed$/m);
    expect(stderr).toMatch(
      / {4}at initial \(people\.ts:2\)\n {4}at Byline\.text \(people\.ts:7\)\n {4}at byline \(deep\.ts:4\)\n {4}at (Para|Str) \(deep\.ts:8\)/,
    );
    expect(stderr).not.toMatch(/\.lua|traceback/);
    expect(status).not.toBe(0);
  });
});
