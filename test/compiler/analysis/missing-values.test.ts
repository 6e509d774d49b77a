import { describeLikeNode } from "../../helpers/differential.js";

describeLikeNode("undefined that the types overlook", {
  "a function returns an element past the end": `
    const at = (l: string[], i: number): string => l[i];
    const out: string[] = [];
    out.push(at([], 1), "x");
    out.push(at([], 2));
    return [\`\${at([], 0)}\`, at([], 0) + "!", [at([], 0)].length, out, true ? at([], 0) : "no"];
  `,
  "a parameter gets an element past the end": `
    function twice(n: number) {
      return n * 2;
    }
    function tag(s: string) {
      return \`<\${s}>\`;
    }
    const l: number[] = [];
    return [twice(l[0]), tag("a".split(",")[1])];
  `,
  "map reads a key that is absent": `
    const rec: Record<string, string> = { a: "1" };
    const vs = ["a", "b"].map((k) => rec[k]);
    const out: string[] = [];
    for (const v of vs) out.push(\`\${v}\`);
    return [out, vs.map((v) => v + "."), vs.join("-"), vs.length];
  `,
  "a replacer gets a group that did not match": `
    "ab".replace(/(a)|(b)/g, (_m, a: string, b: string) => \`[\${a}\${b}]\`)
  `,
  "an object's field gets an element past the end": `
    interface Row {
      name: string;
      size: number;
    }
    const cells = "a".split(",");
    const sizes: number[] = [];
    const row: Row = { name: cells[1], size: sizes[0] };
    const { name } = row;
    return [\`\${row.name}\`, row.size + 1, name + "", [row.name].length];
  `,
  "a variable is assigned one in a loop": `
    let last = "";
    const l = ["a"];
    for (let i = 0; i < 2; i++) last = l[i];
    return [\`\${last}\`, last < "b"];
  `,
  "a method and a getter read past the end of a string": `
    class Lexer {
      pos = 0;
      constructor(private text: string) {}
      peek(): string {
        return this.text[this.pos];
      }
      get now(): string {
        return this.text[this.pos];
      }
    }
    const l = new Lexer("");
    return [l.peek() >= "0" && l.peek() <= "9", \`\${l.now}\`, /\\d/.test(l.peek()), "abc".includes(l.peek())];
  `,
  "a key that parsed JSON lacks": `
    const data = JSON.parse('{"a":1}');
    const n: number = data.b;
    const f = (s: string) => \`\${s}\`;
    return [n + 1, f(data.c), \`\${data.d as string}\`];
  `,
  "a group that did not match is converted": `
    const m = /(a)(b)?/.exec("a")!;
    const [, a, b] = m;
    return [a + b, m.slice(1).map((g) => \`\${g}\`), parseInt(m[2]), parseFloat(b), Number(b), isNaN(+b)];
  `,
  "Math and string methods get a missing number": `
    const l: number[] = [];
    return [
      Math.max(l[0], 1),
      Math.floor(l[0]),
      Math.abs(l[1]),
      l[0] % 200,
      -l[0],
      l[0] | 0,
      "a".repeat(l[0]),
      "a".padStart(l[0]),
    ];
  `,
  "a missing string is used as a key": `
    const counts: Record<string, number> = {};
    const w: string[] = [];
    counts[w[0]] = 1;
    counts.x++;
    return [counts, counts[w[0]]];
  `,
  "a ragged matrix is transposed": `
    const transpose = (m: string[][]) => m[0].map((_, c) => m.map((r) => r[c]));
    return transpose([["a", "b"], ["c"]]).map((r) => r.map((s) => \`\${s}\`).join("|"));
  `,
  "a pair is destructured from too few parts": `
    const s = "a=1;b;c=3=4";
    const o: Record<string, string> = {};
    const m = new Map<string, string>();
    for (const p of s.split(";")) {
      const [k, v] = p.split("=");
      o[k] = v;
      m.set(k, v);
    }
    return [Object.keys(o), m, JSON.stringify(o), "b" in o];
  `,
  "generic functions return falsy and missing elements": `
    const first = <T,>(a: T[], d: T): T => (a.length ? a[0] : d);
    const last = <T,>(a: T[]) => a[a.length - 1];
    const e: string[] = [];
    return [
      first([false], true),
      first([0], 1),
      \`\${last(e)}\`,
      last(e) + "x",
      [last(e), last(e)],
      last<number>([]) + 1,
      last(e) === "" ? 1 : 2,
    ];
  `,
  "a variable is read before it is assigned": `
    const lazy = <T,>(f: () => T) => {
      let v: T,
        has = false;
      return () => {
        if (!has) {
          v = f();
          has = true;
        }
        return v;
      };
    };
    const z = lazy(() => false);
    let t!: string;
    const set = () => {
      t = "x";
    };
    const before = \`\${t}\`;
    set();
    return [z(), z() ? 1 : 2, before, t];
  `,
  "an optional chain starts at a missing element": `
    const words: string[] = [];
    return [words[0]?.length, \`\${words[0]?.trim()}\`, [words[0]?.length].length];
  `,
  "a Map's value and a callback's result are missing": `
    const l: string[] = [];
    const m = new Map<string, string>();
    m.set("a", l[0]);
    const use = (f: () => string) => \`\${f()}.\`;
    return [[...m.values()].length, use(() => l[0])];
  `,
});

describeLikeNode("values of type any", {
  "a replacer and an indent are told apart at run time": `
    const upper: any = (s: string) => s.toUpperCase();
    const gap: any = 1;
    return ["ab".replace("a", upper), JSON.stringify([1], null, gap)];
  `,
  "an increment converts its operand": `
    const l: number[] = [];
    const o: any = { n: "1" };
    return [l[0]++, o.n++, o.n];
  `,
  "builtins convert parsed values to what they need": `
    const d = JSON.parse('{"n":"3","k":4}');
    return [
      Math.max(d.n, 1),
      Math.round(d.n),
      "a4".includes(d.k),
      parseInt(d.k),
      "x".repeat(d.n),
      isNaN(d.n),
      encodeURIComponent(d.k),
      "a4b".split(d.k),
      "a4".replace(d.k, d.k),
      "4".startsWith(d.k),
      "a".concat(d.k),
      /4/.test(d.k),
      "abcde".slice(d.n),
      "a".padEnd(3, d.k),
      [1, 2].join(d.k),
    ];
  `,
  "an increment of a parsed string gives a number": `
    const d = JSON.parse('{"n":"3"}');
    d.n++;
    let s = d.n;
    s += 1;
    return [d, s];
  `,
  "primitives and objects lack the members of Lua's strings": `
    JSON.parse('[1,true,"s",{"format":"f"},[1]]').map((v: any) => [v.format, v?.name, v.length])
  `,
  "a thrown number has no message": `
    try {
      throw 5;
    } catch (e) {
      return (e as Error).message;
    }
  `,
  "parsed JSON works with array, string and number methods": `
    const d = JSON.parse('{"items":[{"t":"b","n":2,"tags":["x"]},{"t":"a","n":10,"tags":[]}],"z":null}');
    return [
      d.items
        .map((i: any) => i.t)
        .sort()
        .join(),
      d.items.filter((i: any) => i.tags.length).length,
      d.items.reduce((s: number, i: any) => s + i.n, 0),
      d.items[0].n < d.items[1].n,
      d.items[0].t.toUpperCase(),
      d.items[0].n.toFixed(1),
      d.items.some((i: any) => i.t.startsWith("a")),
      "z" in d,
      d.z ?? "d",
      d.items.length * 2,
      d.items[5]?.t,
      [...d.items].length,
      d.hasOwnProperty("z"),
      JSON.stringify({ ...d, items: 0 }),
      d.items[0].t.match(/b/)[0],
      d.items[0].t.replace(/b/g, "c").split(""),
    ];
  `,
  "a path of keys is followed through arrays, strings and numbers": `
    const get = (o: unknown, p: string) => p.split(".").reduce<any>((v, k) => v?.[k], o);
    const d = { a: [{ b: 1 }], s: "text", n: 3 };
    return ["a.0.b", "a.length", "s.length", "s.0", "n.x", "q.r", "s.len"].map((p) => get(d, p));
  `,
});

describeLikeNode("narrowing that a call has overtaken", {
  "a callback assigns a variable that was null": `
    let best: number | null = null;
    [3].forEach((n) => {
      best = n;
    });
    return [Number(best), \`\${best}\`, { best }];
  `,
  "a callback assigns an empty string to a variable that was undefined": `
    let name: string | undefined = undefined;
    [""].forEach((s) => {
      name = s;
    });
    return [name || "anon", !name];
  `,
  "a callback changes a boolean": `
    let ok = true;
    [1].forEach(() => {
      ok = false;
    });
    const r = ok !== undefined ? ok : "x";
    return r;
  `,
  "an enum's flags combine to zero": `
    enum F {
      A = 1,
      B = 2,
    }
    const f: F = F.A & F.B;
    return f ? "y" : "n";
  `,
  "a closure changes a number to a string": `
    let x: string | number = 1;
    const set = () => {
      x = "a";
    };
    set();
    return x + 1;
  `,
  "a method changes the fields that its caller has just set": `
    class P {
      done = false;
      v: string | null = null;
      run() {
        this.done = false;
        this.v = null;
        this.step();
        const r = this.done ? "y" : "n";
        return [r, \`\${this.v}\`, { v: this.v }, this.v || "d"];
      }
      step() {
        this.done = true;
        this.v = "";
      }
    }
    return new P().run();
  `,
});

describeLikeNode("keys without a value", {
  "a key that holds undefined is listed": `
    const o = { a: undefined, b: 1 };
    return [
      Object.keys(o),
      "a" in o,
      JSON.stringify(o),
      Object.entries(o),
      Object.hasOwn(o, "a"),
      { ...{ a: 1 }, ...o },
    ];
  `,
  "a key that holds null is listed and written as JSON": `
    const find = (x: boolean): string | null => (x ? "a" : null);
    const o = { p: find(false), q: find(true) };
    o.q = find(false);
    return [JSON.stringify(o), Object.keys(o)];
  `,
  "fields that hold null or nothing are listed": `
    class T {
      parent: T | null = null;
      note?: string;
      #secret = 1;
      constructor(public id: number | null) {}
    }
    class U extends T {
      z: string | null = null;
    }
    return [
      JSON.stringify(Object.keys(new U(null)).sort()),
      JSON.parse(JSON.stringify(new U(null))),
      { ...new T(1) },
    ];
  `,
  "assigning undefined keeps a key and delete removes it": `
    const o: { a?: number } = { a: 1 };
    o.a = undefined;
    const k = Object.keys(o);
    delete o.a;
    return [k, Object.keys(o), JSON.stringify(o)];
  `,
  "a spread of undefined overrides a default": `
    const opts = (o: { sep?: string }) => ({ sep: ",", ...o });
    return [opts({}), opts({ sep: undefined }), opts({ sep: ";" })];
  `,
  "computed keys and entries keep null and undefined": `
    const k = "x" as string;
    return [
      { [k]: null },
      JSON.stringify({ [k]: null }),
      Object.fromEntries([["a", undefined]]),
      JSON.stringify({ ...{ a: 1 }, a: null }),
    ];
  `,
  "fields that are set to null or undefined later stay own": `
    class N {
      next?: N;
      v: number | null = null;
    }
    const n = new N();
    n.next = undefined;
    n.v = 1;
    n.v = null;
    return [JSON.stringify(n), "next" in n, Object.hasOwn(n, "v")];
  `,
  "for…in over undefined does nothing": `
    const o = undefined as Record<string, number> | undefined;
    const ks: string[] = [];
    for (const k in o) ks.push(k);
    return ks;
  `,
  "delete works through an optional chain": `
    const o: { a?: { b?: number } } = { a: { b: 1 } };
    delete o.a?.b;
    return o;
  `,
});

describeLikeNode("empty slots", {
  "array methods skip them": `
    const c: number[] = [];
    c[2] = 1;
    c[4] = 2;
    const seen: number[] = [];
    c.forEach((_, i) => seen.push(i));
    return [
      seen,
      c.map((n) => n * 2),
      c.reduce((a, b) => a + b),
      c.filter(() => true),
      c.every((n) => n > 0),
      Object.keys(c),
      0 in c,
      c.flat(),
      c.join("."),
      c.slice(1).map((n) => n + 1),
      [...c].map((n) => \`\${n}\`),
    ];
  `,
  "fill and spread turn them into elements": `
    [
      new Array(2).fill(undefined).map((_, i) => i),
      [...new Array(2)].map((_, i) => i),
      Array(3).join("-"),
      Array.from(Array(2).keys()),
      new Array(2).fill(null).map(() => []),
    ]
  `,
  "a new Array has them until they are assigned": `
    const g = Array.from({ length: 2 }, () => new Array<number>(2).fill(0));
    g[1][1] = 5;
    g[0][2] = 1;
    const p = new Array<string>(3);
    p[1] = "a";
    return [
      g,
      g.flat(),
      p.length,
      p.join(),
      JSON.stringify(p),
      p.indexOf("a"),
      p.concat(["z"]).length,
      p.findIndex((x) => x === undefined),
      new Array(2).map(() => 1),
    ];
  `,
  "for…of sees an undefined that is pushed meanwhile": `
    const q: (number | undefined)[] = [1];
    const out: unknown[] = [];
    for (const x of q) {
      out.push(x);
      if (q.length < 3) q.push(q.length === 1 ? undefined : 5);
    }
    return out;
  `,
});

describeLikeNode("undefined that is stored under another name", {
  "a push through a parameter": `
    const add = (list: string[], words: string[]) => {
      list.push(words[9]);
    };
    const all: string[] = [];
    add(all, []);
    const out: string[] = [];
    for (const w of all) out.push(\`<\${w}>\`);
    return out;
  `,
  "a push through an alias": `
    const sizes: number[] = [];
    const alias = sizes;
    alias.push(sizes[5]);
    return sizes.map((n) => n + 1);
  `,
  "a push to a list in a record": `
    const by: Record<string, string[]> = {};
    const none: string[] = [];
    (by.a ??= []).push(none[0]);
    return Object.values(by).map((l) => l.map((s) => s + "."));
  `,
  "a store with a computed key": `
    const row = { name: "n", note: "x" };
    const cells: string[] = [];
    for (const key of ["name", "note"] as const) row[key] = cells[0];
    return \`\${row.name} \${row.note}\`;
  `,
});

describeLikeNode("keys that come and go", {
  "deleted fields leave one instance only": `
    class N {
      a?: number = 1;
      b?: string;
    }
    const n = new N(),
      other = new N();
    delete n.a;
    delete n.b;
    const gone = Object.keys(n);
    n.b = undefined;
    return [gone, Object.keys(n), Object.keys(other).sort(), "a" in n, "b" in n, { ...n }];
  `,
  "a key that gets a missing element is listed": `
    const cells: string[] = [];
    const o = { a: cells[0] };
    const p = { b: "" };
    p.b = cells[1];
    class R {
      c = cells[2];
      d!: string;
    }
    return [Object.keys(o), Object.keys(p), Object.keys(new R()).sort(), JSON.stringify([o, p, new R()])];
  `,
  "an instance with an index signature lists a key that holds undefined": `
    class Bag {
      [key: string]: number | undefined;
    }
    const b = new Bag();
    b.x = undefined;
    return [Object.keys(b), Object.keys(new Bag())];
  `,
  "an iterator's last result has both keys": `
    const it = [1].values();
    it.next();
    function* g() {}
    return [Object.keys(it.next()).sort(), "value" in g().next(), Object.keys(g().return(undefined)).sort()];
  `,
  "a match and a template list their named keys": `
    const m = "ab".match(/b/)!;
    const tag = (s: TemplateStringsArray) => Object.keys(s);
    return [Object.keys(m).sort(), "index" in m, "groups" in m, "other" in m, tag\`a\`];
  `,
  "`in` finds the members of builtins": `
    const has = (v: object) => [
      "length" in v,
      "map" in v,
      "has" in v,
      "size" in v,
      Symbol.iterator in v,
      "toString" in v,
      "getTime" in v,
    ];
    return [[], [1], {}, new Map(), new Set(), new Date(0), { map: 1 }].map(has);
  `,
  "accessors and methods are inherited, and an own getter can be deleted": `
    class A {
      get v() {
        return undefined;
      }
      m() {}
    }
    const o: { g?: number } = {
      get g() {
        return 1;
      },
    };
    delete o.g;
    return ["v" in new A(), Object.hasOwn(new A(), "v"), Object.hasOwn(new A(), "m"), o.g, Object.keys(o)];
  `,
});

describeLikeNode("empty slots beside undefined", {
  "copying methods keep or fill them": `
    const a = new Array<number | undefined>(4);
    a[1] = undefined;
    a[2] = 5;
    const keys = (l: unknown[]) => Object.keys(l).join("") + "/" + l.length;
    return [
      a,
      a.slice(1),
      a.concat(a),
      a.map((n) => n),
      a.toReversed(),
      a.toSorted(),
      a.with(0, 1),
      a.toSpliced(0, 1),
      a.flat(),
      a.filter(() => true),
      [...a],
      a.slice().reverse(),
      a.slice().sort(),
      a.slice().copyWithin(0, 2),
    ].map(keys);
  `,
  "methods that change an array move them": `
    const a: unknown[] = [undefined, 1];
    a[4] = 2;
    const seen: string[] = [];
    const look = () => seen.push(Object.keys(a).join("") + "/" + a.length);
    look();
    a.shift();
    look();
    a.unshift(undefined, 0);
    look();
    a.splice(1, 2, undefined);
    look();
    a.length = 1;
    a.length = 3;
    look();
    a.push(undefined);
    look();
    return [seen, a.indexOf(undefined, 1), a.lastIndexOf(undefined, 2), a.includes(undefined, 1)];
  `,
  "holes in literals and deleted elements make them": `
    const a = [1, , 3, ,];
    const b = [1, 2, 3];
    delete b[1];
    const c: any = [1, 2];
    delete c[0];
    return [a.length, Object.keys(a), b, Object.keys(b), b.map((n) => \`\${n}\`), 0 in c, c.length, JSON.stringify(b)];
  `,
});

describeLikeNode("fields that only a cast promises", {
  "parsed JSON lacks them": `
    interface Config {
      size: number;
      page: { title: string };
    }
    const c = JSON.parse('{"page":{}}') as Config;
    return [c.size > 0, c.size + 1, \`\${c.page.title}\`];
  `,
  "an empty object lacks them": `
    interface Tally {
      total: string;
    }
    const t = {} as Tally;
    t.total += "a";
    const d: { depth: number } = JSON.parse("{}");
    return [t.total, d.depth * 2];
  `,
  "a call changes a field's kind": `
    const o: { mixed: string | number } = { mixed: 0 };
    o.mixed = 1;
    const change = () => {
      o.mixed = "s";
    };
    change();
    return o.mixed + 1;
  `,
});

describeLikeNode("a method of a missing value", {
  "calling one throws Node's message": `
    const s: string[] = [],
      n: number[] = [],
      a: string[][] = [];
    return [
      () => s[0].concat("a"),
      () => s[0].trim(),
      () => s[0].replace(/a/, ""),
      () => n[0].toFixed(1),
      () => a[0].join(),
      () => a[0].hasOwnProperty("a"),
    ].map((f) => {
      try {
        return f();
      } catch (e) {
        return \`\${e}\`;
      }
    });
  `,
  "every kind of value names its constructor": `
    class Own {}
    return [{}, [], "s", 1, new Map(), /a/, new Own(), new RangeError()].map((v) => v.constructor.name);
  `,
});
