import { expect } from "vitest";
import { render, testOnEngines } from "../helpers/engines.js";
import { compileWithPackages } from "../helpers/packages.js";
import { describeCases, failsWith } from "./probe.js";

const prelude = `
  const meta = (yaml: string, flat: Record<string, string> = {}) => Object.assign(read(\`---\\n\${yaml}\\n---\`).meta, flat);
  const key = { type: "object", fields: { short: { type: "string", required: true }, long: { type: "inlines", required: true } } } as const;
  const shapes = {
    keys: { type: "list", of: key, default: [] },
    sizes: { type: "map", of: { type: "list", of: { type: "integer" } } },
    style: { type: "object", default: {}, fields: { color: { type: "string", default: "red" }, gap: { type: "number" } } },
    intro: { type: "blocks", default: "Hello you" },
  } as const;
  const options = (yaml: string, flat?: Record<string, string>) => kit.readOptions(shapes, meta(\`a: \${yaml}\`, flat), "a");
  const write = (blocks: pandoc.BlocksLike) => pandoc.write(pandoc.Pandoc(blocks), "html");
  const page: kit.StandardSchema<{ code: string; sizes: number[] }> = {
    "~standard": {
      validate(value) {
        const { code, sizes = [] } = value as { code?: unknown; sizes?: unknown[] };
        const issues = sizes.flatMap((size, i) => typeof size === "number" ? [] : [{ message: "no number", path: ["sizes", { key: i }] }]);
        return issues.length > 0 ? { issues } : { value: { code, sizes } };
      },
    },
  };`;

describeCases(
  "nested options",
  "pandoc, quarto",
  [
    [
      "keep inlines rich",
      "options('{keys: [{short: A, long: \"*b* c\"}]}').keys.map((k) => k.short + write(pandoc.Plain(k.long)))",
      ["A<em>b</em> c"],
    ],
    ["take one item for a list", "options('{keys: {short: A, long: b}}').keys.length", 1],
    ["convert the values of a map", "options('{sizes: {x: [1, 2], y: 3, z: []}}').sizes", { x: [1, 2], y: [3], z: [] }],
    [
      "give a map no inherited members",
      "const word: string = 'constructor'; return typeof options('{sizes: {}}').sizes?.[word]",
      "undefined",
    ],
    [
      "fill in defaults at each level",
      "const o = options('{}'); return [o.keys, o.sizes ?? 0, o.style, write(o.intro)]",
      [[], 0, { color: "red" }, "<p>Hello you</p>"],
    ],
    [
      "keep blocks",
      "write(options('\\n  intro: |\\n    a\\n\\n    > b').intro)",
      "<p>a</p>\n<blockquote>\n<p>b</p>\n</blockquote>",
    ],
    ["take null for no value", "options('{style: {color: x, gap: null}, sizes: null}').style", { color: "x" }],
    [
      "let -M set one field",
      "options('{style: {color: blue}}', { 'a.style.gap': '2' }).style",
      { color: "blue", gap: 2 },
    ],
    [
      "name the path of a missing field",
      "options('{keys: [{short: a, long: b}, {short: c}]}')",
      failsWith("option a.keys[1].long is missing"),
    ],
    [
      "name the path of a wrong item",
      "options('{sizes: {x: [1, z]}}')",
      failsWith('a.sizes.x[1] must be a whole number, not "z"'),
    ],
    ["refuse text for an object", "options('{style: bold}')", failsWith('a.style must be a map, not "bold"')],
    [
      "refuse a list for inlines",
      "options('{keys: [{short: a, long: [b]}]}')",
      failsWith('a.keys[0].long must be text, not ["b"]'),
    ],
    [
      "give a schema numbers only where it wants them",
      "kit.readOptions({ page }, meta('tsfilter: {page: {code: \"007\", sizes: [1, 2.5]}}')).page",
      { code: "007", sizes: [1, 2.5] },
    ],
    [
      "take one schema for all",
      "kit.readOptions(page, meta('a: {sizes: [3]}', { 'a.code': 'x' }), 'a')",
      { code: "x", sizes: [3] },
    ],
    [
      "name the path of a schema's issue",
      "kit.readOptions(page, meta('a: {sizes: [1, x]}'), 'a')",
      failsWith("option a.sizes[1] is wrong: no number"),
    ],
  ],
  { prelude },
);

testOnEngines("withOptions infers nested types, and warns of a misspelt field", "pandoc", async (engine) => {
  const filter = `
    import { withOptions } from "tsfilter";
    export default withOptions(
      { marks: { type: "map", default: {}, of: { type: "object", fields: { label: { type: "inlines", default: "?" } } } } },
      ({ marks }) => ({ Code: (code): pandoc.Inlines => marks[code.text].label }),
    );`;
  const source = "---\ntsfilter:\n  marks:\n    a: { label: '*A*' }\n    b: { lable: B }\n---\n`a` `b`";
  const { output, stderr } = await render({ engine, source, files: { "f.ts": filter }, filters: ["f.ts"] });
  expect(output).toBe("<p><em>A</em> ?</p>\n");
  expect(stderr).toContain("Unknown option tsfilter.marks.b.lable. Did you mean tsfilter.marks.b.label?");
});

let withZod: string;
testOnEngines("a schema of zod's stands for the declarations", "pandoc", async (engine) => {
  const filter = `
    import { withOptions } from "tsfilter";
    import * as z from "zod/mini";
    const schema = z.object({
      depth: z._default(z.number(), 2),
      note: z.optional(z.number()),
      keys: z.array(z.object({ code: z.string(), size: z.int() })),
    });
    export default withOptions(schema, ({ depth, keys }) => ({
      Str: () => keys.map(({ code, size }) => code.padStart(size + depth, "é")).join(),
    }));`;
  const files = { "f.lua": (withZod ??= compileWithPackages({ "f.ts": filter }).lua) };
  const run = (keys: unknown) =>
    render({
      engine,
      source: "x",
      metadata: { tsfilter: { keys, note: null } },
      files,
      filters: ["f.lua"],
      allowFailure: true,
    });
  const { output, stderr } = await run([{ code: "07", size: 1 }]);
  expect(output, stderr).toBe("<p>é07</p>\n");
  expect((await run([{ code: "a", size: 1 }, { size: "big" }])).stderr).toMatch(
    /^The option tsfilter\.keys\[1\]\.code is wrong: .*\nThe option tsfilter\.keys\[1\]\.size is wrong: /,
  );
});
