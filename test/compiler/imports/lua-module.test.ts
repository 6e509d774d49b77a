import path from "node:path";
import { expect, test } from "vitest";
import { compiler, compileSources } from "../../helpers/compile.js";
import { render, testOnEngines } from "../../helpers/engines.js";
import { makeFolder } from "../../helpers/project.js";

const files = {
  "entry.ts": `
    import { count, shout as loud, style } from "./old/words";
    import * as words from "./old/words";
    import other from "./old/other";
    import twice from "./twice";
    import { Emph } from "./filter";
    const sizes = [count(), words.count(), other.count(), twice(2)];
    const isLeaked = (_G as Record<string, unknown>).leaked !== undefined;
    export default {
      Emph,
      Code: () => pandoc.Str([loud("a"), style.wrap("b"), sizes.join(), isLeaked].join("|")),
      Math: () => words.fail(),
    };`,
  "old/words.d.ts": `
    export function count(): number;
    export function shout(text: string): string;
    export function fail(): never;
    export const style: { wrap(this: object, text: string): string };`,
  "old/words.lua": `#!/usr/bin/env lua\r
    -- require "commented"
    local counter = require "lib.counter"
    local List = require("pandoc.List")
    local hasOptional = pcall(require, "optional")
    local function resolve_path(name) return pandoc.system.get_working_directory() .. "/" .. name end
    local marks = require(resolve_path("lib/marks.lua"):gsub("%.lua$", ""))
    return {
      count = counter,
      shout = function(text) return text:upper() .. leaked .. #List { 1 } .. tostring(hasOptional) end,
      fail = function() return nil + 1 end,
      style = { mark = marks, wrap = function(self, text) return self.mark .. text .. [=[]]]=] end },
    }`,
  "old/lib/counter.lua": 'leaked = "!"\nlocal n = 0\nreturn function() n = n + 1 return n end',
  "old/lib/marks.lua": 'return require("./star")',
  "old/lib/star/init.lua": 'return "+"',
  "old/other.d.ts": "declare const other: { count(): number };\nexport default other;",
  "old/other.lua": 'return { count = require("lib/counter") }',
  "twice.d.ts": "declare function twice(n: number): number;\nexport = twice;",
  "twice.lua": "return function(n) return n * 2 end",
  "filter.d.ts": "export function Emph(emph: pandoc.Emph): pandoc.Strong;",
  "filter.lua": "function Emph(emph) return pandoc.Strong(emph.content) end",
};

let lua: string;
const run = (engine: any, source: string) =>
  render({
    engine,
    source,
    files: { "a.lua": (lua ??= compileSources(files)) },
    filters: ["a.lua"],
    allowFailure: true,
  });

testOnEngines("Lua modules are inlined with what they require, once each", "pandoc, quarto", async (engine) => {
  const { output, stderr } = await run(engine, "*x* `y`");
  expect(output, stderr).toContain("<p><strong>x</strong> A!1false|+b]]|1,2,3,4|false</p>");
});

testOnEngines("an error names the Lua module's own line", "pandoc", async (engine) => {
  expect((await run(engine, "$x$")).stderr).toMatch(/words\.lua:11: attempt to perform arithmetic/);
});

testOnEngines("an entry's default export can be a Lua filter", "pandoc", async (engine) => {
  const filter = compileSources({
    "entry.ts": 'export { default } from "./old";',
    "old.d.ts": "declare const filters: pandoc.Filter[];\nexport default filters;",
    "old.lua": "return { { Emph = function(emph) return emph.content end } }",
  });
  const { output } = await render({ engine, source: "*a*", files: { "a.lua": filter }, filters: ["a.lua"] });
  expect(output).toBe("<p>a</p>\n");
});

test("Lua files are sources, and a module that is not found is a warning", () => {
  const folder = makeFolder({
    "entry.ts": 'import "./a";',
    "a.d.ts": "export {};",
    "a.lua": 'require "b"',
    "b.lua": 'require "socket"',
  });
  const [{ sources, warnings, lua }] = compiler.compile([path.join(folder, "entry.ts")]);
  expect(sources.map((file) => path.basename(file))).toEqual(["a.d.ts", "a.lua", "b.lua", "entry.ts"]);
  expect(warnings).toEqual([expect.stringMatching(/entry\.ts:1:8 - warning: b\.lua requires "socket"/)]);
  expect(lua).toContain('\nrequire "socket"');
});
