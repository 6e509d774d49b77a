import fc from "fast-check";
import type { CaseOptions, Cases } from "../../helpers/differential.js";
import { describePrograms } from "../../helpers/programs.js";
import { routes } from "./routes.js";

/** Each program passes the type checker, though some value in it is not of its type. */
function describeWellTyped(title: string, programs: Cases, options: CaseOptions = {}): void {
  describePrograms(title, programs, { ...options, checksTypes: true });
}

describeWellTyped("a type guard that is wrong", {
  "it is always true": `
    const isN = (x: unknown): x is number => true;
    const v: unknown = "1";
    if (isN(v)) p(v + 1);
  `,
  "it takes numeric text for a number": `
    function isN(x: string | number): x is number {
      return !isNaN(Number(x));
    }
    function f(v: string | number) {
      return isN(v) ? v + 1 : v + "!";
    }
    p(f("1"), f(2), f("a"));
  `,
  "it rejects some strings": `
    function isS(x: string | number): x is string {
      return typeof x === "string" && x.length > 1;
    }
    function f(v: string | number) {
      return isS(v) ? v.length : v + 1;
    }
    p(f("1"), f(2), f("ab"));
  `,
  "it mixes up a string and undefined": `
    function isS(x: string | undefined): x is string {
      return x !== "a";
    }
    function f(v: string | undefined) {
      return isS(v) ? \`\${v}\` : \`\${v}\` + (v ? 1 : 0);
    }
    p(f("a"), f(undefined));
  `,
  "it is an assertion that checks nothing": `
    function ok(x: unknown): asserts x is number {}
    function f(v: unknown) {
      ok(v);
      return v + 1;
    }
    p(f("1"));
  `,
  "it asserts a condition and never throws": `
    function ok(x: unknown): asserts x {}
    function f(v: string | number | undefined) {
      ok(typeof v === "number");
      return v + 1;
    }
    p(f("1"), f(undefined));
  `,
  "it is the callback of filter, find and every": `
    const xs: (string | number)[] = ["1", 2];
    p(
      xs.filter((x): x is number => true).map((x) => x + 1),
      xs.find((x): x is number => true)! + 1,
    );
    if (xs.every((x): x is number => true)) p(xs[0] + 1);
  `,
  "it vouches for the fields of parsed JSON": `
    interface C {
      n: number;
      s: string;
    }
    const isC = (x: unknown): x is C => typeof x === "object" && x !== null;
    const v: unknown = JSON.parse('{"n":"1"}');
    if (isC(v)) p(v.n + 1, \`\${v.s}\`);
  `,
  "it checks one key of an interface": `
    interface C {
      n: number;
      s: string;
    }
    const isC = (x: object): x is C => "n" in x;
    const v: object = { n: "1" };
    if (isC(v)) p(v.n + 1, \`\${v.s}\`);
  `,
  "it narrows a field": `
    const o: { v: string | number } = { v: "1" };
    const isN = (x: unknown): x is number => true;
    if (isN(o.v)) p(o.v + 1);
  `,
  "it vouches for an array's elements": `
    const isNs = (x: unknown): x is number[] => Array.isArray(x);
    const v: unknown = ["1"];
    if (isNs(v))
      p(
        v[0] + 1,
        v.map((x) => x + 1),
      );
  `,
  "it narrows this": `
    class B {
      v: string | number = "1";
      isN(): this is { v: number } {
        return true;
      }
    }
    const b = new B();
    if (b.isN()) p(b.v + 1);
  `,
  "instanceof fails for an object of the class's shape": `
    class P {
      x = 1;
    }
    const o: P = { x: 1 };
    function f(v: P | string) {
      return v instanceof P ? 1 : \`\${v}\` + v.length;
    }
    p(f(o));
  `,
  "Array.isArray meets a readonly array": `
    function f(v: readonly string[] | string) {
      return Array.isArray(v) ? "a" : \`\${v}\`;
    }
    p(f(["a", "b"]), f("x"));
  `,
  "a discriminant belies its value": `
    type U = { k: "n"; v: number } | { k: "s"; v: string };
    const u: U = JSON.parse('{"k":"n","v":"1"}');
    if (u.k === "n") p(u.v + 1);
  `,
});

describeWellTyped("a callback that gets other arguments than it declares", {
  "a replacer's parameters are mistyped": `
    p(
      "ab".replace(/b/, (m: string, o: string) => o + 1),
      "ab".replace(/(b)/, (m: string, g: number) => String(g + 1)),
      "ab".replace("b", (m, o: string, s: number) => o + o + (s + 1)),
    );
  `,
  "a replacer gets the offset in place of a group": `
    const f = (m: string, a: string, b: string) => a + b + (b ? "t" : "f");
    p("ab".replace(/(a)/, f), "ab".replace(new RegExp("(a)"), f));
  `,
  "a replacer's rest parameter holds the offset": `
    p("ab".replace(/(a)/, (m: string, ...r: string[]) => String(r[1] + r[1])));
  `,
  "an interface's method takes a narrower type": `
    interface I {
      f(x: string | number): unknown;
    }
    const i: I = {
      f(x: number) {
        return x + 1;
      },
    };
    p(i.f("1"));
  `,
  "an overriding method takes a narrower type": `
    class A {
      f(x: string | number): unknown {
        return 0;
      }
    }
    class B extends A {
      override f(x: number) {
        return x + 1;
      }
    }
    const a: A = new B();
    p(a.f("1"));
  `,
  "an overload promises another result": `
    function f(x: string): number;
    function f(x: string): string | number {
      return x;
    }
    p(f("1") + 1);
  `,
  "an overload admits another argument": `
    function f(x: string): unknown;
    function f(x: number): unknown;
    function f(x: string | number) {
      return x;
    }
    p(f(1));
  `,
  "a void function returns a value": `
    const f: () => void = () => 5;
    const r: unknown = f();
    p(r, \`\${f()}\`);
  `,
  "an optional parameter gets an argument of another type": `
    const f: (a: number) => unknown = (a: number, b?: number) => b! + 1;
    const g: (a: number, b: string) => unknown = f;
    p(g(1, "1"));
  `,
  "map's index reaches an optional string": `
    const h = (a: string, b?: string) => b! + b!;
    const f: (a: string) => unknown = h;
    p(["a", "b"].map(f));
  `,
  "a spread supplies too few arguments": `
    const a: number[] = [];
    p(\`\${Math.max(...a)}\`);
    const f = (x: number, y: number) => \`\${y}\`;
    p(f(...([1] as unknown as [number, number])));
  `,
});

describeWellTyped("a store through a wider type", {
  "a push to an array": `
    const ns: number[] = [1];
    const w: (string | number)[] = ns;
    w.push("1");
    p(ns[1] + 1);
  `,
  "a parameter of unknown elements": `
    const ns: number[] = [1];
    function add(w: unknown[]) {
      w[0] = "1";
    }
    add(ns);
    p(ns[0] + 1);
  `,
  "a generic function": `
    const ns: number[] = [1];
    function add<T>(w: T[], v: T) {
      w.push(v);
    }
    add<string | number>(ns, "1");
    p(ns[1] + 1);
  `,
  "an object's field": `
    const o = { v: 1 };
    const w: { v: string | number } = o;
    w.v = "1";
    p(o.v + 1);
  `,
  "a field that is set to undefined": `
    const o = { v: 1 };
    function clear(w: { v?: number }) {
      w.v = undefined;
    }
    clear(o);
    p(o.v + 1, \`\${o.v}\`);
  `,
  "a field that is deleted": `
    const o = { v: 1 };
    function clear(w: { v?: number }) {
      delete w.v;
    }
    clear(o);
    p(o.v + 1, \`\${o.v}\`);
  `,
  "a record with a literal key": `
    const o = { v: 1 };
    const w: Record<string, unknown> = o;
    w["v"] = "1";
    p(o.v + 1);
  `,
  "a record with a computed key": `
    const o = { v: 1 };
    const w: Record<string, unknown> = o;
    const k: string = "v";
    w[k] = "1";
    p(o.v + 1);
  `,
  "a Map": `
    const m = new Map<string, number>();
    const w: Map<string, string | number> = m;
    w.set("a", "1");
    p(m.get("a")! + 1);
    for (const [k, v] of m) p(v + 1);
  `,
  "a Set": `
    const m = new Set<number>();
    const w: Set<string | number> = m;
    w.add("1");
    for (const v of m) p(v + 1);
  `,
  "Object.assign": `
    const o = { v: 1 };
    Object.assign(o, { v: "1" });
    p(o.v + 1);
  `,
  "a tuple that is reversed": `
    const u: [number, string] = [1, "a"];
    u.reverse();
    p(u[0] + 1, u[1] + 1);
  `,
  "a tuple that is shifted": `
    const u: [number, string] = [1, "a"];
    u.shift();
    p(u[0] + 1, \`\${u[1]}\`);
  `,
  "a tuple that is seen as an array": `
    const u: [number, string] = [1, "2"];
    const w: (string | number)[] = u;
    w[0] = "5";
    const [a] = u;
    p(a + 1);
  `,
  "a field that a subclass declares narrower": `
    class A {
      v: string | number = 1;
      set() {
        this.v = "1";
      }
    }
    class B extends A {
      declare v: number;
      g() {
        return this.v + 1;
      }
    }
    const b = new B();
    b.set();
    p(b.g());
  `,
  "a computed key in a literal": `
    const k = "a" as string;
    const o = { a: 1, [k]: "1" };
    p(o.a + 1);
  `,
  "a generic setter with a union of keys": `
    function set<T, K extends keyof T>(o: T, k: K, v: T[K]) {
      o[k] = v;
    }
    const o = { a: 1, b: "x" };
    set(o, "a" as "a" | "b", "1");
    p(o.a + 1);
  `,
  "a setter that takes more than its getter gives": `
    const o = {
      get v(): number {
        return (this as any)._v;
      },
      set v(x: string | number) {
        (this as any)._v = x;
      },
    };
    o.v = "1";
    p(o.v + 1);
  `,
  "Object.assign of an undefined field": `
    const o = { a: "x" };
    const u: { a?: string } = { a: undefined };
    Object.assign(o, u);
    p(o.a + "y");
  `,
  "an error's message": `
    class E extends Error {
      constructor() {
        super();
        (this as any).message = 5;
      }
    }
    p(new E().message + 1);
  `,
});

describeWellTyped("a key that a type leaves out", {
  "it overrides a key in a spread": `
    const x = { a: "1", b: 2 };
    const y: { b: number } = x;
    const z = { a: 1, ...y };
    p(z.a + 1);
  `,
  "Object.values and Object.entries list it": `
    const x = { a: "1", b: 2 };
    const y: { b: number } = x;
    p(
      Object.values(y).map((v) => v + 1),
      Object.entries(y).map(([k, v]) => v + 1),
    );
  `,
  "a record and for…in reach it": `
    const x = { a: "1", b: 2 };
    const y: { b: number } = x;
    const r: Record<string, number> = y;
    p(r["a"] + 1);
    for (const k in y) p(y[k as "b"] + 1);
  `,
  "an optional key of another type reaches it": `
    const x = { a: "1", b: 2 };
    const y: { b: number } = x;
    const z: { a?: number; b: number } = y;
    p(z.a! + 1);
  `,
  "`in` finds it": `
    const x = { a: "1", b: 2 };
    const y: { b: number } | { a: number } = x as { b: number };
    const f = (y: { b: number } | { a: number }) => ("a" in y ? y.a + 1 : 0);
    p(f(x));
  `,
  "a spread of an empty type copies it": `
    const o = Object.fromEntries([["a", "1"]] as [string, string][]);
    const z: { a?: number } = { ...({} as {}), ...(o as {}) };
    p(z.a! + 1);
  `,
  "an enum has no name for a number": `
    enum E {
      A,
    }
    const s = E[5];
    p(\`\${s}\`, s + "x");
  `,
  "a Partial spreads undefined over it": `
    const o = { a: 1 };
    const u: Partial<typeof o> = { a: undefined };
    const z = { ...o, ...u };
    p(z.a + 1, \`\${z.a}\`);
  `,
});

describeWellTyped("a narrowed type that is out of date", {
  "an alias changes the field": `
    const o: { v: string | number } = { v: 1 };
    const q = o;
    if (typeof o.v === "number") {
      q.v = "1";
      p(o.v + 1);
    }
  `,
  "a call changes the field": `
    const o: { v: string | number } = { v: 1 };
    function g() {
      o.v = "1";
    }
    if (typeof o.v === "number") {
      g();
      p(o.v + 1);
    }
  `,
  "unshift moves the element": `
    const a: (string | number)[] = [1];
    if (typeof a[0] === "number") {
      a.unshift("1");
      p(a[0] + 1);
    }
  `,
  "a getter gives another kind the second time": `
    let n = 0;
    const o = {
      get v(): string | number {
        return n++ ? "1" : 1;
      },
    };
    if (typeof o.v === "number") p(o.v + 1);
  `,
  "a call changes the variable": `
    let v: string | number[] = [1];
    function g() {
      v = "abc";
    }
    g();
    p(v.length, v.indexOf(1 as never));
  `,
});

describeWellTyped("a field that is read before it is set", {
  "the constructor calls a method first": `
    class A {
      v: number;
      constructor() {
        this.g();
        this.v = 1;
      }
      g() {
        p(\`\${this.v}\`, this.v + 1);
      }
    }
    new A();
  `,
  "the base constructor calls an override": `
    class A {
      constructor() {
        this.g();
      }
      g() {}
    }
    class B extends A {
      s = "a";
      override g() {
        p(\`\${this.s}\`, this.s + "x");
      }
    }
    new B();
  `,
});

describeWellTyped("a primitive where an object is expected", {
  "a string has a length and may be falsy": `
    const o: { length: number } = "abc";
    p(o.length, \`\${o}\`, o ? 1 : 0);
    const e: { length: number } = "";
    p(e ? 1 : 0, typeof e);
  `,
  "a number has toString and may be falsy": `
    const o: { toString(): string } = 0;
    p(o ? 1 : 0, o.toString(), \`\${o}\`);
    const q: Object = "";
    p(q || "d");
  `,
  "a string is iterable and may be falsy": `
    const it: Iterable<string> = "";
    p(it ? 1 : 0, [...it], it || "x");
  `,
  "a generic function casts one": `
    function get<T>(x: unknown): T {
      return x as T;
    }
    p(get<number>("1") + 1, get<{ n: number }>({ n: "1" }).n + 1);
  `,
  "a thrown value is cast to Error": `
    try {
      throw { message: 5 };
    } catch (e) {
      p((e as Error).message + 1);
    }
    try {
      throw "s";
    } catch (e) {
      p(\`\${(e as Error).message}\`, "a" + (e as Error).message);
    }
  `,
});

describeWellTyped("a test that does not rule out what TypeScript takes it to", {
  "a discriminant is cast": `
    type U = { k: "n"; v: number } | { k: "s"; v: string };
    const f = (u: U) => (u.k === "n" ? u.v + 1 : u.v + u.v);
    p(f({ k: "s" as any as "n", v: 1 }));
  `,
  "a discriminant is changed through a wider type": `
    type U = { k: "n"; v: number } | { k: "s"; v: string };
    const f = (u: U) => (u.k === "n" ? u.v + 1 : u.v + u.v);
    const a = { k: "n" as const, v: 1 };
    const w: { k: string } = a;
    w.k = "s";
    p(f(a));
  `,
  "a guard on the discriminant is wrong": `
    type U = { k: "n"; v: number } | { k: "s"; v: string };
    const isN = (k: string): k is "n" => true;
    const f = (u: U) => (isN(u.k) ? u.v : 0);
    const g = (u: U) => {
      if (isN(u.k)) {
        const x = u.v;
        return \`\${x}\`;
      }
    };
    p(f({ k: "s", v: "1" }), g({ k: "s", v: "1" }));
  `,
  "an exhaustive switch meets another value": `
    function f(k: "a" | "b"): string {
      switch (k) {
        case "a":
          return "x";
        case "b":
          return "y";
      }
    }
    p(f("z" as "a") + "!");
  `,
  "typeof leaves a third kind for a closure": `
    function f(v: string | number) {
      if (typeof v === "string") return 0;
      const g = () => v + 1;
      return g();
    }
    p(f(1), f(true as any));
  `,
  "a generator assigns the variable": `
    let v: string | number = 1;
    const it = (function* () {
      v = "1";
      yield 0;
    })();
    for (const _ of it) p(v + 1);
  `,
  "a method assigns the field": `
    class A {
      v: string | number = 1;
      m() {
        if (typeof this.v === "number") {
          this.n();
          return this.v + 1;
        }
      }
      n() {
        this.v = "1";
      }
    }
    p(new A().m());
  `,
  "Object.assign changes a record's entry": `
    const r: Record<string, string | number> = { a: 1 };
    const k = "a";
    if (typeof r[k] === "number") {
      Object.assign(r, { a: "1" });
      p(r[k] + 1);
    }
  `,
  "a literal key changes a computed entry": `
    function f(r: Record<string, string | number>, k: string) {
      if (typeof r[k] === "number") {
        r["a"] = "1";
        p(r[k] + 1);
      }
    }
    f({ a: 1 }, "a");
  `,
});

describeWellTyped("a value that a cast, a generic or a builtin hands on", {
  "split is cast to a pair": `
    const [a, b] = "x".split("=") as [string, string];
    p(
      a + b,
      \`\${b}\`,
      t(() => b.length),
    );
  `,
  "strings are cast to numbers": `
    const xs = "1,2".split(",") as unknown[] as number[];
    p(
      xs[0] + 1,
      xs.map((x) => x + 1),
    );
  `,
  "entries are cast the wrong way round": `
    const e = Object.entries({ a: 1 }) as unknown as [number, string][];
    p(e[0][0] + 1, e[0][1] + 1);
  `,
  "a group did not match": `
    const m = "ab".match(/(?<x>c)?/)!;
    const { x } = m.groups!;
    p(
      \`\${x}\`,
      x + "!",
      m.map((g) => g + "!"),
    );
    for (const [, g] of "a".matchAll(/(b)?a/g)) p(g + "!");
  `,
  "a generic function casts its argument": `
    function id<T>(x: T): T {
      return x;
    }
    function lie<T>(x: string | T): T {
      return x as T;
    }
    p(lie<number>("1") + 1, id(1) + 1);
  `,
  "a conditional type is cast": `
    function f<T extends string | number>(x: T): T extends string ? number : string {
      return x as never;
    }
    p(f("1") + 1);
  `,
  "keys are cast to one of them": `
    const o = { a: 1, b: "x" };
    for (const k of Object.keys(o) as "a"[]) p(o[k] + 1);
    (Object.keys(o) as Array<"a">).forEach((k) => p(o[k] + 1));
  `,
  "a static field is changed through this": `
    class A {
      static n = 1;
      static set() {
        (this as { n: unknown }).n = "1";
      }
    }
    class B extends A {}
    A.set();
    p(B.n + 1);
  `,
  "a default parameter copies a wrong argument": `
    const f = (a: number, b = a) => b + 1;
    const g: (...x: never[]) => unknown = f;
    p((g as (s: string) => unknown)("1"));
  `,
  "a getter returns parsed JSON": `
    const o: { readonly n: number } = {
      get n() {
        return JSON.parse('"1"');
      },
    };
    const { n } = o;
    p(n + 1);
  `,
  "a filter's guard lets a string into a sum": `
    let s = 0;
    for (const v of [1, "1"].filter((x): x is number => !!x)) s += v;
    p(s, s + 1);
  `,
  "reduce starts from a string": `
    const ws = ["a"];
    const n = ws.map((w) => w.length).reduce((a, b) => a + b, "" as unknown as number);
    p(n + 1);
  `,
  "an array or a tuple is emptied": `
    const a = [1, 2];
    a.length = 0;
    const [x] = a;
    p(
      x + 1,
      a.reduce((m, v) => m + v, 0),
    );
    const u: [number] = [1];
    u.pop();
    p(u[0] + 1);
  `,
  "yield gets no value": `
    function* g() {
      const x: number = yield 1;
      p(x + 1);
    }
    const it = g();
    it.next();
    it.next();
  `,
  "call passes another this": `
    const o = {
      f(this: { n: number }) {
        return this.n + 1;
      },
      n: 1,
    };
    p(o.f.call({ n: "1" } as any));
  `,
  "map gives a fractional index": `
    const k = [0.5].map((x) => x)[0];
    p([1, 2][k], [1, 2][[1].map(Math.sqrt)[0] / 3], [1, 2][["1e-20"].map(Number)[0]]);
  `,
  "a borrowed splice returns an array": `
    const o: any = { length: 0, splice: Array.prototype.splice };
    const cut = o.splice(0, 0);
    cut.x = 1;
    p(Array.isArray(cut));
  `,
});

const follow = (bodies: string[], start: string) =>
  bodies.reduce((value, body) => `((x: T): T => { ${body} })(${value})`, start);
const carriesString = (bodies: string[]) =>
  `type T = number; const ns = [1]; const wide: unknown[] = ns; wide[0] = "1"; p(${follow(bodies, "ns[0]")} + 1);`;
const carriesArray = (bodies: string[]) =>
  `type T = (string | number)[]; const ns = [1]; ${follow(bodies, "ns")}.push("1"); p(ns[1] + 1);`;

const chains = fc.sample(fc.array(fc.constantFrom(...routes), { minLength: 2, maxLength: 4 }), {
  seed: 7,
  numRuns: 20,
});
const journeys = [...routes.map((route) => [route]), ...chains];
const byRoute = (program: (bodies: string[]) => string) =>
  Object.fromEntries(
    journeys.map((bodies, index) => [`${index + 1}: ${bodies.join(" → ").slice(0, 200)}`, program(bodies)]),
  );

describeWellTyped("a string that is typed number stays known on any route", byRoute(carriesString));
describeWellTyped("an array stays known on any route", byRoute(carriesArray));

const manyKeys = Array.from({ length: 6000 }, (_, index) => `k${index}: ${index}`).join(", ");

describeWellTyped("following values comes to an end", {
  "an object has 6,000 keys": `
    const table = { ${manyKeys} };
    p(table.k0 + 1);
  `,
  "a class extends itself in a loop": `
    let Sub = class {
      n = 1;
    };
    for (let i = 0; i < 3; i++) Sub = class extends Sub {};
    p(new Sub().n + 1);
  `,
  "a function is bound in a loop": `
    let f = (...ns: number[]) => ns.length;
    for (let i = 0; i < 3; i++) f = f.bind(undefined, i);
    p(f(1) + 1);
  `,
  "an array nests itself in a loop": `
    let all: unknown[] = [];
    for (let i = 0; i < 3; i++) all = [...new Map([[all, all]])].flat(2);
    p(all.length);
  `,
  "an object spreads itself in a loop": `
    let o: object = { n: 1 };
    for (let i = 0; i < 3; i++) o = { ...o, up: o };
    p(o);
  `,
});

const crowd = (member: string) => `[${Array.from({ length: 200 }, () => member).join(", ")}]`;

describeWellTyped("a value among more than are told apart", {
  "an object is changed among 200 others": `
    const last = { n: 1 };
    const all: { n: unknown }[] = [...${crowd("{ n: 0 }")}, last];
    for (const one of all) one.n = "1";
    p(last.n + 1);
  `,
  "a wrong field follows 200 right ones": `
    const all = [...${crowd("{ n: 0 }")}, { ...({ n: "1" } as unknown as { n: number }) }];
    p(all.map((one) => one.n + 1).pop());
  `,
  "an array is changed among 200 others": `
    const last = [1];
    const all: unknown[][] = [...${crowd("[0]")}, last];
    for (const one of all) one.push("1");
    p(last[1] + 1);
  `,
  "a function is called among 200 others": `
    const all = [...${crowd("() => 0")}, (n: number) => n + 1];
    p(all.map((one) => one("1" as never)).pop());
  `,
});
