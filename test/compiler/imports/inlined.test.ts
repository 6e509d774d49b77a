import path from "node:path";
import { expect, test } from "vitest";
import { compiler, compileSources } from "../../helpers/compile.js";
import { render, testOnEngines } from "../../helpers/engines.js";
import { makeFolder, writeFiles } from "../../helpers/project.js";

const data = `{
  "name": "é😀", "a-b": [1, null, -2.5e30, {}], "class": { "none": null, "__proto__": 1 }, "empty": [], "type": true
}`;
const files = {
  "entry.ts": `
    import data, { name } from "./data.json";
    import list from "./sub/list.json" with { type: "json" };
    import css from "./a.css" with { type: "text" };
    import raw from "./sub/../sub/list.json" with { type: "text" };
    import other from "pack/notes.unknown" with { type: "text" };
    const size: number = list[0].size + raw.length;
    const result = JSON.stringify([data, name, size, css, other.length]);
    export default { Pandoc: () => pandoc.Pandoc([pandoc.RawBlock("html", result)]) };`,
  "data.json": `\ufeff${data.replaceAll("\n", "\r\n")}`,
  "sub/list.json": '[{ "size": 2 }]',
  "a.css": 'a::after {\r\n  content: "\\f101 ]] `${x}`";\r\n}',
  "node_modules/pack/package.json": "{}",
  "node_modules/pack/notes.unknown": "abc",
};

let lua: string;
testOnEngines("JSON and text files are inlined, with their types", "pandoc", async (engine) => {
  lua ??= compileSources(files);
  const { output } = await render({ engine, source: "", files: { "a.lua": lua }, filters: ["a.lua"] });
  expect(JSON.parse(output)).toEqual([JSON.parse(data), "é😀", 17, files["a.css"].replaceAll("\r", ""), 3]);
});

test("an inlined file is a source, and is read again when it changes", () => {
  const folder = makeFolder({
    "entry.ts": 'import { version } from "./a.json"; import b from "./b.txt" with { type: "text" }; print(version, b);',
    "a.json": '{ "version": "one", "secret": "unused" }',
    "b.txt": "first",
  });
  const compile = () => compiler.compile([path.join(folder, "entry.ts")])[0];
  const { sources, lua } = compile();
  expect(sources.map((file) => path.relative(folder, file))).toEqual(["a.json", "b.txt", "entry.ts"]);
  expect(lua).not.toContain("unused");
  writeFiles(folder, { "a.json": '{ "version": "two" }', "b.txt": "second" });
  expect(compile().lua).toMatch(/"two"[^]*"second"/);
});

test("each mistake in such an import is named", () => {
  const entry = `
    import good from "./good.json";
    import bad from "./bad.json";
    import gone from "./gone.css" with { type: "text" };
    import binary from "./binary.dat" with { type: "text" };
    import css from "./a.css";
    print(good.size.length, bad, gone, binary, css);`;
  const others = { "good.json": '{ "size": 1 }', "bad.json": '{\n"a": 1,\n}', "binary.dat": "ab\0", "a.css": "" };
  expect(() => compileSources({ "entry.ts": entry, ...others })).toThrow(
    new RegExp(
      [
        "entry.ts:3:.*bad.json:3: is not valid JSON",
        'entry.ts:4:.*There is no file "./gone.css"',
        "entry.ts:5:.*binary.dat: is a binary file",
        'entry.ts:6:.*add: with { type: "text" }',
        "entry.ts:7:.*'length' does not exist on type 'number'",
      ].join("[^]*"),
    ),
  );
});
