import { describePrograms } from "../../helpers/programs.js";

describePrograms("a variable that is used before its declaration has run", {
  "a method reads a constant": `
    const o = {
      f() {
        return y;
      },
    };
    p(t(() => o.f()));
    const y = 1;
    p(o.f());
  `,
  "a closure reads a variable, on each call of its function": `
    function go() {
      const fs = [() => y];
      p(t(() => fs[0]()));
      let y: number | undefined;
      p(fs[0]());
      y = 2;
      p(fs[0]());
    }
    go();
    go();
  `,
  "a function assigns a variable": `
    function set() {
      x = 1;
    }
    p(t(set));
    let x: number | undefined;
    set();
    p(x);
  `,
  "a function reads destructured constants": `
    function go() {
      p(t(f));
      const {
        a,
        b: [c],
      } = { a: 1, b: [2] };
      function f() {
        return a + c;
      }
      return f();
    }
    p(go());
  `,
  "a case skips the declaration": `
    function go(k: number) {
      switch (k) {
        case 0:
          let v = 1;
        case 1:
          v = 2;
          return v;
      }
    }
    p(
      go(0),
      t(() => go(1)),
    );
  `,
  "a closure reads this before super returns": `
    class A {
      constructor(f: () => unknown) {
        p(t(f));
      }
    }
    class B extends A {
      x = 1;
      constructor() {
        super(() => this.x);
        p(this.x);
      }
    }
    new B();
  `,
  "a closure reads this from either of two super calls": `
    class A {
      constructor(public f: () => unknown) {}
    }
    class B extends A {
      constructor(c: boolean) {
        if (c) super(() => 1);
        else super(() => this.g());
      }
      g() {
        return 2;
      }
    }
    p(new B(true).f(), new B(false).f());
  `,
  "a closure refers to its own constant, or to a loop's": `
    const lazy = <T,>(f: () => T) => f;
    const r: () => any = lazy(() => r);
    p(r() === r);
    for (let i = 0; i < 2; i++) {
      const g = () => z;
      p(t(g));
      const z = i;
      p(g());
    }
  `,
  "a memoised function calls itself": `
    const memo = (f: (n: number) => number) => f;
    const fib: (n: number) => number = memo((n) => (n < 2 ? n : fib(n - 1) + fib(n - 2)));
    p(fib(10));
  `,
  "a class is used in its own static field, or too soon": `
    class A {
      static s = new A();
      static make() {
        return new A();
      }
    }
    p(A.s instanceof A, A.make() instanceof A);
    p(t(() => mk()));
    class Z {}
    function mk() {
      return new Z();
    }
    p(mk() instanceof Z);
  `,
});

describePrograms("iterators that are closed or misused", {
  "closing a generator closes the one that it delegates to": `
    function* inner() {
      try {
        yield 1;
        yield 2;
      } finally {
        p("closed");
      }
    }
    function* outer() {
      yield* inner();
      p("after");
    }
    for (const x of outer()) {
      p(x);
      break;
    }
    const g = outer();
    g.next();
    p(g.return(5 as never), g.next());
  `,
});

describePrograms("a generator's corners", {
  "it has no keys, and names its kind": `
    const g = (function* () {
      yield 1;
    })();
    p(
      Object.keys(g),
      typeof g.next,
      g[Symbol.iterator]() === g,
      Object.prototype.toString.call(g),
      Object.prototype.toString.call([].values()),
      JSON.stringify(g),
      { ...g },
    );
  `,
  "resuming it while it runs throws": `
    function* g() {
      const it: any = self2;
      try {
        it.next();
      } catch (e) {
        yield (e as Error).name;
      }
    }
    const self2: any = g();
    p(self2.next());
  `,
});
