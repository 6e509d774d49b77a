import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { render, testOnEngines, type Engine } from "../helpers/engines.js";
import { createProgram, declaredMembers, root } from "./declarations.js";

const source = fs.readFileSync(path.join(import.meta.dirname, "every-construct.qmd"), "utf8");
const rebuild = path.join(root, "examples/rebuild/rebuild.ts");
const program = createProgram();
const tags = ["Inline", "Block"].flatMap((kind) => [...declaredMembers(program, `pandoc.${kind}.constructor`)!.keys()]);

async function read(engine: Engine, filters: string[], options = {}) {
  const { blocks, meta } = JSON.parse((await render({ source, filters, to: "json", engine, ...options })).output);
  // Quarto adds keys of its own, which name the filters and temporary files.
  const { title, draft, station, abstract } = meta;
  return { blocks, meta: engine.kind === "quarto" ? { title, draft, station, abstract } : meta };
}

testOnEngines("rebuilding every element from its fields changes nothing", "pandoc, quarto", async (engine) => {
  const original = await read(engine, []);
  expect(await read(engine, [rebuild])).toEqual(original);

  const json = JSON.stringify(original);
  const isPandoc2 = engine.kind !== "quarto" && engine.version.startsWith("2.");
  expect(tags.filter((tag) => !json.includes(`"t":"${tag}"`))).toEqual(isPandoc2 ? ["Figure"] : []);
  for (const kind of ["Bool", "Inlines", "Blocks", "List", "Map"]) expect(json).toContain(`"t":"Meta${kind}"`);
  if (isPandoc2) return;
  const [, , , head, , foot] = original.blocks.findLast(({ t }: any) => t === "Table").c;
  const spans = (part: any) => part[1][0][1].map(([, , rows, columns]: any) => [rows, columns]);
  expect(spans(head)).toEqual([
    [2, 1],
    [1, 2],
  ]);
  expect(spans(foot)).toEqual([
    [1, 2],
    [1, 1],
  ]);
});

// Markdown has no syntax for these, and pandoc 2.17's has none for spans or a foot.
const html = `<table id="t"><colgroup><col style="width: 30%"><col></colgroup>
<thead class="h"><tr><th colspan="2">a</th></tr></thead>
<tbody id="b"><tr class="r"><th rowspan="2" style="text-align: right">b</th><td id="c">c</td></tr><tr><td>d</td></tr></tbody>
<tbody><tr><th>e</th><th>f</th></tr><tr><td>g</td><td>h</td></tr></tbody>
<tfoot class="f"><tr><td>i</td><td>j</td></tr></tfoot></table>`;

testOnEngines("so does rebuilding a table with several bodies and attributes", "pandoc", async (engine) => {
  const options = { source: html, from: "html" };
  const original = await read(engine, [], options);
  expect(original.blocks[0].c[4]).toHaveLength(2);
  expect(await read(engine, [rebuild], options)).toEqual(original);
});
