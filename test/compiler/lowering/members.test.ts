import { describeLikeNode } from "../../helpers/differential.js";

describeLikeNode("accessors", {
  "an object's are called by stores, spreads and JSON": `
    const o = {
      n: 1,
      get twice() {
        return this.n * 2;
      },
      set twice(v: number) {
        this.n = v / 2;
      },
    };
    o.twice = 10;
    o.twice += 2;
    return [o.n, o.twice, { ...o }, JSON.stringify(o), Object.keys(o)];
  `,
  "a getter reads a closure's variable": `
    const make = () => {
      let n = 0;
      return {
        get n() {
          return n;
        },
        add() {
          n++;
        },
      };
    };
    const c = make();
    c.add();
    const { n } = c;
    return [c.n, n, "n" in c];
  `,
  "static ones are inherited": `
    class A {
      static items = [1];
      static get size() {
        return this.items.length;
      }
      static set size(n: number) {
        this.items.length = n;
      }
      static m() {
        return 1;
      }
    }
    class B extends A {
      static items = [1, 2];
      static get z() {
        return 9;
      }
    }
    A.size = 0;
    return [A.size, B.size, B.z, B.m(), new B() instanceof A];
  `,
  "a class's are called by ++, ||= and Object.assign": `
    class T {
      private _v = 0;
      get v() {
        return this._v;
      }
      set v(n) {
        if (n < 0) throw new RangeError("neg");
        this._v = n;
      }
      get f() {
        return (n: number) => n + this._v;
      }
    }
    const t = new T();
    t.v++;
    t.v ||= 4;
    Object.assign(t, { v: 7 });
    const a: any = t;
    return [t.v, t.f(1), a.f(1), "v" in t, Object.keys(t), JSON.stringify(t)];
  `,
});

describeLikeNode("methods as values", {
  "an interface's method may be a class's or an arrow function": `
    interface Fmt {
      format(s: string): string;
    }
    class Up implements Fmt {
      p = "!";
      format(s: string) {
        return s.toUpperCase();
      }
    }
    const f: Fmt = new Up();
    const lit: Fmt = { format: (s) => s + "?" };
    const { format } = f;
    return [
      ["a"].map(f.format),
      ["a"].map(lit.format),
      format("b"),
      f.format.call(f, "c"),
      f.format.bind(f)("d"),
      f.format?.("e"),
    ];
  `,
  "one is chosen by a computed name": `
    class V {
      visitA(n: number) {
        return n + this.k;
      }
      visitB(n: number) {
        return n * this.k;
      }
      k = 3;
      run(t: "A" | "B") {
        return this[\`visit\${t}\`](2);
      }
      via(t: "visitA" | "visitB") {
        const m = this[t];
        return m.call(this, 4);
      }
    }
    return [new V().run("A"), new V().run("B"), new V().via("visitB")];
  `,
  "one is bound in the constructor": `
    class C {
      n = 0;
      constructor() {
        this.inc = this.inc.bind(this);
      }
      inc() {
        return ++this.n;
      }
    }
    const c = new C();
    const f = c.inc;
    f();
    c.inc();
    return c.n;
  `,
  "a Set and an array fit an interface": `
    interface Has {
      has(k: string): boolean;
    }
    interface Pushy {
      push(x: number): unknown;
    }
    const h: Has = new Set(["a"]);
    const l: number[] = [];
    const p: Pushy = l;
    p.push(1);
    return [h.has("a"), l];
  `,
  "builtins fit a structural type": `
    const t = (p: { test(s: string): boolean }) => p.test("a");
    const len = (x: { length: number }) => x.length;
    const str = (x: { toString(): string }) => x.toString();
    return [t(/a/), t({ test: () => false }), len("é"), len([1]), str(5), str([1, 2]), str("s")];
  `,
});

describeLikeNode("functions and classes as objects", {
  "a function holds properties": `
    function f() {
      return ++f.calls;
    }
    f.calls = 0;
    f();
    const g = Object.assign((x: number) => x + 1, { label: "g", twice: (x: number) => x * 2 });
    const h = () => 1;
    h.cache = new Map<string, number>();
    h.cache.set("a", 1);
    return [f.calls, g(1), g.label, g.twice(2), h.cache.size];
  `,
  "an error's subclass uses new.target": `
    class E1 extends Error {
      constructor(m: string) {
        super(m);
        Object.setPrototypeOf(this, new.target.prototype);
        this.name = new.target.name;
      }
    }
    class E2 extends E1 {}
    const e = new E2("x");
    return [e.name, e instanceof E1, \`\${e}\`];
  `,
  "an abstract class counts and prints its instances": `
    abstract class S {
      abstract area(): number;
      static count = 0;
      constructor() {
        S.count++;
      }
      toString() {
        return \`\${this.constructor.name}(\${this.area()})\`;
      }
    }
    class Q extends S {
      constructor(private w = 2) {
        super();
      }
      area() {
        return this.w ** 2;
      }
    }
    return [\`\${new Q()}\`, [new Q(3), new Q(1)].join(), "" + new Q(), S.count, typeof Q];
  `,
  "valueOf, toString and toJSON each serve their conversion": `
    class Money {
      constructor(public v: number) {}
      valueOf() {
        return this.v;
      }
      toString() {
        return "M";
      }
      toJSON() {
        return { m: this.v };
      }
    }
    const m = new Money(2);
    return [+m, \`\${m}\`, "" + m, m > new Money(1), JSON.stringify([m])];
  `,
  "Object.prototype.toString names each kind": `
    [[], {}, "", 1, true, new Date(0), /a/, new Map(), new Error(), () => 1, undefined].map((v) =>
      Object.prototype.toString.call(v),
    )
  `,
  "functions are destructured from Math and Object": `
    const { floor, max } = Math;
    const { keys } = Object;
    return [floor(1.5), max(1, 2), keys({ a: 1 })];
  `,
  "a value typed Function is called": `
    const wrap = (f: Function, ...a: unknown[]) => f(...a);
    const c: Function = (a: number) => a;
    return [
      wrap((a: number, b: number) => a + b, 1, 2),
      c.call(null, 1),
      c.apply(null, [2]),
      c instanceof Function,
    ];
  `,
});

describeLikeNode("closing iterators", {
  "break, a pattern and return run a generator's finally": `
    const log: string[] = [];
    function* g() {
      try {
        yield 1;
        yield 2;
      } finally {
        log.push("f");
      }
    }
    for (const x of g()) {
      log.push(\`\${x}\`);
      break;
    }
    const [a] = g();
    log.push(...[...g()].map(String));
    const f = () => {
      for (const x of g()) return x;
    };
    return [log, a, f(), log.length];
  `,
  "a generator is finished after break": `
    function* g() {
      yield 1;
      yield 2;
      yield 3;
    }
    const it = g();
    for (const x of it) if (x === 1) break;
    return [...it];
  `,
  "endless generators are chained and left by labels": `
    function* nat() {
      for (let i = 0; ; i++) yield i;
    }
    function* take<T>(it: Iterable<T>, n: number) {
      if (n <= 0) return;
      for (const x of it) {
        yield x;
        if (--n === 0) return;
      }
    }
    function* map<T, U>(it: Iterable<T>, f: (x: T) => U) {
      for (const x of it) yield f(x);
    }
    const out: number[] = [];
    o: for (const a of [1, 2])
      for (const b of take(nat(), 5) as Iterable<number>) {
        if (b > a) continue o;
        if (b === 0) continue;
        out.push(b);
      }
    return [
      [
        ...take(
          map(nat(), (x) => x * x),
          4,
        ),
      ],
      out,
      [...take("ab", 5)],
      [...take([undefined, 1], 2)],
    ];
  `,
  "a throw closes nested generators from the inside": `
    const log: string[] = [];
    function* a() {
      try {
        yield 1;
      } finally {
        log.push("a");
      }
    }
    function* b() {
      try {
        yield* a();
      } finally {
        log.push("b");
      }
    }
    function* c() {
      yield* b();
      log.push("no");
    }
    function* d() {
      for (const x of c()) yield x;
    }
    try {
      for (const x of d()) throw x;
    } catch {
      log.push("c");
    }
    const it = a();
    it.next();
    return [log, it.return(5 as never), it.next().done];
  `,
});

describeLikeNode("names and order", {
  "variables may have the names of Lua's globals": `
    const string = "abc";
    const setmetatable = 1;
    const r = /b/g;
    return [/b/.test(string), string.replace(/b/g, "x"), r.exec(string)?.index, setmetatable];
  `,
  "the owner is evaluated before the value that replaces it": `
    interface N {
      kids: N[];
      v?: number;
    }
    const root: N = { kids: [] };
    let cur = root;
    const open = (): N => {
      cur = { kids: [] };
      return cur;
    };
    const num = () => {
      cur = { kids: [] };
      return 1;
    };
    const go = () => {
      cur.v = num();
    };
    go();
    let list: number[] = [];
    const first = list;
    const swap = () => {
      list = [];
      return 1;
    };
    list.push(swap());
    return [root, first, list];
  `,
  "keys may have the names of metamethods": `
    const d: Record<string, number> = {};
    for (const w of ["__index", "#step", "length", "1", "__len", "lastIndex", "prototype", "__concat", ""])
      d[w] = (d[w] || 0) + 1;
    return [Object.keys(d).sort(), d.length, Array.isArray(d)];
  `,
});

describeLikeNode("closing iterators of any type", {
  "a return from a loop works 1,000 levels deep": `
    class Tree {
      kids: Tree[] = [];
      *[Symbol.iterator]() {
        yield* this.kids;
      }
      depth(): number {
        for (const k of this) return k.depth() + 1;
        return 1;
      }
    }
    let top = new Tree();
    for (let i = 0; i < 1000; i++) {
      const n = new Tree();
      n.kids.push(top);
      top = n;
    }
    return top.depth();
  `,
  "a throw or a break closes one typed Iterable or any": `
    const log: string[] = [];
    function* g() {
      try {
        yield 1;
      } finally {
        log.push("closed");
      }
    }
    const fail = () => {
      throw 1;
    };
    const each = (it: Iterable<number>) => {
      for (const _ of it) fail();
    };
    try {
      each(g());
    } catch {
      log.push("caught");
    }
    for (const _ of g() as any) break;
    try {
      Array.from(g(), fail);
    } catch {
      log.push("from");
    }
    return log;
  `,
  "a builtin's error calls a hand-written return": `
    const log: string[] = [];
    const source: Iterable<number> = {
      [Symbol.iterator]: () => ({
        next: () => ({ value: 1, done: false }),
        return() {
          log.push("return");
          return { value: 0, done: true };
        },
      }),
    };
    try {
      for (const _ of source) JSON.parse("{");
    } catch {
      log.push("caught");
    }
    return log;
  `,
  "yield* closes the iterator that it was given": `
    function* nat() {
      for (let i = 0; ; i++) yield i;
    }
    function* wrap(it: Iterable<number>) {
      yield* it;
    }
    const inner = nat();
    for (const _ of wrap(inner)) break;
    return inner.next().done;
  `,
});

describeLikeNode("corners", {
  "a method of any receiver is called by a computed name": `
    const names: string[] = ["trim", "pop", "own"];
    const run = (x: any, k: string) => x[k]();
    return [
      run(" a", names[0]),
      run([1, 2], names[1]),
      run(
        {
          n: 3,
          own() {
            return this.n;
          },
        },
        names[2],
      ),
      run([() => 4], "0"),
      (["toUpperCase", "trimEnd"] as const).map((k) => "a "[k]()),
    ];
  `,
  "instanceof takes a builtin from a parameter": `
    const is = (x: unknown, C: Function) => x instanceof C;
    return [
      is([], Array),
      is({}, Array),
      is(new Map(), Map),
      is(/a/, RegExp),
      is("a", RegExp),
      is(new TypeError(), Error),
    ];
  `,
  "iterators name their kind": `
    function* g() {}
    return [\`\${new Set().keys()}\`, \`\${new Map().entries()}\`, \`\${[].values()}\`, \`\${g()}\`, \`\${"a".matchAll(/a/g)}\`];
  `,
  "an error lists the fields that override its own": `
    class E extends Error {
      override message = "field";
      constructor(public override cause: string) {
        super();
      }
    }
    return [Object.keys(new E("c")).sort(), Object.keys(new Error("m", { cause: 1 }))];
  `,
  "odd indexes are no elements, and join survives a cycle": `
    const a: number[] = [];
    a[NaN] = 1;
    a[1.5] = 2;
    a[1e10] = 3;
    a[-1] = 4;
    const c: unknown[] = [1];
    c.push(c, [c]);
    return [a.length, a[1.5], a[1e10], a[-1], c.join("-")];
  `,
  "a malformed escape has raw text only": `
    const tag = (s: TemplateStringsArray) => [s[0], s.raw[0], s.length];
    return [tag\`\\u\`, tag\`\\\\u\\x41\\0\`, { ...("é" as any) }, "toString" in Object.create(null)];
  `,
  "a primitive is refused by `in` and by a WeakSet": `
    return [() => "a" in ("s" as any), () => new WeakSet().add(1 as any)].map((f) => {
      try {
        return f();
      } catch (e) {
        return e;
      }
    });
  `,
  "a constant that is read too soon throws": `
    function f() {
      return v;
    }
    let early;
    try {
      early = f();
    } catch (e) {
      early = \`\${e}\`;
    }
    const v = 1;
    return [early, f()];
  `,
});
