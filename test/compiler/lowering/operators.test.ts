import { describeLikeNode } from "../../helpers/differential.js";

const falsy = ['""', "0", "NaN", "-0", "false", "undefined", '"0"', "[]", "{}", "1", '" "'];

describeLikeNode(
  "truthiness",
  falsy.flatMap((value) => [
    `const v = (${value}); return [v ? 1 : 2, !v, v && "x", v || "x", v ?? "x", Boolean(v)];`,
    `const v: unknown = ${value}; if (v) return 1; while (v) return 2; return [v || 3, v && 4, [v].filter((x) => x).length];`,
    `let a: any = ${value}, b: any = ${value}, c: any = ${value}; a ||= 1; b &&= 2; c ??= 3; return [a, b, c];`,
  ]),
);

describeLikeNode("values that the types overlook", {
  "a missing string is falsy and prints as undefined": `
    const words: string[] = [];
    return [words[0] ? 1 : 2, words[0] || "none", \`\${words[0]}\`, words[0] + "!"];
  `,
  "a missing count gives NaN": `
    const counts: Record<string, number> = {};
    counts.a++;
    counts["b"] += 1;
    counts.c = (counts.c || 0) + 1;
    return counts;
  `,
  "+ on a missing string gives NaN": `
    const words = ["a"];
    return [words[1] + 1, 1 + words[1], words[0] + 1];
  `,
  "a missing number compares false": `
    const list = [1];
    return [list[3] > 0, list[3] + 1, list[-1], list[0.5]];
  `,
  "a pattern runs past the end": `
    const [first, second] = "a".split(",");
    return \`\${first} \${second}\`;
  `,
  "a missing character compares false": `
    const s = "ab";
    return [s[5] >= "a", s[0] < "b", s[5] === undefined];
  `,
  "a parameter gets a missing string": `
    const test = (s: string) => (s ? "yes" : "no");
    return test(([] as string[])[0]);
  `,
  "a conditional passes on a missing string": `
    const list: string[] = [];
    return true ? list[0] : "other";
  `,
});

describeLikeNode("arithmetic", {
  "results print as in Node": `
    \`\${4 / 2} \${1 / 3} \${0.1 + 0.2} \${1e21} \${2 ** 53} \${1.5 + 1.5} \${5 * 0.2}\`
  `,
  "the remainder has the dividend's sign": `
    [-7 % 3, 7 % -3, 1 % 0, 5.5 % 2, -6 % 3, 5 % Infinity, Infinity % 5, 0 % 5]
  `,
  "division by zero and negative zero": `
    [1 / 0, -1 / 0, 0 / 0, 0 * -1, -(0), 1 / -0]
  `,
  "negating zero at run time": `
    const zero = [0][0];
    return [-zero, 1 / -zero, -(-zero)];
  `,
  "large products and powers are floats": `
    [2 ** 62 * 4, 4294967296 * 4294967296, 9007199254740991 + 2, 2 ** -1, (-8) ** (1 / 3), 1 ** NaN, NaN ** 0]
  `,
  "a sum does not wrap around": `
    let a = 1,
      b = 1;
    for (let i = 0; i < 100; i++) [a, b] = [b, a + b];
    return a;
  `,
  "a product does not wrap around": `
    let f = 1;
    for (let i = 1; i <= 25; i++) f *= i;
    return f;
  `,
  "bitwise operators work on 32 bits": `
    [
      5 & 3,
      5 | 3,
      5 ^ 3,
      ~5,
      1 << 31,
      1 << 32,
      -8 >> 1,
      -8 >>> 28,
      -1 >>> 0,
      (2 ** 32) | 0,
      3.9 | 0,
      -3.9 | 0,
      NaN | 0,
      1e20 | 0,
    ]
  `,
  "a string hash wraps as in Node": `
    let h = 0;
    for (const c of "hello world") h = ((h << 5) - h + c.charCodeAt(0)) | 0;
    return h;
  `,
  "compound assignments": `
    let x = 5;
    x **= 2;
    x %= 7;
    x <<= 3;
    x >>= 1;
    x -= 0.5;
    x /= 2;
    return x;
  `,
  "increments give the old or the new value": `
    let i = 0;
    const seen = [i++, i++, ++i, i--, i];
    return seen;
  `,
  "a target's index is evaluated once": `
    const o = { n: 1 };
    const a = [1, 2];
    let i = 0;
    a[i++] += 10;
    return [o.n++, ++o.n, a, i];
  `,
  "unary plus and Number convert": `
    [+"12", +"", +" 1e3 ", +"x", +true, -"3", Number([5]), Number(null), Number(undefined), Number()]
  `,
});

describeLikeNode("text", {
  "a template converts each kind of value": `
    \`\${[1, [2, 3]]} \${undefined} \${null} \${true} \${{}} \${[undefined, 1]}\`
  `,
  "+ joins from left to right": `
    ["a" + 1 + 2, 1 + 2 + "a", "a" + [1, 2], "a" + null, "" + 1.5, "x" + false]
  `,
  "+ on any adds or joins": `
    const add = (a: any, b: any) => a + b;
    return [add(1, 2), add("1", 2), add([1], 2), add(true, 1), add(undefined, 1)];
  `,
  "+= converts numbers and booleans": `
    let s = "n=";
    s += 2 / 1;
    s += true;
    return s;
  `,
  "String and Number work as functions and callbacks": `
    [
      String(1.0),
      String([]),
      String(undefined),
      [1, 2].map(String),
      ["1", "x"].map(Number),
      (255).toString(16),
      String(),
    ]
  `,
  "a tag gets cooked strings, raw strings and values": `
    const tag = (s: TemplateStringsArray, ...v: unknown[]) => [s.join("|"), s.raw.join("|"), v];
    return tag\`a\\n\${1}b\${undefined}\`;
  `,
  "String.raw keeps escapes": `
    String.raw\`a\\n\${1 + 1}\`
  `,
  "control characters survive in a literal": String.raw`
    "\x001\u200b\t"
  `,
  "null prints as null": `
    const n: string | null = [null][0];
    return \`\${n}\`;
  `,
});

describeLikeNode("comparisons", {
  "== converts its operands": `
    const eq = (a: any, b: any) => a == b;
    return [eq(1, "1"), eq(0, ""), eq(null, undefined), eq(null, 0), eq([1], 1), eq(true, 1), eq({}, {})];
  `,
  "< converts its operands": `
    const lt = (a: any, b: any) => [a < b, a >= b];
    return [lt(1, "2"), lt("10", "9"), lt(undefined, 1), lt([2], 3), lt(NaN, 1)];
  `,
  "strings, NaN, zeros and identity": `
    ["a" < "B", "é" > "z", NaN === NaN, 0 === -0, [] === [], Object.is(0, -0), Object.is(NaN, NaN)]
  `,
  "typeof names each kind": `
    const v: unknown[] = [1, "", true, undefined, {}, [], () => 1, Symbol("s")];
    return v.map((x) => typeof x);
  `,
  "typeof of nothing, null and a function": `
    const nothing = () => {};
    return [typeof nothing() === "undefined", typeof null, typeof nothing === "function"];
  `,
  "`in` on objects and arrays": `
    ["a" in { a: 1 }, "b" in { a: 1 }, 0 in [1], 1 in [1], "a" in { a: null }, "length" in []]
  `,
  "instanceof on builtins": `
    [[] instanceof Array, {} instanceof Object, new Map() instanceof Map, new TypeError() instanceof Error, ({}) instanceof Error]
  `,
  "dates compare and subtract as numbers": `
    [new Date(0) < new Date(1), +new Date(5), new Date(9) - new Date(4)]
  `,
});

describeLikeNode("optional chains", {
  "a missing link ends the chain": `
    const o: { a?: { b?: number[]; f?: () => number } } = {};
    return [o.a?.b?.length, o.a?.f?.(), o.a?.b![0], o.a?.b?.[0] ?? 7];
  `,
  "present links are followed": `
    const o = { a: { s: " x ", f: () => false } };
    return [o?.a.s.trim().length, o.a?.f?.(), o.a.s?.toUpperCase?.()];
  `,
  "the head is evaluated once": `
    let calls = 0;
    const get = () => (calls++, { v: [1] } as { v: number[] } | undefined);
    get()?.v.push(2);
    return calls;
  `,
  "the arguments of a skipped call are not evaluated": `
    let n = 0;
    const o = undefined as { f(x: number): void } | undefined;
    o?.f(n++);
    return n;
  `,
  "a method keeps its object": String.raw`
    class A {
      n = 1;
      f() {
        return this.n;
      }
    }
    const a: A | undefined = new A();
    return [a?.f(), a.f?.(), "a1".match(/\d/)?.[0]];
  `,
});

describeLikeNode("values typed any", {
  "parsed arrays and strings have their members": `
    const v = JSON.parse('{"a":[3,1],"s":"héllo"}');
    return [
      v.a.length,
      v.a[0],
      v.s[1],
      v.s.length,
      v.a.map((x: number) => x * 2),
      v.s.slice(1),
      v.a.slice(1),
      v["a"]["1"],
    ];
  `,
  "an object's own length and slice win": `
    const v: any = { length: 3, slice: (n: number) => n };
    return [v.length, v.slice(2)];
  `,
  "a string or an array is told apart at run time": `
    const size = (v: string | string[]) => [v.length, v.includes("a"), v[0], v.indexOf("b"), [...v]];
    return [size("ab"), size(["b"])];
  `,
  "a Map and a RegExp have their methods": `
    const v: any = new Map([[1, 2]]);
    const r: any = /a/;
    return [v.get(1), v.size, r.test("a")];
  `,
  "an array takes stores, push and a new length": `
    const v: any = [];
    v[0] = 1;
    v.push(2);
    v.length = 1;
    return v;
  `,
  "a string and an array fit ArrayLike": `
    const count = (v: ArrayLike<unknown>) => [v.length, v[0]];
    return [count("ab"), count([7])];
  `,
});

describeLikeNode("conversions", {
  "Math's functions convert what map gives them": `
    const data = JSON.parse('["1.5", true, "x", [2]]');
    return [data.map(Math.floor), (data as any[]).map(Math.abs)];
  `,
  "valueOf and toString stand in for each other": `
    const a: any = { valueOf: () => ({}), toString: () => "1" },
      b: any = { toString: () => 1 },
      c: any = { toString: () => ({}), valueOf: () => 2 };
    return [Number(a), 1 + b, \`\${b}\`, \`\${c}\`];
  `,
  "an object with no primitive value throws": `
    const d: any = { toString: () => ({}) };
    return \`\${d}\`;
  `,
  "null and undefined count as numbers": `
    const n = JSON.parse("null") as number | null;
    const zero: number = -0;
    const xs = [1.5];
    return [n! + 1, Math.abs(n!), \`\${n!}\`, zero - 0, [xs[0], xs[5]].map(Math.round), Math.abs === Math.abs];
  `,
});
