import { expect, test } from "vitest";
import { compileSources, describeLikeNode } from "../../helpers/differential.js";

const DATA = `{ blank: "", hidden: 1, no: false, nothing: null, unset: undefined, values: [null, ""] }`;
const TEXT = `'{"blank":"","hidden":1,"no":false,"nothing":null,"values":[null,""]}'`;

const CALLBACKS = [
  `(_key, value) => value`,
  `(_key, value) => (value === "" ? null : value)`,
  `(_key, value) => (value === null ? undefined : value)`,
  `(_key, value) => value ?? null`,
  `(_key, value) => value || undefined`,
  `(key, value) => (key === "hidden" ? undefined : value === "" ? null : value)`,
  `(_key, value) => { if (value !== null) return value; }`,
  `function (key, value) { if (value === null) return; try { if (key === "no") return null; } finally { key = ""; } return value; }`,
  `(key, value) => (key === "hidden" ? key.match(/z/) : value)`,
  `blankToNull`,
  `hide`,
  `onlyRoot`,
];

const NAMED = `
  function blankToNull(_key: string, value: unknown) { return value === "" ? null : value; }
  const hide = (key: string, value: unknown) => (key === "hidden" ? undefined : value);
  const onlyRoot = (key: string, value: any): object | null => (key === "" ? value : null);`;

describeLikeNode("null and undefined from a replacer or a reviver", CALLBACKS, {
  wrap: (callback) =>
    `const written = () => JSON.stringify(${DATA}, ${callback}); ${NAMED}
       return [written(), JSON.stringify(JSON.parse(${TEXT}, ${callback}))];`,
});

describeLikeNode("a missing value in JSON", {
  "a missing string gives undefined": `
    const words: string[] = [];
    return [\`\${JSON.stringify(words[0])}\`, JSON.stringify(words.find(Boolean), null, 2) ?? "none"];
  `,
  "the type decides between undefined and null": `
    const optional = (text?: string) => JSON.stringify(text);
    const nullable = (text: string | null) => JSON.stringify(text);
    return [optional(), optional("a"), nullable(null), JSON.stringify(JSON.parse("null"))];
  `,
  "a replacer decides the root": `
    [
      JSON.stringify(1, () => null),
      JSON.stringify(null, () => undefined),
      JSON.stringify(undefined, () => 1),
      JSON.stringify(1, () => {}),
    ]
  `,
  "a list of keys keeps null only": `
    JSON.stringify({ a: null, b: undefined, c: 1 }, ["a", undefined as any, "b", "c", "z"])
  `,
  "a reviver's undefined leaves an empty slot": `
    [
      1 in JSON.parse("[1,2,3]", (key, value) => (key === "1" ? undefined : value)),
      1 in JSON.parse("[1,null]", (_key, value) => value),
    ]
  `,
});

describeLikeNode("undefined from toJSON", {
  "a class's leaves the key out": `
    class Secret {
      toJSON() {
        return undefined;
      }
    }
    return [
      JSON.stringify({ a: new Secret(), b: [new Secret()], c: new Date(NaN), d: null }),
      JSON.stringify(new Secret()),
    ];
  `,
  "an object's leaves the key out under a replacer": `
    const tag = (name?: string) => ({ toJSON: () => name });
    return JSON.stringify({ a: tag(), b: tag("b") }, (_key, value) => value);
  `,
  "one that is added later leaves the key out": `
    const late: any = {};
    late.toJSON = function () {};
    return JSON.stringify({ late });
  `,
});

describeLikeNode("null from toJSON", {
  "it is written as null": `
    class None {
      toJSON() {
        return null;
      }
    }
    return [JSON.stringify({ a: new None() }), JSON.stringify(new None())];
  `,
  "an exhaustive switch does not count as undefined": `
    class Side {
      constructor(private side: 0 | 1) {}
      toJSON() {
        switch (this.side) {
          case 0:
            return "l";
          case 1:
            return "r";
        }
      }
    }
    return JSON.stringify(new Side(1));
  `,
});

test("toJSON methods that return both null and undefined are refused", () => {
  const source = "JSON.stringify({ a: { toJSON: () => null }, b: { toJSON: () => undefined } }); export default {};";
  expect(() => compileSources({ "a.ts": source })).toThrow(/Both null and undefined as results of toJSON .* replacer/);
});
