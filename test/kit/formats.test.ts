import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { buildProject } from "../../src/extension/index.js";
import { compiler, compileSources } from "../helpers/compile.js";
import { describeOnEngines, runEngine, testOnEngines, type Engine } from "../helpers/engines.js";
import { listFiles, makeFolder, type Files } from "../helpers/project.js";

const sources = {
  lines: `
    export default kit.defineReader((text, options, sources) => {
      if (text.includes("!")) throw new Error("no shouting");
      const lines = text.trim().split("\\n").map((line) => options.extensions.includes("loud") ? line.toUpperCase() : line);
      return pandoc.Pandoc([...lines, sources.map(({ name }) => name).join()].map((line) => pandoc.Para(line)));
    }, { extensions: { loud: false } });`,
  bytes: `export default kit.defineBinaryReader((bytes) => pandoc.Pandoc([pandoc.Para(string.byte(bytes, 1, -1).join())]));`,
  count: `
    export default kit.defineWriter(
      (doc, options) => \`\${doc.blocks.length} blocks\${options.extensions.includes("loud") ? "!" : ""}\`,
      { extensions: { loud: false }, template: "$title$: $body$ $extra$\\n" },
    );`,
  slash: `
    export default kit.defineWriter({
      Str: (str) => str.text,
      Space: pandoc.layout.space,
      Emph: (emph, write) => ["/", write.inlines(emph.content), "/"],
      Para: (para, write) => write.inlines(para.content),
      BlockQuote: (quote, write) => write.blocks(quote.content).prefixed("| "),
    }, { template: "= $title$\\n\\n$body$\\n" });`,
  based: `export default kit.defineWriter((doc, options) => pandoc.write(doc, "html", options), { basedOn: "html" });`,
  raw: `export default kit.defineBinaryWriter(() => string.char(0, 255, 13, 10));`,
  globals: `
    const before = new Set(Object.keys(_G));
    export default kit.defineWriter(() => Object.keys(_G).filter((name) => !before.has(name)).join());`,
};

async function convert(engine: Engine, name: keyof typeof sources, args: string, files: Files) {
  const lua = compileSources({ [`${name}.ts`]: `import * as kit from "tsfilter";${sources[name]}` });
  const cwd = makeFolder({ ...files, [`${name}.lua`]: lua });
  const { stderr, status } = await runEngine(engine, [...args.split(" "), "-o", "out", ...Object.keys(files)], { cwd });
  const bytes = status === 0 ? fs.readFileSync(path.join(cwd, "out")) : undefined;
  return { stderr: String(stderr), status, bytes, text: bytes?.toString() };
}

describeOnEngines("a reader", "pandoc", (engine) => {
  test("gets the text of all inputs, and their names", async () => {
    const { text } = await convert(engine, "lines", "-f lines.lua -t html", { a: "\ufeffé\r\n", b: "*b*\n" });
    expect(text).toBe("<p>é</p>\n<p>*b*</p>\n<p>a,b</p>\n");
  });

  test("names the TypeScript line of an error", async () => {
    expect((await convert(engine, "lines", "-f lines.lua -t html", { a: "!" })).stderr).toMatch(
      /lines\.ts:3.*no shouting/,
    );
  });
});

describeOnEngines("custom formats", "pandoc >= 3", (engine) => {
  const input = { "a.md": "---\ntitle: '*T* `c`'\n---\none *two*\n\n> three four\n" };

  test("switch declared extensions", async () => {
    expect((await convert(engine, "lines", "-f lines.lua+loud -t html", { a: "a" })).text).toContain("<p>A</p>");
    expect((await convert(engine, "count", "-t count.lua+loud", input)).text).toBe("2 blocks!\n");
  });

  test("pass bytes unchanged", async () => {
    const { text } = await convert(engine, "bytes", "-f bytes.lua -t plain", { a: Buffer.from([0, 255, 13]) });
    expect(text).toBe("0,255,13\n");
    expect([...(await convert(engine, "raw", "-s -t raw.lua", input)).bytes!]).toEqual([0, 255, 13, 10]);
  });

  test("put a function's text into the template, once", async () => {
    expect((await convert(engine, "count", "-s -V extra=x -t count.lua", input)).text).toBe("T c: 2 blocks x\n");
    expect((await convert(engine, "based", "-s -t based.lua", input)).text!.match(/<body>/g)).toHaveLength(1);
  });

  test("lay out what handlers return, and the metadata", async () => {
    const { text } = await convert(engine, "slash", "-s --columns=9 -t slash.lua", input);
    expect(text).toBe("= /T/ c\n\none /two/\n\n| three\n| four\n");
  });

  test("name the handler that is missing", async () => {
    const { stderr, status } = await convert(engine, "slash", "-t slash.lua", { "a.md": "**bold**" });
    expect(stderr).toBe('slash.lua cannot write the document\'s Strong ("bold"): it has no Strong handler.\n');
    expect(status).toBe(83);
  });

  test("set only the globals that pandoc asks for", async () => {
    expect((await convert(engine, "globals", "-t globals.lua", input)).text).toBe("Template,Writer\n");
  });
});

testOnEngines("a writer says which pandoc it needs", "native < 3", async (engine) => {
  expect((await convert(engine, "count", "-t count.lua", { "a.md": "a" })).stderr).toContain(
    "needs pandoc 3.0 or newer",
  );
});

testOnEngines(
  "a project's readers, writers and scripts are built, and a script runs",
  "native >= 3",
  async (engine) => {
    const cwd = makeFolder({
      "src/readers/lines.ts": `import * as kit from "tsfilter";${sources.lines}`,
      "src/writers/raw/index.ts": `import * as kit from "tsfilter";${sources.raw}`,
      "src/scripts/greet.ts": "print(`Hello, ${arg.join(' and ')}`);",
    });
    buildProject(cwd, { compiler });
    expect(listFiles(cwd, "lua-out/*")).toEqual(["lua-out/greet.lua", "lua-out/lines.lua", "lua-out/raw.lua"]);
    const { stdout } = await runEngine(engine, ["lua", "lua-out/greet.lua", "a", "-o"], { cwd });
    expect(String(stdout)).toBe("Hello, a and -o\n");
  },
);
