import { describePrograms } from "../../helpers/programs.js";

describePrograms("a computed key that names a member of Object.prototype", {
  "counting words with ?? finds the inherited function": `
    const c: Record<string, number> = {};
    for (const w of "a constructor a constructor toString valueOf".split(" ")) c[w] = (c[w] ?? 0) + 1;
    p(c);
    for (const [w, n] of Object.entries(c).sort()) p(\`\${w.toUpperCase()}: \${n}\`, n > 1, n * 2);
  `,
  "`in` finds it": `
    const c: Record<string, number> = {};
    for (const w of ["a", "constructor", "hasOwnProperty", "a"]) {
      if (w in c) c[w]++;
      else c[w] = 1;
    }
    p(c);
  `,
  "+= joins its text": `
    const c: Record<string, number> = {};
    for (const w of ["a", "constructor"]) c[w] += 1;
    p(c);
  `,
  "an object without a prototype has none": `
    const c: Record<string, number> = Object.create(null);
    for (const w of ["a", "constructor"]) {
      p(w in c);
      c[w] = (c[w] || 0) + 1;
    }
    p(c);
  `,
  "grouping with ??= fails on it": `
    const g: Record<string, string[]> = {};
    for (const w of ["a", "constructor"]) p(t(() => (g[w] ??= []).push(w)));
    for (const w of ["a", "constructor"])
      p(
        t(() => {
          (g[w] ??= []).push(w);
        }),
      );
    p(g);
  `,
  "a lookup gives a function": `
    const e: Record<string, string> = { a: "A" };
    for (const w of ["a", "b", "constructor", "toString"])
      p(
        e[w] ?? w,
        \`\${e[w]}\`,
        typeof e[w],
        e[w] ? 1 : 2,
        t(() => e[w].toUpperCase()),
        e[w]?.length,
        e[w] + "!",
        JSON.stringify({ x: e[w] }),
        [e[w]].join(),
      );
  `,
  "a lookup through keyof gives a function": `
    const e = { a: 1, b: 2 };
    for (const w of ["a", "valueOf"]) {
      const v = e[w as keyof typeof e];
      p(v + 1, typeof v, v > 0);
    }
  `,
  "a lookup of objects gives a function": `
    const people: Record<string, { name: string; age: number }> = { a: { name: "n", age: 3 } };
    for (const w of ["a", "constructor", "z"]) {
      const x = people[w];
      if (x) p(x.name, x.age + 1, \`\${x.age}\`);
      const { [w]: y } = people;
      p(typeof y);
    }
  `,
  "??= does not replace it": `
    const tot: Record<string, { n: number }> = {};
    for (const w of ["a", "isPrototypeOf"]) (tot[w] ??= { n: 0 }).n++;
    p(tot);
  `,
  "calling it works": `
    const h: Record<string, (s: string) => string> = { up: (s) => s.toUpperCase() };
    for (const w of [
      "up",
      "toString",
      "constructor",
      "hasOwnProperty",
      "valueOf",
      "no",
      "toLocaleString",
      "propertyIsEnumerable",
      "isPrototypeOf",
    ])
      p(\`\${h[w]?.("up")}\`);
  `,
  "an own key without a value hides it": `
    const o = { constructor: undefined, toString: null } as unknown as Record<string, unknown>;
    for (const k of ["constructor", "toString", "valueOf"]) p(typeof o[k] === "function");
  `,
  "a prototype of null removes it": `
    const o = Object.setPrototypeOf({ a: 1 }, null);
    for (const k of ["constructor", "a"]) p(k in o, o[k]);
  `,
  "an enum has it": `
    enum E {
      A,
      B,
    }
    for (const k of ["A", "toString"]) p(typeof E[k as keyof typeof E]);
  `,
  "a record has it by a literal key": `
    const r: Record<string, string> = {};
    p(typeof r.toString, typeof r["constructor"], typeof r.valueOf, r.hasOwnProperty("a"));
  `,
  "nested records have it": `
    const nested: Record<string, Record<string, number>> = {};
    for (const [a, b] of [
      ["x", "y"],
      ["toLocaleString", "y"],
      ["x", "constructor"],
    ]) {
      nested[a] ??= {};
      nested[a][b] = (nested[a][b] ?? 0) + 1;
    }
    p(nested);
  `,
});

describePrograms("builtin methods by a computed name, and constructor", {
  "a path reaches the members of arrays, strings and Maps": `
    const get = (o: any, path: string) => path.split(".").reduce((x, k) => x?.[k], o);
    const d = { l: [1], s: "é", m: new Map() };
    p(
      [
        "l.length",
        "l.keys",
        "l.0",
        "s.trim",
        "s.length",
        "m.size",
        "m.get",
        "l.nope",
        "constructor.name",
        "l.constructor.name",
        "l.map.length",
        "l.map.name",
      ].map((k) => get(d, k)),
    );
  `,
  "constructor tells plain objects from others": `
    const plain = (x: any) => x != null && x.constructor === Object;
    class A {}
    p(
      [
        {},
        { a: 1 },
        [],
        [1],
        "s",
        1,
        new A(),
        new Map(),
        /a/,
        Object.create(null),
        JSON.parse("{}"),
        () => 1,
        true,
      ].map(plain),
    );
  `,
  "a deep clone calls each constructor": `
    const cl = (x: any): any => {
      if (typeof x !== "object" || !x) return x;
      if (x instanceof Date || x instanceof RegExp) return new (x as any).constructor(x);
      const y = new x.constructor();
      for (const k of Object.keys(x)) y[k] = cl(x[k]);
      return y;
    };
    class P {
      a = 1;
    }
    p(JSON.stringify(cl({ a: [1, { b: [] }], c: {}, d: new Date(5) })), cl(new P()) instanceof P, cl(/a/g));
  `,
  "each builtin has its own constructor": `
    p(
      [].constructor === Array,
      "a".constructor === String,
      (1).constructor === Number,
      true.constructor === Boolean,
      ({}).constructor === Object,
      /a/.constructor === RegExp,
      new Date().constructor === Date,
      new Map().constructor === Map,
    );
  `,
  "constructors are compared between values": `
    const same = (a: any, b: any) => a.constructor === b.constructor;
    p(same([], {}), same([], [1]), same("a", "b"), same("a", 1), same({}, { a: 1 }), same(/a/, /b/), same(/a/, {}));
  `,
  "a pattern takes methods from primitives": `
    const { toFixed } = 1.5;
    const { trim } = "a";
    const { hasOwnProperty } = {};
    const { length, map } = [1];
    p(typeof toFixed, typeof trim, typeof map, length, hasOwnProperty.call({ a: 1 }, "a"));
  `,
  "a method from a pattern needs a receiver": `
    const { toFixed } = 1.5;
    p(
      toFixed.call(2.25, 1),
      t(() => toFixed(1)),
    );
  `,
  "isPrototypeOf and propertyIsEnumerable": `
    class A {
      m() {
        return 1;
      }
    }
    const base = { a: 1 };
    const d = Object.setPrototypeOf({}, base);
    class B extends A {}
    p(
      A.prototype.isPrototypeOf(new B()),
      B.prototype.isPrototypeOf(new A()),
      base.isPrototypeOf(d),
      base.isPrototypeOf({}),
      base.propertyIsEnumerable("a"),
      [1].propertyIsEnumerable("length"),
    );
  `,
  "`in` finds an array's members by a computed key": `
    for (const k of ["map", "length", "0", "x", "toString"]) p(k in [1], k in new Map(), k in {});
  `,
  "a string's method is called and read by a computed key": `
    for (const k of ["toUpperCase", "trim"] as const) {
      p(" a"[k]());
      const f = " a"[k];
      p(typeof f);
    }
  `,
  "an array behind Pick has push": `
    const x: Pick<number[], "push"> = [];
    x.push(1);
    p(x);
  `,
  "builtin classes have names": `
    p(TypeError.name, Map.name, Array.name);
  `,
  "an object with a builtin's keys is still plain": `
    const o: any = { lastIndex: 1, constructor: 3, prototype: 1 };
    p(
      t(() => o.test("a")),
      o + "",
      Object.prototype.toString.call(o),
      o.constructor.name,
      t(() => \`\${{ toString: 1 } as any}\`),
    );
  `,
});

describePrograms("a builtin method called by any name", {
  "each kind of receiver finds its own": `
    const call = (o: any, k: string, ...a: unknown[]) => o[k](...a);
    p(
      call("ab", "to" + "UpperCase"),
      call([3, 1], "so" + "rt"),
      call(1.25, "toFix" + "ed", 1),
      call({ f: () => 1 }, "f"),
      call([1, 2], "toString"),
      t(() => call({}, "f")),
    );
  `,
});

describePrograms("prototypes that the program sets", {
  "for…in lists inherited keys, and Object.keys does not": `
    const base = { a: 1 };
    const d = Object.setPrototypeOf({ b: 2 }, base);
    const ks: string[] = [];
    for (const k in d) ks.push(k);
    p(ks.sort(), "a" in d, Object.keys(d), d.a);
  `,
  "__proto__ in a literal sets one": `
    const o = { __proto__: null, a: 1 } as Record<string, unknown>;
    p(Object.keys(o), "toString" in o);
    const b = { x: 1 };
    const d: any = { __proto__: b };
    p(d.x);
  `,
});

describePrograms("a RegExp's constructor", {
  "it is RegExp": `
    p(Object.is(/a/.constructor, RegExp));
  `,
});
