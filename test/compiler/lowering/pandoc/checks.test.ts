import { expect, test } from "vitest";
import { compileSources } from "../../../helpers/compile.js";
import { describeOnDocument } from "./cases.js";

describeOnDocument("what goes to pandoc", "# Title\n\nSome words.\n", {
  "has no undefined in an argument": [
    `const icons: Record<string, string> = { a: "A", c: "C" };
    const items = ["a", "b", "c"].map((name) => icons[name]);
    return pandoc.Para(items);`,
    /index 1 of a list for pandoc is undefined/,
  ],
  "has no undefined in a list of lists": [
    `const icons: Record<string, string> = { a: "A", c: "C" };
    const items = ["a", "b", "c"].map((name) => icons[name]);
    return pandoc.BulletList([["x"], items]);`,
    /index 1 of a list for pandoc is undefined/,
  ],
  "has no undefined in a field": [
    `const icons: Record<string, string> = { a: "A", c: "C" };
    const items = ["a", "b", "c"].map((name) => icons[name]);
    const para = pandoc.Para("");
    para.content = items;
    return para;`,
    /index 1 of a list for pandoc is undefined/,
  ],
  "has no undefined in a spread's field": [
    `const icons: Record<string, string> = { a: "A", c: "C" };
    const items = ["a", "b", "c"].map((name) => icons[name]);
    return { ...pandoc.Para(""), content: items };`,
    /index 1 of a list for pandoc is undefined/,
  ],
  "has no undefined among classes": [
    `const icons: Record<string, string> = { a: "A", c: "C" };
    const items = ["a", "b", "c"].map((name) => icons[name]);
    return pandoc.Span("s", ["id", items]);`,
    /index 1 of a list for pandoc is undefined/,
  ],
  "has no undefined in the metadata": [
    `const icons: Record<string, string> = { a: "A", c: "C" };
    const items = ["a", "b", "c"].map((name) => icons[name]);
    doc.meta.list = items;
    return doc;`,
    /index 1 of a list for pandoc is undefined/,
  ],
  "has no undefined in a handler's result": [
    `const icons: Record<string, string> = { a: "A", c: "C" };
    const items = ["a", "b", "c"].map((name) => icons[name]);
    return doc.walk({ Str: () => items });`,
    /index 1 of a list for pandoc is undefined/,
  ],
  "has no undefined beside skipChildren": [
    `const icons: Record<string, string> = { a: "A", c: "C" };
    const items = ["a", "b", "c"].map((name) => icons[name]);
    return doc.walk({ traverse: "topdown", Para: () => skipChildren(items) });`,
    /index 1 of a list for pandoc is undefined/,
  ],
  "has no undefined pushed onto its list": [
    `const para = find(doc, "Para")!;
    para.content.push(para.content[9]);
    return para;`,
    /An item of a list for pandoc is undefined/,
  ],
  "has no undefined stored in its list": [
    `const para = find(doc, "Para")!;
    para.content[0] = para.content[9];
    return para;`,
    /An item of a list for pandoc is undefined/,
  ],
  "may have had undefined filtered out": [
    `const icons: Record<string, string> = { a: "A", c: "C" };
    const items = ["a", "b", "c"].map((name) => icons[name]);
    return pandoc.Para(items.filter(Boolean));`,
    "AC",
  ],
  "may have undefined where pandoc takes it": [
    `const widths: number[] = [];
    const caption = { long: [] };
    return pandoc.Table(caption, [["AlignLeft", widths[0]]], pandoc.TableHead(), [], pandoc.TableFoot()).colspecs.length;`,
    "1",
  ],
  "is no plain object behind a cast": [
    `return doc.walk({ Header: () => ({ level: 2 }) as unknown as pandoc.Header });`,
    /A plain object is no pandoc element/,
  ],
  "is no plain object from a named handler": [
    `const parsed = JSON.parse('{"level": 2}') as pandoc.Header;
    function Header(): pandoc.Header {
      return parsed;
    }
    const filter = { Header };
    return doc.walk(filter);`,
    /A plain object is no pandoc element/,
  ],
  "is no plain object in a list": [
    `return pandoc.Div([pandoc.Para("a"), { level: 2 } as any]);`,
    /A plain object is no pandoc element/,
  ],
  "is no number": [`return doc.walk({ Str: () => 5 as any });`, /A value of type number is no pandoc element/],
  "may be anything that is an element after all": [
    `return doc.walk({ Header: (h): any => [h.content, "b"] }).blocks[1];`,
    "b",
  ],
  "leaves alone a table of functions that is no filter": [
    `const describe = { Header: (): any => ({ kind: "heading" }) };
    return describe.Header().kind;`,
    "heading",
  ],
});

test("a filter whose values are sure to be whole has no check", () => {
  const lua = compileSources({
    "sure.ts": `import { defineFilter } from "tsfilter";
      export default defineFilter({
        Para: (para) => pandoc.Div([pandoc.Plain(para.content.map((inline) => pandoc.Emph([inline])))], { id: "a" }),
        Link(link) {
          link.attributes = { ...link.attributes, rel: "x" };
          link.content.push(pandoc.Space());
          return link;
        },
        Meta: (meta) => ({ ...meta, size: typeof meta.size === "string" ? meta.size.toUpperCase() : "" }),
      });`,
  });
  expect(lua).not.toMatch(/checkList|checkContent|missingItem|spreadNode|metaText/);
});
