import { describePrograms } from "../../helpers/programs.js";

describePrograms("a cast or an any that lets in another kind of value", {
  "a string that is cast to number stays a string": `
    const n = "3" as unknown as number;
    p(
      n + 1,
      1 + n,
      n * 2,
      \`\${n}\`,
      n > 10,
      t(() => n.toFixed(1)),
      Math.max(n, 1),
      [n].join(),
      typeof n,
    );
  `,
  "a number that is cast to string stays a number": `
    const s = 3 as unknown as string;
    p(
      s + 1,
      s + "a",
      s.length,
      t(() => s.trim()),
      t(() => s.slice(1)),
      s ? 1 : 0,
      \`\${s}\`,
      "a3".includes(s),
      [s, s].join(),
      [s, 10 as unknown as string].sort(),
    );
  `,
  "the fields of parsed JSON keep their kinds under an interface": `
    interface C {
      n: number;
      s: string;
      on: boolean;
      l: string[];
      o: { k: number };
      z: string | null;
    }
    const c = JSON.parse('{"n":"3","s":0,"on":0,"l":"ab","o":{"k":"1"},"z":null}') as C;
    p(
      c.n + 1,
      c.s + 1,
      c.s || "d",
      c.on ? 1 : 2,
      c.l.length,
      [...c.l],
      c.l[0],
      c.l.includes("a"),
      t(() => c.l.map((x) => x)),
      c.o.k + 1,
      \`\${c.z}\`,
      c.z + "a",
      JSON.stringify({ z: c.z }),
    );
    for (const x of c.l) p(x);
    const {
      n,
      o: { k },
    } = c;
    p(n + k);
  `,
  "parsed JSON keeps its kinds under an annotation": `
    const on: boolean = JSON.parse("0");
    const ns: number[] = JSON.parse('["1",2]');
    p(
      on ? 1 : 0,
      ns.reduce((a, b) => a + b, 0),
      ns.map((x) => x + 1),
      ns[0] + 1,
      ns.at(0)! + 1,
      ns.join("|"),
    );
  `,
  "an any reaches a typed parameter": `
    function inc(n: number) {
      return n + 1;
    }
    const x: any = "1";
    p(inc(x), inc(2));
  `,
  "an any reaches a callback's parameter": `
    function each(f: (n: number) => number) {
      const x: any = "1";
      return f(x) + 1;
    }
    p(each((n) => n + 1));
  `,
  "an array of any is taken for an array of numbers": `
    const xs: any[] = ["1"];
    const ns: number[] = xs;
    p(ns[0] + 1);
  `,
  "an any is passed as an object, whole and spread": `
    interface O {
      w: number;
    }
    const make = (o: O) => o.w + 1;
    const raw: any = { w: "5" };
    p(make(raw), make({ ...raw }));
  `,
  "a record of unknown is cast by field and as a whole": `
    const r: Record<string, unknown> = { w: "5" };
    p((r.w as number) + 1, (r as { w: number }).w + 1);
  `,
  "an empty string under a literal type is falsy": `
    type M = "a" | "b";
    const m = "".trim() as M;
    p(m ? 1 : 2, m || "d");
  `,
  "a thrown string that is cast to Error has no message": `
    try {
      throw "s";
    } catch (e) {
      p(\`\${(e as Error).message}\`, (e as Error).message + "!");
    }
  `,
  "a Map holds the values of parsed JSON": `
    const m = new Map<string, number>(JSON.parse('[["a","1"]]'));
    p(m.get("a")! + 1);
    for (const [, v] of m) p(v + 1);
    m.forEach((v) => p(v + 1));
  `,
  "a constructor stores a field of an any": `
    class B {
      n: number;
      constructor(o: any) {
        this.n = o.n;
      }
      next() {
        return this.n + 1;
      }
    }
    p(new B({ n: "1" }).next());
  `,
  "typeof narrows an unknown": `
    function f(x: unknown) {
      return typeof x === "number" ? x + 1 : typeof x === "string" ? x.trim() : 0;
    }
    p(f(1), f(" a"));
  `,
  "a function typed any takes a property": `
    const f: any = () => 1;
    f.x = 2;
    p(f.x, f["x"], "x" in f);
  `,
  "string methods on an any convert their arguments": `
    const x: any = "abc";
    const u: any = undefined;
    const n: any = 1;
    p(
      x.includes(n),
      x.indexOf(u),
      x.repeat("2"),
      x.padStart("5", n),
      x.split(n),
      x.startsWith(u),
      x.concat(n, u),
      x.slice("1"),
      x.replace("b", n),
      x.at("1"),
      x.localeCompare(n),
      x.charAt(true),
      x.match(n),
      x.search("b"),
      x.replaceAll("b", u),
    );
  `,
  "array and number methods convert their positions": `
    const a: any = [1, 2, 3];
    const two: any = "2";
    p(
      a.join(0),
      a.slice(two),
      a.at("1"),
      a.flat("1"),
      a.fill(0, two),
      a.indexOf(0, "1"),
      a.splice("1", "1"),
      (1.234).toFixed([2] as any),
      (255).toString("16" as any),
      "abc".slice({ valueOf: () => 1 } as any),
      "abc".at("0x1" as any),
      "abc".slice(" 1 " as any),
      "abc".slice("-Infinity" as any),
    );
  `,
  "a symbol refuses conversion to text or a number": `
    const s: any = Symbol("a");
    p(
      t(() => \`\${s}\`),
      t(() => s + ""),
      String(s),
      t(() => [s].join()),
      t(() => s * 1),
      s.toString(),
      s.description,
      String(Symbol.iterator),
      t(() => "a".concat(s)),
    );
  `,
  "a fractional or negative index finds nothing": `
    const l = [1, 2];
    const i = 0.1 + 0.2;
    p(l[i], l[-1], l[1e-20], "ab"[1e-20], l[-1e-20], l[-0]);
  `,
});

describePrograms("what TypeScript would refuse, behind any", {
  "an error's constructor, keys and message of any kind": `
    const e: any = new Error("m");
    p(
      e.constructor === Error,
      e.constructor.name,
      \`\${e}\`,
      e instanceof Object,
      Object.keys(e),
      new Error(5 as any).message,
      new Error({} as any).message,
      new Error([1, 2] as any).message,
      new Error(1.5e21 as any).message,
    );
  `,
  "taking null apart throws": `
    const a: any = null;
    p(
      t(() => {
        const { x } = a;
        return x;
      }),
      t(() => {
        const {} = a;
        return 1;
      }),
      t(() => {
        const [] = a;
        return 1;
      }),
      t(() => [...a]),
      t(() => ({ ...a })),
      t(() => {
        for (const x of a) p(x);
      }),
      t(() => Object.keys(a)),
      t(() => "x" in a),
      t(() => a instanceof a),
    );
  `,
  "a primitive takes no store, call or new": `
    const n: any = 5;
    p(
      t(() => {
        n.x = 1;
        return n.x;
      }),
      t(() => {
        const { x } = n;
        return x;
      }),
      t(() => [...n]),
      t(() => "x" in n),
      t(() => n()),
      t(() => new n()),
      t(() => delete n.x),
    );
    const s: any = "ab";
    p(
      t(() => {
        s[0] = "x";
        return s;
      }),
      t(() => {
        s.x = 1;
      }),
      t(() => {
        const { len, format, length } = s;
        return [len, format, length];
      }),
    );
  `,
  "an array with a named property is still an array": `
    const a = [3, 1];
    const b: any = a;
    b.foo = 1;
    p(Object.keys(a), JSON.stringify(a), a.length, [...a], { ...a });
    const e: any = [];
    e.foo = 1;
    p(Array.isArray(e), JSON.stringify(e), e.length);
  `,
  "an empty array with a named property is still an array": `
    const e: string[] & { foo?: number } = [];
    e.foo = 1;
    p(Array.isArray(e), JSON.stringify(e));
    e.push("a");
    e.pop();
    p(Array.isArray(e));
  `,
  "operators convert objects, arrays and dates": `
    p(
      1 < ({} as any),
      ([2] as any) > 1,
      ("a" as any) * 1,
      ([] as any) + ([] as any),
      ({} as any) + 1,
      ("" as any) == 0,
      ([] as any) == false,
      ("1" as any) == true,
      (new Date(0) as any) - 1,
      +new Date(5),
      (new Date(0) as any) == new Date(0).toString(),
    );
  `,
  "a Map keeps keys of different kinds apart": `
    const m = new Map<unknown, number>([
      [1, 1],
      ["1", 2],
      [NaN, 3],
      [-0, 4],
      [undefined, 5],
      [1.0, 6],
      [2 ** 53, 7],
    ]);
    p(
      m.size,
      m.get(NaN),
      m.get(0),
      m.get(2 ** 53),
      Object.keys(m),
      JSON.stringify(m),
      { ...m },
      t(() => {
        (m as any).size = 1;
      }),
    );
  `,
  "a template's strings are frozen": `
    const tag = (s: TemplateStringsArray) => s;
    p(
      t(() => {
        (tag\`a\` as any)[0] = "b";
      }),
      Object.isFrozen(tag\`a\`),
    );
  `,
});

describePrograms("stores behind any", {
  "a property on an empty array leaves it an array": `
    const xs: any = [];
    xs.note = 1;
    const j = JSON.parse('{"a":[]}');
    j.a.k = 1;
    p(Array.isArray(xs), JSON.stringify(xs), JSON.stringify(j));
  `,
  "read-only members of builtins refuse a store, and their namesakes take one": `
    const r: any = /a/;
    const f: any = () => 1;
    const d: any = { size: 1, name: "" };
    d.size = 2;
    d.name += "x";
    p(
      d,
      t(() => {
        r.source = "b";
      }),
      t(() => {
        f.name = "b";
      }),
      t(() => {
        r.lastIndex = 1;
        return r.lastIndex;
      }),
    );
  `,
});

describePrograms("a builtin method on a value that is only cast to its type", {
  "a WeakMap that is cast to its own type works": `
    const weak = new WeakMap<object, number>() as unknown as WeakMap<object, number>;
    const key = {};
    weak.set(key, 1);
    p(weak.get(key));
  `,
  "an object that is cast to Map or Array keeps its own methods": `
    const map = { get: (key: string) => key + "!" } as unknown as Map<string, string>;
    const list = { map: () => 1 } as unknown as string[];
    p(map.get("a"), list.map(String));
  `,
  "parsed JSON has the methods of strings and numbers": `
    const text = JSON.parse('"a-b"') as string;
    const n = JSON.parse("255") as number;
    p(
      text.replace(/-/g, "+"),
      text.split(/-/),
      text.match(/b/)?.index,
      text.localeCompare("b"),
      n.toString(16),
      n.toFixed(1),
    );
  `,
});

describePrograms("the routes by which an any reaches typed code", {
  "five levels of arrays": `
    const a = JSON.parse('[[[[["1"]]]]]') as number[][][][][];
    p(a[0][0][0][0][0] + 1);
  `,
  "seven levels of fields": `
    interface A {
      a: { b: { c: { d: { e: { f: { n: number } } } } } };
    }
    const x = JSON.parse('{"a":{"b":{"c":{"d":{"e":{"f":{"n":"1"}}}}}}}') as A;
    p(x.a.b.c.d.e.f.n + 1);
  `,
  "a recursive generic type": `
    type J<T> = { v: T; next?: J<T[]> };
    const j = JSON.parse('{"v":"1"}') as J<number>;
    p(j.v + 1);
  `,
  "a generator's yield": `
    const raw: any = "1";
    function* g(): Generator<number> {
      yield raw;
    }
    p(g().next().value! + 1);
    for (const n of g()) p(n + 1);
    const [k] = g();
    p(k + 1);
  `,
  "a generic class": `
    const raw: any = "1";
    class B<T> {
      constructor(private v: T) {}
      get() {
        return this.v;
      }
    }
    p(new B<number>(raw).get() + 1);
  `,
  "a Set's members": `
    const raw: any = "1";
    const s = new Set<number>([raw]);
    s.forEach((n) => p(n + 1));
    p([...s][0] + 1, s.values().next().value! + 1);
    for (const [i, n] of [...s].entries()) p(n + i);
  `,
  "a Map's values": `
    const raw: any = "1";
    const m = new Map<string, number>();
    m.set("a", raw);
    p(m.get("a")! + 1, [...m.values()][0] + 1, Object.fromEntries(m).a + 1);
  `,
  "an assignment to an array pattern and then an object pattern": `
    const raw: any = "1";
    let n = 0;
    [n] = [raw];
    p(n + 1);
    ({ n } = { n: raw });
    p(n + 1);
  `,
  "an assignment to an object pattern": `
    const raw: any = "1";
    let n = 0;
    ({ n } = { n: raw });
    p(n + 1);
  `,
  "the variable of a for…of": `
    const raw: any = "1";
    let n = 0;
    for (n of [raw]) p(n + 1);
  `,
  "Function.prototype.call": `
    const raw: any = "1";
    const f = (n: number) => n + 1;
    p(f.call(undefined, raw));
  `,
  "Function.prototype.apply": `
    const raw: any = "1";
    const f = (n: number) => n + 1;
    p(f.apply(undefined, [raw]));
  `,
  "Function.prototype.bind": `
    const raw: any = "1";
    const f = (n: number) => n + 1;
    p(f.bind(undefined, raw)());
  `,
  "a named callback of map": `
    const raw: any = "1";
    const f = (n: number) => n + 1;
    p([raw].map(f));
  `,
  "a callback of a method on an any": `
    const raw: any = ["1"];
    const f = (n: number) => n + 1;
    p(
      raw.map(f),
      raw.map((n: number) => n + 1),
    );
  `,
  "a tagged template": `
    const raw: any = "1";
    const tag = (s: TemplateStringsArray, n: number) => n + 1;
    p(tag\`\${raw}\`);
  `,
  "a setter": `
    const raw: any = "1";
    class A {
      v = 0;
      set n(x: number) {
        this.v = x + 1;
      }
    }
    const a = new A();
    a.n = raw;
    p(a.v);
  `,
  "an explicit and an implicit super call": `
    const raw: any = "1";
    class A {
      v: number;
      constructor(n: number) {
        this.v = n + 1;
      }
    }
    class B extends A {
      constructor() {
        super(raw);
      }
    }
    class C extends A {}
    p(new B().v, new C(raw).v);
  `,
  "Object.assign": `
    const o = { n: 1 };
    Object.assign(o, JSON.parse('{"n":"1"}'));
    p(o.n + 1);
  `,
  "a store through an alias": `
    const o = { n: 1 };
    const alias: any = o;
    alias.n = "1";
    p(o.n + 1);
  `,
  "a store with a computed key": `
    const o = { n: 1 };
    const set = (x: any, k: string, v: unknown) => {
      x[k] = v;
    };
    set(o, "n", "1");
    p(o.n + 1);
  `,
  "a push through a cast or a parameter": `
    const l = [1];
    (l as any).push("1");
    p(l[1] + 1);
    const m = [1];
    const add = (x: any) => x.push("1");
    add(m);
    p(m[1] + 1);
  `,
  "a generic function that casts": `
    function id<T>(x: unknown): T {
      return x as T;
    }
    p(id<number>("1") + 1, id<{ n: number }>({ n: "1" }).n + 1);
  `,
  "an overload": `
    function ov(x: string): number;
    function ov(x: any): any {
      return x;
    }
    p(ov("1") + 1);
  `,
  "a caught value": `
    try {
      throw "1";
    } catch (e: any) {
      const n: number = e;
      p(n + 1);
    }
  `,
  "rest and destructured parameters": `
    const raw: any = "1";
    const f = (...ns: number[]) => ns[0] + 1;
    p(f(raw), f(...[raw]));
    const g = ({ n }: { n: number }) => n + 1;
    p(g({ n: raw }));
  `,
  "a tuple, a spread and a mapped type": `
    const raw: any = "1";
    const t2: [number, string] = [raw, ""];
    const o = { ...{ n: raw as number } };
    p(t2[0] + 1, o.n + 1, Object.values(o)[0] + 1, structured(o));
    function structured(x: Readonly<Partial<{ n: number }>>) {
      return x.n! + 1;
    }
  `,
  "a function that is cast to another signature": `
    const f: (n: number) => number = ((s: string) => s + 1) as any;
    p(f(1));
  `,
});
