import { expect, test } from "vitest";
import { compileSources } from "../helpers/compile.js";

const build = (statements: string) =>
  compileSources({
    "types.ts": `export function use(div: pandoc.Div, float: quarto.FloatRefTarget, key: string) {\n${statements}\n}`,
  });

test("the values of attributes are strings in Object.entries, Object.values and a spread", () => {
  const lua = build(`
    const pairs: [string, string][] = Object.entries(div.attributes);
    const values: string[] = [...Object.values(div.attr.attributes), ...Object.values(float.attributes)];
    const copied: [string, string][] = Object.entries({ ...div.attributes });
    const record: Record<string, string> = { ...div.attributes, ...float.attributes };
    const { width, ...others } = div.attributes;
    const rest: string[] = Object.values(others);
    div.attributes[key] = undefined;
    div.attributes.height = undefined;`);
  expect(lua).toContain("launch");
});

test("a key that is spelled out may still be absent, beside a spread too", () => {
  const statements = `
    const record: Record<string, string> = { ...div.attributes };
    return div.attributes.width.length;`;
  expect(() => build(statements)).toThrow(
    /^[^\n]*:4:\d+ - error TS18048: 'div.attributes.width' is possibly 'undefined'/,
  );
});

test("the values of another record keep their undefined", () => {
  const statements = `
    const own: Record<string, string | undefined> = {};
    const values: string[] = Object.values(own);`;
  expect(() => build(statements)).toThrow(/'\(string \| undefined\)\[\]' is not assignable/);
});

test("a plain array in a spread that must be an element itself gets advice", () => {
  expect(() => build(`const copy: pandoc.Div = { ...div, classes: ["a"] };`)).toThrow(
    /one of pandoc's lists: pandoc\.List\(/,
  );
});
