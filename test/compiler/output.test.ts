import fs from "node:fs";
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { filterErrorFile, readRuntimeIndex } from "../../src/compiler/builtins.js";
import { compileFile } from "../../src/compiler/index.js";
import { compileSources } from "../helpers/differential.js";
import { describeOnEngines, render } from "../helpers/engines.js";

const filter = (body: string) =>
  `import { defineFilter } from "tsfilter";\nexport default defineFilter({ ${body} });\n`;

describe("an output", () => {
  test("is at most 80 lines for meow", () => {
    expect(compileFile("examples/meow/meow.ts").split("\n").length).toBeLessThanOrEqual(80);
  });

  test("tells an older pandoc what it needs", async () => {
    const files = {
      "meow.lua": compileFile("examples/meow/meow.ts"),
      "old.lua": 'PANDOC_VERSION = pandoc.types.Version("2.9.2.1") return dofile("meow.lua")',
    };
    await expect(render({ source: "a", files, filters: ["old.lua"] })).rejects.toFailWith("needs pandoc 2.17 or newer");
  });

  test("opens with the header, from the doc comment and the project", () => {
    const info = { license: "MIT", author: "The tsfilter authors", version: "1.2.3" };
    expect(compileFile("examples/meow/meow.ts", { info }).split("\n").slice(0, 8)).toEqual([
      '--- meow - Turns every word into "meow"',
      "--- @module meow.lua",
      "--- @license MIT",
      "--- @copyright The tsfilter authors",
      "--- @author The tsfilter authors",
      "--- @version 1.2.3",
      '--- @brief Turns every word into "meow".',
      '--- @description Turns every word into "meow".',
    ]);
  });

  test("wraps a long description, and takes tags from the doc comment", () => {
    const comment = `/**\n * Counts words. ${"It goes on. ".repeat(12)}\n *\n * More.\n * @license CC0-1.0\n */\n`;
    const header = compileSources({ "count.ts": comment + filter("") })
      .split("\n\n")[0]
      .split("\n");
    expect(header.slice(0, 3)).toEqual(["--- count - Counts words", "--- @module count.lua", "--- @license CC0-1.0"]);
    expect(header.filter((line) => line.length > 72)).toEqual([]);
    expect(header.findLast((line) => line.startsWith("---"))).toMatch(/More\.$/);
  });

  test("is the same from any folder, and with a BOM and CRLF", () => {
    const source = `/** Doc. */\nfunction f(s: string) {\n  return \`\${s}\n\`.replace(/a+/g, "b");\n}\n${filter("Str: (s) => f(s.text)")}`;
    const clean = compileSources({ "a.ts": source });
    expect(compileSources({ "deep/é x/a.ts": source })).toBe(clean);
    expect(compileSources({ "a.ts": "\ufeff" + source.replaceAll("\n", "\r\n") })).toBe(clean);
    expect(clean).not.toContain(fs.realpathSync("."));
  });

  test("holds only the functions that it uses", () => {
    const lua = compileSources({
      "a.ts": `import { used } from "./b";\n${filter("Str: (s) => used(s.text)")}`,
      "b.ts":
        "export const used = (s: string) => s.trim();\nexport function unused(s: string) { return JSON.parse(s); }",
    });
    expect(lua).toMatch(/function used\b/);
    expect(lua).not.toMatch(/unused|json|require/i);
  });

  test.each([
    ["a push", "const all = [1]; all.push(2, 3); print(all.slice(1).length);", /JsError/],
    ["a spread of an object", "const o = { a: 1 }; print({ ...o }.a);", /objectKeys|hideInherited/],
    ["a throw", 'throw new Error("a");', /toText|keepEmptyCause/],
    ["a frozen literal", "const o = Object.freeze({ a: 1 }); const all = [1]; all.pop(); print(o.a);", /changeByKeys/],
  ])("does not pay for the rare cases of %s", (_, code, unused) => {
    expect(compileSources({ "a.ts": code })).not.toMatch(unused);
  });

  test("uses Lua's own operations where the types allow", () => {
    const lua = compileSources({
      "a.ts": filter("Header: (h) => { if (h.level > 1 && h.content.length - 1 > 0) h.level += 1; return h; }"),
    });
    expect(lua).toContain("if h.level > 1 and #h.content - 1 > 0 then h.level = h.level + 1 end");
  });

  test.each([
    [
      "a union with tags",
      'type U = { k: "n"; v: number } | { k: "s"; v: string }; const us: U[] = [{ k: "n", v: 1 }, { k: "s", v: "a" }];',
      'for (const u of us) if (u.k === "n") h.level = u.v + 1;',
    ],
    [
      "a union that typeof narrows",
      'const vs: (string | number)[] = [1, "a"];',
      'for (const v of vs) if (typeof v === "number") h.level = v + 1;',
    ],
    [
      "a guard that only tests typeof",
      'const isN = (x: unknown): x is number => typeof x === "number"; const vs: unknown[] = [1, "a"];',
      "for (const v of vs.filter(isN)) h.level = v + 1;",
    ],
    [
      "a filter that drops undefined",
      "const vs = [1, undefined].filter((v) => v !== undefined);",
      "for (const v of vs) h.level = v + 1;",
    ],
    [
      "classes that instanceof tells apart",
      'class A { v = 1; a = 0; } class B { v = "a"; b = 0; } const all = [new A(), new B()];',
      "for (const one of all) if (one instanceof A) h.level = one.v + 1;",
    ],
    [
      "a method that two classes have",
      "class A { n = 1; v() { return this.n; } } class B { m = 2; v() { return this.m; } } const all = [new A(), new B()];",
      "for (const one of all) h.level = one.v() + 1;",
    ],
    ["the pairs of a Map", 'const m = new Map([["a", 1]]);', "for (const [, v] of m) h.level = v + 1;"],
    ["the entries of an object", "const o = { a: 1 };", "for (const [, v] of Object.entries(o)) h.level = v + 1;"],
    ["a key that a literal replaces", 'const o = { v: "1" }; const q = { ...o, v: 1 };', "h.level = q.v + 1;"],
    ["defaults under options", "const f = (o: { v?: number }) => ({ v: 1, ...o });", "h.level = f({}).v + 1;"],
    ["two objects with one key", 'const o = { v: "a" }; const q = { v: 1 }; o.v = "b";', "h.level = q.v + 1;"],
    [
      "an array that is only read through a wider type",
      'const vs = [1]; const count = (all: unknown[]) => all.length; count(vs); count(["a"]);',
      "for (const v of vs) h.level = v + 1;",
    ],
  ])("adds with Lua's own operator in %s", (_, declarations, statement) => {
    const lua = compileSources({ "a.ts": declarations + filter(`Header(h) { ${statement} }`) });
    expect(lua).toMatch(/h\.level = [\w.:(){}]+ \+ 1\b/);
  });

  test("checks for a missing owner only in a filter that could read the message", () => {
    const read = "const all = [{ n: 1 }]; print(all[1].n);";
    expect(compileSources({ "a.ts": `${read} export default {};` })).not.toContain("Cannot read properties");
    expect(compileSources({ "a.ts": `try { ${read} } catch (error) { print(error); } export default {};` })).toContain(
      "Cannot read properties",
    );
  });

  test.each([
    ["a Map", "const n = new Map<string, number>();", "n.set(s.text, (n.get(s.text) ?? 0) + 1);"],
    [
      "an object without a prototype",
      "const n: Record<string, number> = Object.create(null);",
      "n[s.text] = (n[s.text] ?? 0) + 1;",
    ],
  ])("counts words in %s without examining the counts", (_, declaration, count) => {
    expect(compileSources({ "a.ts": declaration + filter(`Str(s) { ${count} }`) })).not.toMatch(
      /toPrimitive|prototypeOf/,
    );
  });
});

test("each export of the runtime has a name of its own, by which the compiler finds it", () => {
  const { files, exports } = readRuntimeIndex();
  const declared = [...files, filterErrorFile].flatMap(
    (file) => fs.readFileSync(file, "utf8").match(/^export (function|const|let|class)\b/gm) ?? [],
  );
  expect(exports.size).toBe(declared.length);
});

describeOnEngines("a compiled filter", "pandoc", (engine) => {
  const run = async (files: Record<string, string>, source = "word", filters = [Object.keys(files)[0]]) =>
    render({ source, files, filters, to: "plain", engine, allowFailure: true });

  test("sets no global and patches nothing", async () => {
    const probe = `
      local function snapshot()
        local seen = {}
        for name, owner in pairs { G = _G, string = string, debug = debug, table = table, meta = getmetatable "" } do
          for key, value in pairs(owner) do seen[name .. "." .. tostring(key)] = value end
        end
        return seen
      end
      local before = snapshot()
      -- A list of one filter before pandoc 3.5, and the filter itself from then on.
      local returned = dofile("subject.lua")
      local result = pandoc.Pandoc(pandoc.Para "a"):walk(returned[1] or returned)
      for key, value in pairs(snapshot()) do assert(before[key] == value, key) end
      return { { Pandoc = function() return result end } }`;
    const subject = compileSources({
      "subject.ts": `class Box { v = new Map([[1, 2]]); }\n${filter("Str: (s) => JSON.stringify([...new Box().v]) + s.text.replace(/(a|b)+/, 'é').toUpperCase()")}`,
    });
    expect(await run({ "probe.lua": probe, "subject.lua": subject })).toMatchObject({
      status: 0,
      output: "[[1,2]]É\n",
    });
  });

  test("passes the right arguments to callbacks, comparators and pandoc's methods", async () => {
    const source = `
      const byText = (a: pandoc.Inline, b: pandoc.Inline) => pandoc.utils.stringify(a).localeCompare(pandoc.utils.stringify(b));
      export default {
        Para(para: pandoc.Para) {
          const words = para.content.filter((el) => el.t === "Str").sort(byText).map(pandoc.utils.stringify);
          const copy = para.clone().walk({ Str(s) { return pandoc.Str(s.text + "?"); } });
          copy.content.insert(pandoc.Str(words.join("+") + "!"));
          return copy;
        },
      };`;
    expect((await run({ "a.ts": source }, "c a b")).output).toBe("c? a? b?a+b+c!\n");
  });

  test("hands pandoc whole numbers as integers", async () => {
    const source = filter(
      `Header: (h) => pandoc.Header(h.level * 1.5 / 3 + 0.5 + 0.5, pandoc.utils.stringify(h.level / 2 as never), { n: (6 / 3) as never })`,
    );
    const { output } = await render({
      source: "## x",
      files: { "a.ts": source },
      filters: ["a.ts"],
      to: "html",
      engine,
    });
    expect(output).toBe('<h2 data-n="2">1</h2>\n');
  });

  test("hands pandoc an object's keys in the same order on every run", async () => {
    const source = filter(`Str() {
      const pairs = { e: "5", b: "2", d: 4, a: "1", c: "3" };
      const [set, whole] = [pandoc.Span(""), pandoc.Span("")];
      set.attributes = pairs;
      whole.attr = { ...pairs, id: "i", class: " x y" };
      return [set, whole, pandoc.Span("", ["j", [], pairs]), pandoc.Span("", pandoc.Attr("", [], pairs)), pandoc.Span("", pairs)];
    }`);
    const { output } = await render({ source: "a", files: { "a.ts": source }, filters: ["a.ts"], to: "html", engine });
    const spans = ["", 'id="i" class="x y" ', 'id="j" ', "", ""].map(
      (start) => `<span ${start}data-a="1" data-b="2" data-c="3" data-d="4" data-e="5"></span>`,
    );
    expect(output.replace(/\s/g, " ")).toBe(`<p>${spans.join("")}</p> `);
  });

  test("reads back attributes that were assigned, and shares an object that is changed afterwards", async () => {
    const source = filter(`Str() {
      const [copy, shared] = [pandoc.Span(""), pandoc.Span("")];
      copy.attributes = { ...copy.attributes, a: "1" };
      const pairs: Record<string, string> = {};
      shared.attributes = pairs;
      pairs.b = "2";
      return [pandoc.Str(JSON.stringify({ ...copy.attributes })), shared];
    }`);
    const { output } = await render({ source: "a", files: { "a.ts": source }, filters: ["a.ts"], to: "html", engine });
    expect(output.replaceAll("&quot;", '"')).toBe('<p>{"a":"1"}<span data-b="2"></span></p>\n');
  });

  test("throws where a function reads a constant above its declaration", async () => {
    const source = `function size() { return limit; } const early = size(); const limit = 1;\n${filter("Str: () => `${early}`")}`;
    expect((await run({ "a.ts": source })).stderr).toContain("a.ts:1: ReferenceError: Cannot access 'limit' before");
  });

  test("hands pandoc an empty array in metadata as a list", async () => {
    const source = filter(
      "Meta(meta) { meta.a = []; meta.b = { c: [], d: {} }; meta.f = { g: meta.e! }; return meta; }",
    );
    const files = { "a.ts": source };
    const { output } = await render({ source: "---\ne: {}\n---\na", files, filters: ["a.ts"], to: "json", engine });
    const [list, map] = [
      { t: "MetaList", c: [] },
      { t: "MetaMap", c: {} },
    ];
    expect(JSON.parse(output).meta).toEqual({
      a: list,
      b: { t: "MetaMap", c: { c: list, d: map } },
      e: map,
      f: { t: "MetaMap", c: { g: map } },
    });
  });

  test("loops over Lua's utf8.codes", async () => {
    const source = filter(
      "Str(s) { let all = ''; for (const [at, code] of utf8.codes(s.text)) all += `${at}:${code};`; return all; }",
    );
    expect((await run({ "a.ts": source }, "é!")).output).toBe("1:233;3:33;\n");
  });

  test("knows which of pandoc's options are arrays", async () => {
    const source = filter(
      "Str: () => [PANDOC_READER_OPTIONS.extensions, PANDOC_WRITER_OPTIONS.variables].map(Array.isArray).join()",
    );
    expect((await run({ "a.ts": source })).output).toBe("true,false\n");
  });

  test("loops over a Lua table that may be missing, in a filter that catches errors", async () => {
    const source = `const tables = [new LuaMap<string, string>()]; tables[0].set("a", "b");\n${filter(
      "Str() { try { for (const [key, value] of tables[0]) return key + value; } catch (error) { return String(error); } }",
    )}`;
    expect((await run({ "a.ts": source })).output).toBe("ab\n");
  });

  test("runs a statement that starts with a bracket, and a getter whose value nobody uses", async () => {
    const source = `const log: string[] = []; log.pop(); (() => log.push("a"))();
      const o = { get g() { return log.push("b"); } }; const unused = o.g;\n${filter("Str: () => log.join()")}`;
    expect((await run({ "a.ts": source })).output).toBe("a,b\n");
  });

  test("compares elements by identity with === and by content with ==", async () => {
    const source = filter("Para: ({ content: [a, , b] }) => pandoc.Para(`${a === b} ${a == b} ${a === a}`)");
    expect((await run({ "a.ts": source }, "x x")).output).toBe("false true true\n");
  });

  test("calls one of the values that a Lua function returns", async () => {
    expect((await run({ "a.ts": filter("Str: () => (load(\"return 'x'\")[0] as () => string)()") })).output).toBe(
      "x\n",
    );
  });

  test("logs to stderr", async () => {
    const source = filter(
      "Str: (s) => console.log('%s has %d', s.text, 4 / 2, [1, 'a'], { b: undefined, c: new Map([[1, 2]]) }, undefined)",
    );
    expect(await run({ "a.ts": source })).toMatchObject({
      output: "word\n",
      stderr: "word has 2 [ 1, 'a' ] { b: undefined, c: Map(1) { 1 => 2 } } undefined\n",
    });
  });

  test("runs modules once, in order, with live bindings and cycles", async () => {
    const { output } = await run({
      "a.ts": `import "./effect"; import * as all from "./log"; import greet, { count as n, bump } from "./again";
        bump(); const [first, second] = all.log; const log = "own";\n${filter("Str: () => `${first} ${second} ${n} ${greet()} ${log}`")}`,
      "log.ts": 'import { tail } from "./counter"; export const log: string[] = []; export const end = () => tail;',
      "effect.ts": 'import { log } from "./log"; log.push("one"); const unused = log.push("two");',
      "counter.ts": `import { end } from "./log"; export let count = 0; export const tail = "!";
        export function bump() { count++; } export default function () { return "hi" + end(); }`,
      "again.ts": 'export * from "./counter"; export { default } from "./counter";',
    });
    expect(output).toBe("one two 1 hi! own\n");
  });

  test("may have more functions than Lua has locals", async () => {
    const chain = Array.from(
      { length: 600 },
      (_, n) => `function f${n}(): number { return ${n ? `f${n - 1}() + 1` : 0}; }`,
    );
    const many = Array.from({ length: 300 }, () => "total += [0][i++] ?? 1;");
    const source = `${chain.join("\n")}\n${filter(`Str() { let total = 0, i = 0; ${many.join("\n")} return \`\${f599()} \${total}\`; }`)}`;
    expect((await run({ "a.ts": source })).output).toBe("599 299\n");
  });
});

test("loading the compiler leaves TypeScript's exports as they were", () => {
  expect(createRequire(import.meta.url)("typescript")).not.toHaveProperty("__esModule");
});
