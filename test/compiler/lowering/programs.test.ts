import { describe, expect, test } from "vitest";
import { compileSources, describeLikeNode } from "../../helpers/differential.js";

const repeat = (count: number, statement: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => statement(index)).join(" ");

describeLikeNode("long functions and strings", {
  "150 variables with temporaries fit in one function": `
    const o: { a?: string } = {};
    ${repeat(150, (i) => `const v${i} = o.a ? undefined : ${i}; o.a?.trim();`)}
    return [v0, v149];
  `,
  "500 statements with side effects fit in one function": `
    let n = 0;
    ${repeat(250, () => "n % 2 && n++; if (n++ > 9) n = 0;")}
    return n;
  `,
  "three long strings are indexed in turn": `
    const a = "é".repeat(5000) + "a",
      b = "é".repeat(5000) + "b",
      c = "x" + "é".repeat(5000);
    let n = 0;
    for (let i = 0; i < a.length; i++) if (a[i] === b[i] && b[i] === c[i]) n++;
    return [n, a[5000], b[5000], c[0]];
  `,
});

describe("compiling", () => {
  const compile = (source: string): string => compileSources({ "entry.ts": source });

  test("the keys of an `any` are strings", () => {
    const source = `const data = JSON.parse("{}");
      for (const key of Object.keys(data)) console.log(data[key], key.trim());
      for (const [key] of Object.entries(data)) console.log(key.trim());`;
    expect(compile(source)).toContain("objectKeys(data)");
  });

  test("values that cannot be missing get Lua's own operators", () => {
    const lua = compile(`function label(name: string, count: number) { return name + ":" + (count < 2); }
      for (const name of ["a"]) console.log(label(name, 1));`);
    expect(lua).toContain('name .. ":" .. tostring(count < 2)');
  });

  test.each([
    [
      "a function with too many variables",
      `export function f() { ${repeat(200, (i) => `let v${i} = 1;`)} }`,
      /more than 195 variables .* Split it/,
    ],
    ["a method that is newer than ES2023", "new Set([1]).union(new Set([2]));", /Filters have the library of ES2023/],
    [
      "a parameter that hides what a field reads",
      "export const f = (n: number) => class { a = n; constructor(n: number) {} };",
      /Rename the parameter/,
    ],
    ["a locale with an order of its own", '"a".localeCompare("b", ["SV"]);', /The locale "SV"/],
  ])("refuses %s", (_, source, message) => {
    expect(() => compile(source)).toThrow(message);
  });
});
