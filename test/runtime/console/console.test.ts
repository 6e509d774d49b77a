import { beforeAll, describe, expect, test } from "vitest";
import { compileSources } from "../../helpers/differential.js";
import { describeOnEngines } from "../../helpers/engines.js";
import { loggedInNode, loggedInPandoc } from "./compare.js";

/** A case is the arguments of `console.log`, which name their test, or a title and statements that call it. */
function describeLogs(title: string, cases: (string | [title: string, program: string])[], expected?: string[]): void {
  const titled = cases.map((item) => (Array.isArray(item) ? item : [`shows ${item.slice(0, 200)}`, item]));
  const programs = titled.map(([, code]) => (code.includes("console.") ? code : `console.log(${code});`));
  describeOnEngines(title, "pandoc", (engine) => {
    let wanted: string[];
    let actual: string[];
    beforeAll(async () => {
      wanted = expected ?? loggedInNode(programs);
      actual = await loggedInPandoc(engine, programs);
      expect(actual).toHaveLength(cases.length);
    });
    titled.forEach(([name], index) => test(name, () => expect(actual[index]).toBe(wanted[index])));
  });
}

const range = (count: number, item = "i") => `Array.from({ length: ${count} }, (_, i) => ${item})`;

// Keys are written in the order in which a filter lists them.
describeLogs("console.log writes what Node writes", [
  "",
  "'a', 1, true, undefined, null, -0, 4 / 2, 1e21, NaN, -Infinity, 0.1 + 0.2",
  [
    "missing values are undefined",
    `
      const words = ["a"];
      console.log(words[3], words.length, [1][2], (() => {})());
    `,
  ],
  [
    "arguments are evaluated in order",
    `
      let n = 1;
      const next = () => ++n;
      console.log(n, next(), n);
      console.log(n, next(), [n]);
    `,
  ],
  [
    "the other methods log too",
    `
      console.info(1);
      console.debug([2]);
      console.warn("%d", 3);
      console.error({ a: 4 });
    `,
  ],
  [
    "it works as a callback and a value",
    `
      ["%s", "b"].forEach(console.log);
      const log = console.log;
      log("%j %i", { a: 1 }, 2.5, [-0]);
    `,
  ],
  [
    "arguments may be spread",
    `
      const parts = ["%s!", "a", "b"];
      console.log(...parts);
      console.log(1, ...parts, null);
      console.log(...new Set([[1]]));
    `,
  ],

  // Null
  "[null], { a: null }, [null, undefined, [undefined, null]], { a: undefined }",
  [
    "a parameter's type tells null from undefined",
    `
      const f = (a: string | null, b: string | undefined, c: (number | null)[]) => console.log(a, b, c, ...c);
      f(null, undefined, [1, null]);
    `,
  ],
  [
    "a nested type tells null from undefined",
    `
      const f = (x: { a: { b: (string | null)[] }; c: [null, undefined] }) => console.log(x);
      f({ a: { b: [null] }, c: [null, undefined] });
    `,
  ],
  "new Map<string | null, number | null>([[null, null]]), new Set([null]), new Map([[1, undefined]])",
  [
    "a recursive type tells null",
    `
      interface Link {
        next: Link | null;
        tags: (string | null)[];
      }
      const link: Link = { next: { next: null, tags: [null] }, tags: [] };
      console.log(link);
    `,
  ],
  [
    "a record's type tells null",
    `
      const r: Record<string, number | null> = Object.fromEntries([["a", null]]);
      console.log(r);
    `,
  ],
  [
    "a field's type tells null from undefined",
    `
      class A {
        a: string | null = null;
        b?: number;
        c: null[] = [null];
      }
      console.log(new A());
    `,
  ],
  `JSON.parse('{"a":null,"b":{"c":null},"d":[],"e":{}}')`,
  `JSON.parse('[null,{"a":[1,null]}]'), Object.entries(JSON.parse('{"a":null}'))`,
  "'a'.match(/b/), /b/.exec('a'), [1].find((n) => n > 1)",

  // Strings and keys
  String.raw`["it's", 'a"b', "'\"", "'\"\x60", "'\"$" + "{", "a\\b", "\0\b\t\n\v\f\r\x1b\x7f\x80\x9f\xa0é"]`,
  String.raw`{ 1: 1, 10: 2, "": 3, "#a": 0, $: 4, _a1: 5, "a-b": 6, "it's": 7, "x\n": 8, é: 9 }`,
  `JSON.parse('{"__proto__":1,"constructor":2,"name":3,"toString":4}')`,
  String.raw`["a\n".repeat(38)], { a: ["word ".repeat(14) + "\n\nit's\n"] }, ["a".repeat(90)]`,
  "['é'.repeat(10001)], ['a'.repeat(10002)]",

  // Builtin objects
  "new Date(0), [new Date(NaN)], Object.assign(new Date(1e12), { a: 1 })",
  [
    "a RegExp shows its flags and fields",
    String.raw`
      const used = /a/g;
      used.test("a");
      console.log(used, [/[/]\d/imsu, new RegExp("")], Object.assign(/a/, { b: 1 }));
    `,
  ],
  "new Map(), new Set(), new Map([[{ a: 1 }, new Set(['b'])]]), new WeakMap(), new WeakSet()",
  "Symbol('a'), [Symbol(), Symbol.iterator], { a: 1, [Symbol('b')]: 2 }",
  "'abc'.match(/b(x)?/), /(?<first>a)(?<second>b)/.exec('ab'), 'aa'.match(/a/g)",
  "/(?<a>a)/d.exec('a'), /(?<a>a)/.exec('a')?.groups, [...'aa'.matchAll(/a/g)]",
  "new Array(3), [1, , 3], [, , undefined, ,], Object.assign([1], { a: 2 })",
  [
    "a long array shows its empty slots",
    `
      const a = [1];
      a[150] = 2;
      a.length = 200;
      console.log(a);
    `,
  ],
  [
    "a generator and its function have names",
    `
      function* g() {}
      console.log(g(), g, { g });
    `,
  ],

  // Classes and functions
  [
    "an instance shows its class and public fields",
    `
      class A {
        a = 1;
        #b = 2;
        get c() {
          return this.#b;
        }
        toString() {
          return "x";
        }
      }
      class B extends A {}
      class C {}
      console.log(new A(), new B(), new C(), new (class extends C {})(), new (class {})());
    `,
  ],
  [
    "a class shows its base and static fields",
    `
      class A {
        static a = 1;
        static #b = 2;
        static f() {}
      }
      class B extends A {}
      console.log(A, B, [class {}]);
    `,
  ],
  [
    "a builtin's subclass shows both names",
    `
      class M extends Map {
        a = 1;
      }
      class S extends Set {}
      class D extends Date {}
      class R extends RegExp {}
      class W extends WeakMap {}
      console.log(new M([[1, 2]]), new S(), new D(0), new R("a", "g"), new W(), [[[new M()]]]);
    `,
  ],
  [
    "a class with a builtin's name is no builtin",
    `
      class Map {
        #head = { next: 1 };
        size = 1;
      }
      class Date {
        time = 1;
      }
      console.log(new Map(), new Date());
    `,
  ],
  "{ get a() { throw 1; }, set b(_) {}, get c() { return 1; }, set c(_) {}, get source() { throw 1; } }",
  [
    "a function shows its name",
    `
      function f() {}
      const g = () => 1;
      const o = { f, g, h() {}, i: () => 1, j: f };
      console.log(
        f,
        g,
        () => 1,
        function k() {},
        [f],
        o,
        o.h,
      );
    `,
  ],
  [
    "a function shows its fields",
    `
      function f() {}
      f.a = 1;
      class A {
        m() {}
        p = () => 1;
      }
      console.log(f, new A(), new A().m);
    `,
  ],

  // Errors
  "new Error('a'), [new TypeError()], Object.assign(new RangeError('b'), { code: 1 })",
  "new Error('a', { cause: new Error('b') }), new AggregateError([new Error('a')], 'all')",
  [
    "an error shows its class or its name",
    `
      class ParseError extends Error {
        line = 1;
      }
      class Oops extends TypeError {}
      class Named extends Error {
        name = "Other";
      }
      class OwnError extends Error {
        name = "OwnError";
      }
      console.log(new ParseError("a"), new Oops("b"), new Named("c"), new OwnError("d"));
    `,
  ],
  "{ a: new Error('two\\nlines'), b: Object.assign(new Error('c\\nd'), { e: 1 }) }",

  // Cycles and depth
  [
    "a cycle is marked",
    `
      const a: any = { b: {} };
      a.b.a = a;
      a.b.b = a.b;
      a.c = [a];
      console.log(a, [a.c]);
    `,
  ],
  [
    "a cycle through a Map is marked, and a shared object is not",
    `
      const m = new Map();
      m.set(m, new Set([m]));
      const shared = {};
      console.log(m, [shared, shared]);
    `,
  ],
  [
    "deep values are cut off",
    `
      class A {
        a = 1;
      }
      console.log(
        [[[[1], { a: 1 }, new A(), new Map([[1, 2]]), new WeakSet()]]],
        [[[[], {}, new Set(), /a/, new Date(0)]]],
      );
    `,
  ],

  // Lines and columns
  [
    "lines break at Node's width",
    `
      for (let n = 58; n < 70; n++) console.log({ a: "x".repeat(n) }, [["é".repeat(n)]], ["😀".repeat(n - 30)]);
    `,
  ],
  [
    "lines with a prefix break at Node's width",
    `
      for (let n = 48; n < 58; n++) {
        const a: any = ["x".repeat(n - 8)];
        a.push(a);
        console.log(a, new Set(["x".repeat(n)]));
      }
    `,
  ],
  `${range(6)}, ${range(7)}, ${range(30, "i * i * i")}, ${range(27, "'ab'.repeat(i % 4)")}`,
  `${range(100)}, ${range(101)}, { a: ${range(120, "`${i}`")} }`,
  `new Set(${range(101)}), new Map(${range(102, "[i, i]")})`,
  `${range(12, "['漢字', 'e\\u0301', '😀', 'я', '한'][i % 5]")}, ${range(8, "({ a: i })")}`,

  // Formats
  "'%s %s %s %s %s %s', 'a', -0, null, undefined, true, Symbol('b')",
  [
    "%s uses a class's own toString",
    `
      class A {
        a = { b: 1 };
      }
      class B {
        toString() {
          return "b";
        }
      }
      console.log("%s %s %s %s %s", new A(), new B(), [1, [2]], { toString: () => "c" }, new Map([[1, [2]]]));
    `,
  ],
  "'%s %s %s', new Date(0), /a/g, new Error('a')",
  "'%d %d %d %d %d %d %d %d %d', 1.5, '0x10', 'x', '', null, undefined, true, [2], new Date(5)",
  "'%i %i %i %i %i|%f %f %f|%d %i %f', 1.9, -0.5, '12px', null, [3.5], '1.5e1x', '', -0, Symbol(), Symbol(), Symbol()",
  [
    "%j writes JSON, or marks a cycle",
    `
      const a: any = {};
      a.a = a;
      console.log("%j %j %j %j %j %j", { a: [1, "b"] }, 'a"', undefined, null, () => 1, a);
    `,
  ],
  String.raw`"%j %j %j %j %j %j %j", "é\"\\\n\x01\x7f", -0, NaN, 1.5, true, null, undefined`,
  "'%o %O %o %O', 'a', 'b', 1, null",
  "'%o|%O', [1, [2, []]], { a: { b: { c: { d: 1 } } } }",
  "'%o %o', { a: { b: { c: { d: { e: { f: 1 }, g: [null] } } } } }, [/a/, new Set([1]), new Error('a')]",
  "'%cred%c', 'color: red', '', 'more'",
  [
    "a percent sign is kept where it is no directive",
    `
      console.log("100%% %s");
      console.log("100%%", 1);
      console.log("%s %s %% %", 1);
      console.log("%x %é %%s %s", 1, 2);
      console.log(1, "%s", 2);
    `,
  ],
  [
    "a format may be known only at run time",
    `
      for (const format of ["%s", "%j", "%o", "%d%%", "plain"]) {
        console.log(format, "a", 2);
        console.log(format, ["a"], 2);
      }
    `,
  ],
  [
    "a format may be built from parts",
    `
      const n = [1].length,
        letter = ["d"][0];
      console.log(\`\${n}: %s\`, "a");
      console.log(n + "%" + letter, "2");
    `,
  ],
]);

const ownCases: [code: string, expected: string][] = [
  ["pandoc.Str('a'), [pandoc.Space()], pandoc.Inlines('a b')", `Str "a" [ Space ] [ Str "a", Space, Str "b" ]`],
  [
    "const span = pandoc.Span([], pandoc.Attr('', ['c'], [['z', '1'], ['data-a', '2']])); console.log('%s', span.attributes, [span.attributes], span.classes, pandoc.Span([]).attributes);",
    "{ z: '1', 'data-a': '2' } [ { z: '1', 'data-a': '2' } ] [ 'c' ] {}",
  ],
  ["pandoc.Pandoc([], { draft: true, title: 'a' }).meta", "{ draft: true, title: 'a' }"],
  ["'%s', pandoc.types.Version('1.2'), pandoc.Attr('a')", '1.2 ("a",[],[])'],
  ["{ b: 1, a: 2 }, Object.create(null)", "{ a: 2, b: 1 } [Object: null prototype] {}"],
  ["const f = (value: unknown) => console.log(value); f(null); f(f);", "undefined\n[Function (anonymous)]"],
  ["new Set([1]).keys()", "Object [Set Iterator] {}"],
];

describeLogs(
  "console.log of what Node lacks or knows better",
  ownCases.map(([code]) => code),
  ownCases.map(([, expected]) => expected),
);

describeOnEngines("console.log", "pandoc", (engine) => {
  test("shows the objects that pandoc has no text for, or that refuse unknown keys", async () => {
    const [options, state] = await loggedInPandoc(engine, [
      "console.log(PANDOC_READER_OPTIONS);",
      "console.log('%s', PANDOC_STATE, PANDOC_STATE);",
    ]);
    expect(options).toMatch(/tab_stop: 4|readerTabStop = 4/);
    expect(state).toMatch(/CommonState.*CommonState/);
  });
});

describe("a call of console.log links what it can need", () => {
  const parts = ["logFormatted", "inspectValue", "jsonStringify"];
  test.each([
    ["text", []],
    ["'count:', count, text, count > 1, null", []],
    ["`${count} items:`, text", []],
    ["'%s has %d', text, count", ["logFormatted"]],
    ["'%j', [text]", parts],
    ["text, count", ["logFormatted"]],
    ["'list: %o', [count]", ["logFormatted", "inspectValue"]],
    ["{ text }, text", ["logFormatted", "inspectValue"]],
  ])("console.log(%s) links %j", (values, linked) => {
    const lua = compileSources({ "a.ts": `const text: string = FORMAT, count = os.clock(); console.log(${values});` });
    expect(parts.filter((name) => lua.includes(name))).toEqual(linked);
  });
});
