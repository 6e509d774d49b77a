import { describeLikeNode } from "../../helpers/differential.js";

const messageOf = (expression: string) =>
  `try { return ${expression}; } catch (error) { return (error as Error).name + ": " + (error as Error).message.split(" (line")[0]; }`;
const roundTrip = (json: string) => messageOf(`JSON.stringify(JSON.parse(${JSON.stringify(json)}))`);

describeLikeNode("JSON.parse", {
  "text survives a round trip": [
    `{"a":[],"b":{},"c":[{}],"d":null,"e":[null,1,null],"f":false}`,
    ` [ 1 , -0 , 1.5e3 , 1E-2 , 1e999 , 12345678901234567890 ] `,
    `"\\"\\\\\\/\\b\\f\\n\\r\\t\\u00e9\\ud83d\\ude00\\u0000é]^\x7f"`,
    `{"a":1,"a":null,"b":null,"b":2}`,
    `{"":0,"length":3,"toString":"x"}`,
    `{"1":"a","2":"b"}`,
    `null`,
  ].map(roundTrip),
  "null keeps its place in an array": `
    const data = JSON.parse('{"list":[1,null,3]}');
    return [data.list.length, data.list[2], Array.isArray(data.list)];
  `,
  "empty objects, negative zero and an argument that is no string": `
    [Array.isArray(JSON.parse("{}")), Array.isArray(JSON.parse("[]")), 1 / JSON.parse("-0"), JSON.parse(12 as any)]
  `,
  "a reviver changes values": `
    JSON.parse('{"a":[1,2],"b":3}', (_key, value) => (typeof value === "number" ? value * 2 : value))
  `,
  "a reviver removes values": `
    JSON.stringify(
      JSON.parse('{"a":1,"b":null,"c":[1,2]}', (key, value) => (key === "a" || key === "1" ? undefined : value)),
    )
  `,
  "a reviver sees keys from the inside out": `
    const keys: string[] = [];
    JSON.parse('{"a":[1,{"b":2}]}', (key, value) => {
      keys.push(key);
      return value;
    });
    return keys;
  `,
});

describeLikeNode(
  "malformed JSON",
  [
    ...["", " ", "[", "[1,]", "[1 2]", "{", "{a:1}", '{"a"}', '{"a":1,}', '{"a":1 "b"}', "1 2", "'a'", "tru", "nulx"],
    ...["01", "-", "1.", ".5", "1e", "+1", "0x1", '"a', '"\n"', '"\\x"', '"\\u12"', '"\\', "\ufeff1", "\u00a01"],
    ...["undefined", "NaN", "[object Object]", 'tr"ue', "nu1l", '"\\я"'],
    '{"é": [1, 2, 3, 4], "key": oops, "more": [5, 6, 7]}',
  ],
  { wrap: roundTrip },
);

describeLikeNode("JSON.stringify", {
  "each kind of value is written": String.raw`
    JSON.stringify({ a: [], b: {}, c: [1, "é\n\u0001\u001f\u007f\"", true], d: 4 / 2, e: 0.1 })
  `,
  "values that JSON lacks become null or are left out": `
    [
      JSON.stringify([NaN, Infinity, -0, undefined, () => 1]),
      JSON.stringify({ a: () => 1 }),
      JSON.stringify(() => 1) === undefined,
    ]
  `,
  "undefined gives undefined": `
    JSON.stringify(undefined)
  `,
  "a date has no keys to write": `
    Object.keys(new Date(0))
  `,
  "null is kept and undefined left out": `
    [JSON.stringify(null), JSON.stringify({ a: null }), JSON.stringify({ a: undefined }), JSON.stringify([null])]
  `,
  "the indent may be a number or text": String.raw`
    [2, 0, 20, 1.9, -1, "\t", "ééééééééééééé", ""].map((gap) =>
      JSON.stringify({ a: [1, {}], b: { c: [] } }, null, gap),
    )
  `,
  "a replacer removes values": `
    JSON.stringify({ a: 1, b: "x", c: [1, "y"] }, (_key, value) => (typeof value === "string" ? undefined : value))
  `,
  "a replacer sees keys from the outside in": `
    const keys: string[] = [];
    JSON.stringify({ a: [1, 2] }, (key, value) => {
      keys.push(key);
      return value;
    });
    return keys;
  `,
  "a list of keys chooses and orders them": `
    JSON.stringify({ a: 1, b: { a: 2, c: 3 }, c: [{ d: 1 }] }, ["c", "b", "c", "z"])
  `,
  "dates are written in ISO form": `
    JSON.stringify({ epoch: new Date(0), never: new Date(NaN) })
  `,
  "an instance is written as its fields": `
    class Point {
      x = 1;
      y = 2;
      norm(): number {
        return this.x;
      }
    }
    return JSON.stringify(new Point());
  `,
  "a class's toJSON gets the key": `
    class Tag {
      name = "t";
      toJSON(key: string): string {
        return key + this.name;
      }
    }
    return JSON.stringify({ k: new Tag() });
  `,
  "an object's toJSON gets this or the key": `
    JSON.stringify([{ n: 2, toJSON() { return this.n; } }, { toJSON: (key: string) => key }])
  `,
  "builtin objects are empty": `
    JSON.stringify([new Map([["a", 1]]), new Set([1]), new Error("x"), /a/g])
  `,
  "a shared object is no cycle": `
    const shared = { a: 1 };
    return JSON.stringify([shared, shared]);
  `,
  "a cycle throws Node's message": [
    `const loop: any[] = []; loop.push(loop);`,
    `const loop: any = { items: [{ "": {} }] }; loop.items[0][""].back = loop;`,
    `const loop: any = { a: { b: [{ c: { d: {} } }] } }; loop.a.b[0].c.d.back = loop.a;`,
    `class Link { next?: Link; } const loop = new Link(); loop.next = loop; loop.next.next = { next: loop };`,
    `const loop: any = { a: { b: [{ c: { d: {} } }] } }; loop.a.b[0].c.d.back = loop;`,
  ].map((setup) => setup + messageOf("JSON.stringify(loop)")),
});
