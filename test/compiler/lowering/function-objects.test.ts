import { describePrograms } from "../../helpers/programs.js";

describePrograms("the identity of functions", {
  "each evaluation makes a new one": `
    const make = () => () => 1;
    p(make() === make());
    const fs = [1, 2].map(() => () => 0);
    p(new Set(fs).size);
  `,
  "each has its own properties": `
    function mk() {
      function g() {
        return g2();
      }
      function g2() {
        return 1;
      }
      g.n = 0;
      return g;
    }
    const a = mk(),
      b = mk();
    a.n++;
    p(a.n, b.n, a());
  `,
  "a listener is removed by it": `
    class E {
      l: (() => void)[] = [];
      on() {
        const f = () => {};
        this.l.push(f);
        return () => {
          this.l = this.l.filter((x) => x !== f);
        };
      }
    }
    const e = new E();
    const off = e.on();
    e.on();
    off();
    p(e.l.length);
  `,
});

describePrograms("the name and length of functions", {
  "each kind of function has Node's": `
    function f(a: number, b = 1) {
      return a + b;
    }
    const g = (a: number, b: number, ...c: number[]) => 1;
    const o = {
      m(x: number) {
        return this;
      },
      k: function () {},
      "a-b": () => 1,
    };
    class A {
      m(a: 1, b?: 2) {}
      static s() {}
      f = () => 1;
    }
    let h;
    h = () => 1;
    p(
      [
        f,
        g,
        o.m,
        o.k,
        o["a-b"],
        new A().m,
        A.s,
        new A().f,
        h,
        () => 1,
        function z() {},
        f.bind(null, 1),
        Math.max,
        parseInt,
        Math.abs,
        String,
        Object.keys,
      ].map((x: Function) => x.name + x.length),
      A.name,
      Object.keys(f),
    );
  `,
  "a curried function reads the length": `
    const curry = (f: (...a: any[]) => any) => {
      const go = (...a: any[]): any => (a.length >= f.length ? f(...a) : (...b: any[]) => go(...a, ...b));
      return go;
    };
    p(curry((a, b, c) => a + b + c)(1)(2)(3));
  `,
  "an any and a pattern read them": `
    const d = (x: any) => (typeof x === "function" ? x.name : x.length);
    function foo() {}
    p(d(foo), d([1]));
    const o: any = { bar(a: 1) {} };
    p(o.bar.name, o.bar.length);
    const { name, length } = foo;
    p(name, length);
  `,
  "a class has its constructor's length": `
    class A {
      constructor(a: number, b: number) {}
    }
    const c: any = A;
    p(c.name, c.length, A.length);
  `,
});

describePrograms("the name and length of builtins", {
  "they are Node's": `
    p(Object.keys.length, Object.hasOwn.name, Math.max.name);
  `,
});

describePrograms("classes as objects", {
  "a class lists its static fields only": `
    class A {
      static x = 1;
      static m() {}
      y = 2;
    }
    p(Object.keys(A), Object.entries(new A()), JSON.stringify(A), typeof A, A instanceof Function, { ...A });
  `,
  "an instance shows none of the runtime's keys": `
    class A {
      x = 1;
      m() {}
    }
    const a: any = new A();
    for (const k of ["__index", "__construct", "#empty", "m", "x", "constructor"]) p(k in a, typeof a[k]);
  `,
  "a key named like a metamethod is an ordinary key": `
    const o: Record<string, (x: number) => number> = { __index: (x) => x, f: (x) => x + 1 };
    for (const k of ["f"]) {
      const g = o[k];
      p(g(1), o[k](2));
    }
  `,
  "`in` tests for a private field": `
    class A {
      #x = 1;
      static has(o: any) {
        return #x in o;
      }
      static get(o: any) {
        return o.#x;
      }
      #u?: number;
      static hu(o: any) {
        return #u in o;
      }
    }
    p(
      A.has(new A()),
      A.has({}),
      t(() => A.get({})),
      A.hu(new A()),
      A.hu({}),
    );
  `,
});

describePrograms("classes and builtins that pass through any", {
  "a class that is kept in a field can be constructed": `
    class Inner {}
    class Outer {
      static Inner = Inner;
      Kept = Inner;
      m() {}
    }
    const o: any = new Outer();
    const O: any = Outer;
    p(new o.Kept() instanceof Inner, new O.Inner() instanceof Inner);
  `,
  "instanceof takes a class from a parameter": `
    const is = (value: unknown, owner: Function) => value instanceof owner;
    class A {}
    p(is(new A(), A), is([], Array), is({}, A));
  `,
  "Number works as a callback from a field": `
    const schema: any = { type: Number, items: ["1"] };
    p(schema.items.map(schema.type), [...schema.items.keys()], "items" in schema, schema.constructor === Object);
  `,
  "an inherited method in a sum gives NaN": `
    const sizes: Record<string, number> = { a: 1 };
    p(["a", "valueOf", "a"].reduce((sum, word) => sum * 1 + (sizes[word] ?? 0), 0));
  `,
  "Number and String are called by a computed key": `
    const types: any = { n: Number, s: String };
    for (const key of ["n", "s"]) p(types[key]("1"), key in types);
  `,
  "a length and a field's key are converted": `
    const list = [1, 2, 3];
    list.length = "2" as any;
    class A {
      ["c" + 1] = 2;
    }
    p(list, new A());
  `,
});
