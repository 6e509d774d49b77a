import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { compiler } from "../../helpers/compile.js";
import { listFiles, makeFolder, tsfilter } from "../../helpers/project.js";

/** Statements with `doc` and `tabset` in scope, and the one warning that they get. */
const mistakes: Record<string, [program: string, warning: RegExp]> = {
  "a change to each element that collect gave": [
    `for (const h of collect(doc, "Header")) h.level += 1;
    return doc;`,
    /This change is lost: (collect|find) gives copies.*doc\.walk/,
  ],
  "the same through a variable and forEach": [
    `const all = collect(doc, "Link");
    if (all.length > 0) all.forEach((link) => link.classes.push("x"));
    return doc;`,
    /This change is lost: (collect|find) gives copies.*doc\.walk/,
  ],
  "the same in a function": [
    `function mark(image: pandoc.Image) {
      if (image.src) image.attributes.loading = "lazy";
    }
    for (const image of collect(doc, "Image")) mark(image);
    return doc;`,
    /This change is lost: (collect|find) gives copies.*doc\.walk/,
  ],
  "a change to what find gave": [
    `const first = find(doc, "Header");
    if (first) first.identifier = first.identifier + "-top";
    return doc;`,
    /This change is lost: (collect|find) gives copies.*doc\.walk/,
  ],
  "the same with no variable": [
    `delete find(doc, "Div")!.attributes.style;
    return doc;`,
    /This change is lost: (collect|find) gives copies.*doc\.walk/,
  ],
  "a change to an element after a constructor took it": [
    `const body = pandoc.Div([]);
    const box = pandoc.Div([body]);
    body.content.push(pandoc.Para("x"));
    return box;`,
    /pandoc\.\w+\(…\) has already copied/,
  ],
  "the same for an array, in a loop": [
    `const items: string[] = [];
    const list = pandoc.BulletList(items);
    for (const word of ["a", "b"]) items.push(word);
    return list;`,
    /pandoc\.\w+\(…\) has already copied/,
  ],
  "the same for a handler's element": [
    `return doc.walk({
      Para(para) {
        const box = pandoc.Div([para]);
        para.content.push(pandoc.Space());
        return box;
      },
    });`,
    /pandoc\.\w+\(…\) has already copied/,
  ],
  "a handler that changes its element and returns nothing": [
    `return doc.walk({
      Header(h) {
        h.level = 2;
      },
    });`,
    /returns nothing\. Add return h/,
  ],
  "reversing a tabset's tabs": [`tabset.tabs.reverse();`, /tabs anew.*toReversed/],
  "sorting them under another name": [
    `const { tabs } = tabset;
    tabs.sort(() => 0);`,
    /tabs anew.*toReversed/,
  ],
  "assigning them": [`tabset.tabs = tabset.tabs.slice(1);`, /tabs anew.*toReversed/],
  "assigning one of them": [`tabset.tabs[0] = tabset.tabs[1];`, /tabs anew.*toReversed/],
  "an element in a template": [`return \`<b>\${doc.blocks[0]}</b>\`;`, /use pandoc\.utils\.stringify/],
  "inlines joined to a string": [`return "Title: " + find(doc, "Header")?.content;`, /use pandoc\.utils\.stringify/],
};

const sound: Record<string, string> = {
  "changed copies that are used": `const all = collect(doc, "Header");
    for (const h of all) h.level = 1;
    return pandoc.Pandoc(all);`,
  "a changed copy that is read": `const h = find(doc, "Header")!;
    h.level += 1;
    return h.level;`,
  "a changed copy that is stored": `for (const h of collect(doc, "Header")) {
      h.level = 1;
      doc.blocks.push(h);
    }`,
  "a change to one of Quarto's nodes that collect gave": `for (const callout of collect(doc, "Callout")) callout.type = "tip";`,
  "a change before the constructor": `const body = pandoc.Div([]);
    body.content.push(pandoc.Para("x"));
    return pandoc.Div([body]);`,
  "a change between two constructors": `const body = pandoc.Div([]);
    const first = pandoc.Div([body]);
    body.classes.push("x");
    return [first, pandoc.Div([body])];`,
  "an array that a loop fills and empties": `const out: pandoc.Block[] = [];
    const words: string[] = [];
    for (const word of ["a"]) {
      out.push(pandoc.Para(words));
      words.push(word);
    }`,
  "a change to what a list shares": `const body = pandoc.Div([]);
    doc.blocks.push(body);
    body.content.push(pandoc.Para("x"));`,
  "a handler that keeps its changed element": `const kept: pandoc.Header[] = [];
    doc.walk({
      Header(h) {
        h.level = 2;
        kept.push(h);
      },
    });
    return kept;`,
  "a change to a tab, and a new tab": `tabset.tabs[0].title = "One";
    tabset.tabs.push(quarto.Tab({ title: "More" }));`,
  "metadata and an element's text in a template": `return \`\${doc.meta.title} \${pandoc.utils.stringify(doc)} \${doc.blocks[0].t}\`;`,
};

const programs = [...Object.values(mistakes).map(([program]) => program), ...Object.values(sound)];
let warningsOf: (program: string) => string[];

beforeAll(() => {
  const parts = programs.map((program) => `(doc: pandoc.Pandoc, tabset: quarto.Tabset) => {\n${program}\n},\n`);
  const source = `import { collect, find } from "tsfilter";\nexport const programs = [\n${parts.join("")}];\n`;
  const lineOf = (position: number) => source.slice(0, position).split("\n").length;
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "tsfilter-warnings-"));
  fs.writeFileSync(path.join(folder, "all.ts"), source);
  const [{ warnings }] = compiler.compile([path.join(folder, "all.ts")]);
  warningsOf = (program) => {
    const start = source.indexOf(`{\n${program}\n},`);
    const [first, last] = [lineOf(start), lineOf(start + program.length + 2)];
    const lines = warnings.map((warning) => Number(/all\.ts:(\d+):\d+ - warning: /.exec(warning)![1]));
    return warnings.filter((_, index) => lines[index] > first && lines[index] <= last);
  };
  return () => fs.rmSync(folder, { recursive: true });
});

test.each(Object.entries(mistakes))("the build warns of %s", (_, [program, warning]) => {
  expect(warningsOf(program)).toEqual([expect.stringMatching(warning)]);
});

test.each(Object.entries(sound))("the build says nothing of %s", (_, program) => {
  expect(warningsOf(program)).toEqual([]);
});

const warned = "export default {\n  Para: (para: pandoc.Para) => `${para}`,\n};\n";

test("a warning has a place and a code frame, and fails the build only under --fail-on-warnings", () => {
  const cwd = makeFolder({ "a.ts": warned });
  const frame = /a\.ts:2:35 - warning: An element[^]*> 2 \|.*\n +\| +\^{4}/;
  expect(tsfilter(["build", "a.ts", "--fail-on-warnings"], cwd)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(frame),
  });
  expect(listFiles(cwd)).toEqual(["a.ts"]);
  expect(tsfilter(["build", "a.ts"], cwd)).toMatchObject({ status: 0, stderr: expect.stringMatching(frame) });
  expect(listFiles(cwd)).toEqual(["a.lua", "a.ts"]);
});
