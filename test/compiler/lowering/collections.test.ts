import fc from "fast-check";
import { test } from "vitest";
import { compareWithNode, describeLikeNode } from "../../helpers/differential.js";
import { describePrograms } from "../../helpers/programs.js";

describeLikeNode("arrays", {
  "undefined elements count in the length": `
    [
      [1, undefined, 3].length,
      [undefined].length,
      [1, 2].map(() => undefined).length,
      [...[undefined, 1], undefined].length,
    ]
  `,
  "filter drops the undefined that map gave": `
    [1, 2, 3, 4].map((n) => (n % 2 ? undefined : n)).filter(Boolean)
  `,
  "push, pop and shift handle undefined": `
    const a: unknown[] = [];
    a.push(undefined);
    a.push(1, undefined);
    return [a.length, a.pop(), a.pop(), a.length, a.shift(), a.length];
  `,
  "a store past the end and a store to length resize it": `
    const a = [1];
    a[3] = 4;
    const before = a.length;
    a.length = 2;
    a.push(9);
    return [before, a];
  `,
  "it can be filled from the back": `
    const a: number[] = [];
    for (let i = 2; i >= 0; i--) a[i] = i;
    a.push(3);
    return a;
  `,
  "Array, Array.of and Array.from build one": `
    [
      new Array(3).fill(0),
      Array(2).length,
      new Array(1, 2),
      Array.of(3),
      Array.from({ length: 2 }, (_, i) => i),
      Array.from("né"),
      Array.from(new Set([1])),
    ]
  `,
  "a negative length throws": `
    new Array(-1)
  `,
  "sort compares as text and puts undefined last": `
    [[10, 9, 1].sort(), ['b', 'é', 'A'].sort(), [2, undefined, 1].sort(), [3, 1, 2].toSorted((a, b) => b - a)]
  `,
  "sorting is stable": `
    const people = [
      ["b", 1],
      ["a", 1],
      ["c", 0],
    ] as [string, number][];
    return [people.toSorted((x, y) => x[1] - y[1]), people.toSorted((x, y) => (x[1] < y[1] ? -1 : 1))];
  `,
  "flat, flatMap and concat go to the right depth": `
    [
      [1, [2, [3, [4]]]].flat(),
      [1, [2, [3, [4]]]].flat(Infinity),
      [[1], [[2]]].flatMap((x) => x),
      [1].concat(2, [3, [4]] as any),
      [[1]].flat(0),
    ]
  `,
  "includes finds NaN and undefined": `
    [[NaN].includes(NaN), [NaN].indexOf(NaN), [undefined].includes(undefined), ['a'].includes('a', 1)]
  `,
  "predicates use truthiness": `
    [
      ["", "a"].find((s) => s),
      [0, 2].findLast((n) => n),
      [0].some((n) => n),
      [1, ""].every((v) => v),
      [1, 2].findLastIndex((n) => n > 5),
    ]
  `,
  "reduce works with and without a start": `
    [
      [1, 2, 3].reduce((a, b) => a + b),
      ["a", "b"].reduceRight((a, b) => a + b, "!"),
      [1].reduce((a, b) => [a, b] as any, undefined as any),
    ]
  `,
  "reduce throws on an empty array": `
    ([] as number[]).reduce((a, b) => a + b)
  `,
  "iterators, toString and join": `
    [[...['a'].entries()], [...['a'].keys()], [...['a'].values()], [1, [2, 3]].toString(), [0.5, null, 2].join('-')]
  `,
  "with throws past the end": `
    [1].with(1, 0)
  `,
  "forEach stops when the array shrinks": `
    const a = [1, 2, 3];
    const seen: number[] = [];
    a.forEach((n) => {
      seen.push(n);
      a.pop();
    });
    return seen;
  `,
  "300,000 elements can be spread": `
    const big = Array.from({ length: 300000 }, (_, i) => i);
    return [...big, ...big].length;
  `,
});

describeLikeNode("Map and Set", {
  "a Map takes NaN, undefined and false as keys and values": `
    const m = new Map<unknown, unknown>([
      ["b", 1],
      [NaN, 2],
      [undefined, 3],
      [1, undefined],
      [false, false],
    ]);
    m.set("b", 4).set(1.0, undefined);
    return [m, m.size, m.get(NaN), m.has(1), m.get("1"), m.get(false), [...m.keys()], [...m.values()]];
  `,
  "a Set's iteration sees deletions and additions": `
    const s = new Set([1, 2, 3]);
    const seen = [];
    for (const n of s) {
      seen.push(n);
      s.delete(n);
      if (n === 1) {
        s.delete(2);
        s.add(4);
      }
    }
    return [seen, s.size];
  `,
  "a Set's forEach, clear, delete and entries": `
    const s = new Set("hello");
    const out: unknown[] = [];
    s.forEach((v, k) => out.push(v + k));
    s.clear();
    s.add("x");
    return [out, s, s.delete("y"), [...s.entries()]];
  `,
  "weak collections compare keys by identity": `
    const key = {};
    const weak = new WeakMap([[key, 1]]);
    return [weak.get(key), weak.has({}), new WeakSet([key]).has(key)];
  `,
  "a Map has no keys of its own, and can be copied": `
    const m = new Map([[1, 2]]);
    return [m.keys().next().value, JSON.stringify(m), \`\${m}\`, Object.keys(m), new Map(m)];
  `,
});

test("array methods take any positions, on arrays with and without undefined", async () => {
  const values = fc.array(fc.option(fc.integer({ min: 0, max: 3 }), { nil: undefined, freq: 6 }), { maxLength: 6 });
  const position = fc.oneof(fc.integer({ min: -8, max: 8 }), fc.constantFrom(1.5, -1.5, NaN, Infinity, -Infinity));
  await compareWithNode(
    `(a: (number | undefined)[], b: (number | undefined)[], i: number, j: number) => {
      const changed = (change: (copy: (number | undefined)[]) => unknown) => { const copy = [...a]; return [change(copy), copy, copy.length]; };
      return [a.slice(i, j), a.slice(i), a.at(i), a.indexOf(b[0], i), a.lastIndexOf(b[0], i), a.includes(b[0], i), a.concat(b), a.toReversed(),
        a.toSorted(), a.toSpliced(i, j, ...b), a.join(), changed((c) => c.splice(i)), changed((c) => c.splice(i, j, ...b)),
        changed((c) => c.fill(b[0], i, j)), changed((c) => c.copyWithin(i, j)), changed((c) => c.unshift(...b)),
        changed((c) => c.push(...b)), changed((c) => c.shift()), changed((c) => c.pop()), changed((c) => c.filter((v) => v !== 1))];
    }`,
    fc.sample(fc.tuple(values, values, position, position), { seed: 1, numRuns: 400 }),
  );
});

test("operators give Node's numbers", async () => {
  const number = fc.oneof(fc.integer(), fc.integer({ min: -9, max: 9 }), fc.double(), fc.maxSafeInteger());
  await compareWithNode(
    "(a: number, b: number) => [a + b, a - b, a * b, a / b, a % b, -a, a + 1, a & b, a | b, a ^ b, ~a, a << b, a >> b, a >>> b, a < b, a === b]",
    fc.sample(fc.tuple(number, number), { seed: 1, numRuns: 600 }),
  );
});

describeLikeNode("an array behind another type", {
  "a record's keys reach its elements": `
    const values = (x: unknown) => {
      const r = x as Record<string, unknown>;
      return Object.keys(r).map((k) => r[k]);
    };
    const first = (x: Record<number, string>) => x[0];
    const any = (x: Record<string, any>) => {
      x[1] = 2;
      return [x.length, x[0], x[1]];
    };
    return [values([1, 2]), values({ a: 1 }), first(["a"]), first({ 0: "b" }), any(["a"]), any({})];
  `,
  "a pattern reads its length": `
    const size = ({ length }: { length: number }) => length;
    return [size("é"), size([1, 2]), size({ length: 3 })];
  `,
  "Object.assign gives it a named property": `
    const a = Object.assign([] as number[], { n: 1 });
    const before = JSON.stringify(a);
    a.push(5);
    return [Array.isArray(a), before, a.n, a.length, Object.keys(a)];
  `,
});

describeLikeNode("the keys of other things", {
  "functions, symbols, arrays and errors list theirs": `
    function f() {}
    f.x = 1;
    return [
      Object.keys(f),
      "x" in f,
      "y" in f,
      Object.entries(Symbol("s")),
      Object.getOwnPropertyNames([0]),
      Object.getOwnPropertyNames(new Error("m")),
      [1, true].map((x: {}) => x.hasOwnProperty("a")),
    ];
  `,
  "for…in skips a key that is deleted meanwhile": `
    const o: Record<string, number> = { a: 1, b: 2, c: 3 };
    const seen: string[] = [];
    for (const k in o) {
      seen.push(k);
      delete o.b;
    }
    return seen;
  `,
  "Object.fromEntries keeps null": `
    const kept = Object.fromEntries(Object.entries(JSON.parse('{"a":null,"b":1}')).filter(([k]) => k !== "b"));
    return JSON.stringify([
      kept,
      Object.fromEntries(new Map<string, number | null>([["a", null]])),
      Object.fromEntries([["a", undefined]]),
    ]);
  `,
  "template strings and registered symbols keep their identity": `
    const tag = (s: TemplateStringsArray) => s;
    const f = () => tag\`a\`;
    return [f() === f(), Symbol.for("k") === Symbol.for("k"), Symbol.for("k").description];
  `,
  "an error's message may be a getter, or inherited": `
    class H extends Error {
      get message() {
        return "got";
      }
    }
    return [\`\${new H()}\`, new Error().message, Object.hasOwn(new Error(), "message")];
  `,
});

describeLikeNode("sorting", {
  "null is an ordinary element": `
    const a: (number | null)[] = [2, null, 1];
    return [
      a.toSorted((x, y) => (x ?? 0) - (y ?? 0)),
      (["z", null, "a"] as (string | null)[]).sort(),
      [1, 2, 1].lastIndexOf(1, undefined),
    ];
  `,
  "the comparator is called as often as in Node": `
    const a = [3, 1, 4, 1, 5, 9, 2, 6, 5, 3];
    let calls = 0;
    a.toSorted((x, y) => (calls++, x - y));
    return [
      calls,
      a.toSorted(() => -1),
      a.toSorted((x, y) => (x > y ? 1 : 0)),
      a.map((n, i) => [n, i]).sort((x, y) => (x[0] > y[0] ? 1 : -1)),
    ];
  `,
  "a comparator that contradicts itself gives Node's order": `
    Array.from({ length: 63 }, (_, i) => (i * 37) % 11).sort((x, y) => ((x * y + x) % 3) - 1)
  `,
  "a long array is sorted stably": `
    Array.from({ length: 300 }, (_, i) => [(i * 37) % 11, i]).sort((x, y) => x[0] - y[0])
  `,
});

describePrograms("copies, array-likes and very long arrays", {
  "a Set's keys and values are one method": `
    p(Set.prototype.keys === Set.prototype.values);
  `,
  "a rest pattern calls each getter once": `
    const log: string[] = [];
    const o = {
      get a() {
        log.push("a");
        return 1;
      },
      get b() {
        log.push("b");
        return 2;
      },
    };
    const { a, ...r } = o;
    p(log, r);
  `,
  "an object is cloned through its constructor": `
    const clone = <T extends object>(o: T): T => Object.assign(new (o.constructor as new () => T)(), o);
    class P {
      x = 1;
      y?: number;
      get s() {
        return this.x * 2;
      }
    }
    const a = new P();
    a.x = 4;
    p(
      clone(a).s,
      clone([1, 2]),
      clone({ a: 1 }),
      Array.isArray(clone([1])),
      clone(new Map([[1, 2]])).size,
      clone([] as number[]),
    );
  `,
  "a template's strings are cached and have raw text": `
    const tag = (s: TemplateStringsArray, ...v: unknown[]) => s;
    const f = () => tag\`a\${1}\\u{41}\\xz\`;
    p(f() === f(), tag\`a\` === tag\`a\`, f(), f().raw, Object.keys(f()), Array.isArray(f().raw));
  `,
  "apply takes an array-like only": `
    const f = (...a: unknown[]) => a.length;
    p(
      f.apply(undefined, { length: 2, 0: 1, 1: 2 } as any),
      t(() => f.apply(undefined, "ab" as any)),
      t(() => Math.max.apply(null, new Set([1]) as any)),
    );
  `,
  "String.raw takes an array-like": `
    p(
      String.raw({ raw: "abc" }, 1, 2),
      String.raw({ raw: { length: 2, 0: "a", 1: "b" } } as any, 1),
      String.raw({ raw: [] }),
    );
  `,
  "the greatest length can be set and cut": `
    const a = [1, 2, 3];
    a.length = 2 ** 32 - 1;
    p(
      a.length,
      t(() => a.push(1)),
      a.length,
    );
    a.length = 2;
    p(a);
  `,
  "an index in the billions is stored sparsely": `
    const a: number[] = [];
    a[4e9] = 1;
    p(a.length, Object.keys(a), a.slice(4e9), a.at(-1), a.pop(), a.length);
    a.length = 0;
    p(a);
  `,
  "an array-like that is too long throws": `
    p(
      t(() => Array.from({ length: Infinity })),
      Array.from({ length: [2] } as any),
      t(() => Array.prototype.slice.call({ length: 2 ** 32 }, 0)),
    );
  `,
});

describePrograms("the getters under a spread", {
  "they are called in order": `
    const log: string[] = [];
    const o = {
      get a() {
        return log.push("a");
      },
      get b() {
        return log.push("b");
      },
      get m() {
        return log.push("m");
      },
      get z() {
        return log.push("z");
      },
    };
    const copy = { ...o };
    p(log);
  `,
});

describePrograms("the fields of an array or a function", {
  "an array's are no elements": `
    const a: any = [];
    a.x = 1;
    p(JSON.stringify(a), a.length, [...a], { ...a }, a.concat(1).x);
    a.push(1);
    a[3] = 2;
    p(Object.keys(a), a.length);
    a.length = 0;
    p(a.x, Object.entries(a));
    delete a.x;
    p(Array.isArray(a), Object.keys(a));
  `,
  "a function's are listed, and bind drops them": `
    function f() {}
    f.a = 1;
    f.b = undefined as number | undefined;
    p(Object.keys(f), { ...f }, "b" in f, JSON.stringify({ f }), Object.entries(f));
    const g = f.bind(null);
    p((g as any).a);
  `,
  "a match's are its index, input and groups": `
    const m = /(?<y>\\d+)(?<z>x)?/d.exec("a12")!;
    p(
      Object.keys(m.groups!),
      "z" in m.groups!,
      m.groups instanceof Object,
      m.length,
      m.indices!.groups,
      JSON.stringify(m),
      JSON.stringify(m.groups),
      { ...m.groups },
      m.slice(1),
      [...m].length,
      t(() => \`\${m.groups}\`),
      Object.keys({ ...m }).sort(),
    );
  `,
  "a function's can be assigned and incremented": `
    const f = () => 1;
    (f as any).n ??= 1;
    (f as any).n++;
    p((f as any).n, (f as any).other);
  `,
  "a symbol takes none": `
    const s = Symbol("s");
    p(
      String(
        t(() => {
          (s as any)[0] = 1;
        }),
      ),
    );
  `,
});
