import { expect } from "vitest";
import { describeLikeNode } from "../helpers/differential.js";
import { render, testOnEngines } from "../helpers/engines.js";
import { resultOf } from "../helpers/result-of.js";

describeLikeNode("structuredClone", {
  "a primitive is itself": `[1.5, "a", false, undefined].map((value) => structuredClone(value))`,
  "a change to the copy leaves the original alone": `
    const original = { list: [{ n: 1 }], empty: {}, none: [] };
    const copy = structuredClone(original);
    copy.list[0].n++;
    return [original, copy, JSON.stringify([copy.empty, copy.none])];
  `,
  "what is shared or circular stays so": `
    const shared = [1];
    const original: any = { a: shared, b: shared };
    original.self = original;
    const copy = structuredClone(original);
    return [copy.a === copy.b, copy.a === shared, copy.self === copy];
  `,
  "missing values and empty slots are kept": `
    const copy = structuredClone({ a: null, b: undefined, list: [1, , undefined] });
    return [Object.keys(copy), JSON.stringify(copy), Object.keys(copy.list), copy.list[7] + 1];
  `,
  "a Map, a Set, a Date and a RegExp are copied": `
    const key = { k: 1 };
    const original = { map: new Map([[key, [2]]]), set: new Set([key, 3]), date: new Date(5), pattern: /a/g };
    original.pattern.test("a");
    const { map, set, date, pattern } = structuredClone(original);
    date.setTime(6);
    return [map, set, map.has(key), set.has([...map.keys()][0]), +original.date, +date, pattern.lastIndex, "aa".replace(pattern, "b")];
  `,
  "an instance becomes a plain object with its getters left out": `
    class Point { x = 1; #y = 2; get y() { return this.#y; } }
    const copy = structuredClone(new Point());
    return [copy, copy instanceof Point, structuredClone({ get z() { return 3; } })];
  `,
  "an error keeps its standard class, message and cause": `
    class Own extends RangeError { name = "Own"; code = 1; }
    const copies = structuredClone([new TypeError("a", { cause: [1] }), new Own("b")]);
    return copies.map((error) => [error.name, error.message, error.cause, error instanceof TypeError, Object.keys(error)]);
  `,
  "a function is refused": `structuredClone({ run: () => 1 })`,
  "a WeakMap is refused": `structuredClone([new WeakMap()])`,
});

testOnEngines(
  "structuredClone copies pandoc's values in depth, and each stays of its kind",
  "pandoc",
  async (engine) => {
    const program = `
    const { stringify, type } = pandoc.utils;
    const document = pandoc.read("---\\ntitle: T\\ntags: [a]\\n---\\n# *H* {k=v}\\n\\n| a |\\n|---|\\n| b |\\n");
    const header = document.blocks[0] as pandoc.Header;
    const { head, caption, bodies } = document.blocks[1] as pandoc.Table;
    const { content, attr, attributes } = header;
    const original = { document, header, content, attr, attributes, meta: document.meta, head, caption, bodies };
    const copy = structuredClone(original);
    (copy.header.content[0] as pandoc.Emph).content.push(pandoc.Str("1"));
    (copy.content[0] as pandoc.Emph).content.push(pandoc.Str("2"));
    (copy.document.blocks[0] as pandoc.Header).level = 2;
    copy.attr.classes.push("c");
    copy.attributes.k = "w";
    (copy.meta.title as pandoc.Inlines).push(pandoc.Str("3"));
    copy.head.rows[0].cells[0].col_span = 2;
    copy.bodies[0].body[0].cells[0].col_span = 3;
    const summary = (one: typeof original) => [
      stringify(one.header), stringify(one.content), (one.document.blocks[0] as pandoc.Header).level, one.attr.classes.length,
      one.attributes.k, stringify(one.meta.title!), one.head.rows[0].cells[0].col_span, one.bodies[0].body[0].cells[0].col_span,
    ].join();
    const kinds = (one: object) => Object.values(one).map((value) => type(value)).join();
    return [summary(original), summary(copy), kinds(copy) === kinds(original)];`;
    expect(await resultOf(engine, program)).toEqual(["H,H,1,0,v,T,1,1", "H1,H2,2,1,w,T3,2,3", true]);
  },
);

testOnEngines("structuredClone of a spread with keys of its own is still an element", "pandoc", async (engine) => {
  const program = `
    const marked = { ...pandoc.Header(1, "a"), seen: [1] };
    const copy = structuredClone(marked);
    copy.seen.push(2);
    copy.content.push(pandoc.Str("b"));
    return [marked.seen, copy.seen, pandoc.write(pandoc.Pandoc([marked, copy]), "html")];`;
  expect(await resultOf(engine, program)).toEqual([[1], [1, 2], "<h1>a</h1>\n<h1>ab</h1>"]);
});

testOnEngines("structuredClone of one of Quarto's nodes is a node of its own", "quarto", async (engine) => {
  const filter = `
    import { defineFilter } from "tsfilter";
    export default defineFilter({
      Callout(callout) {
        const copy = structuredClone(callout);
        copy.type = "tip";
        copy.content = pandoc.Para("Second");
        return [callout, copy];
      },
      Tabset(tabset) {
        const copy = structuredClone(tabset);
        copy.tabs[0].title = pandoc.Inlines("Later");
        return [tabset, copy];
      },
    });`;
  const source = "::: callout-note\nFirst\n:::\n\n::: panel-tabset\n## Early\nText\n:::\n";
  const { output } = await render({ source, files: { "a.ts": filter }, filters: ["a.ts"], to: "html", engine });
  expect(output).toMatch(/callout-note[^]*First[^]*callout-tip[^]*Second[^]*>Early<[^]*>Later</);
});
