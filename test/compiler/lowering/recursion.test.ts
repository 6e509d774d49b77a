import { describePrograms } from "../../helpers/programs.js";

describePrograms("a recursion that is deeper than Lua's C stack", {
  "through try and finally": `
    function f(n: number): number {
      try {
        return n ? f(n - 1) + 1 : 0;
      } finally {
        k++;
      }
    }
    let k = 0;
    p(f(5000), k);
  `,
  "through catch and rethrow": `
    function f(n: number): number {
      try {
        if (!n) throw new Error("x");
        return f(n - 1);
      } catch (e) {
        if (n < 3000) throw e;
        return n;
      }
    }
    p(f(3001));
  `,
  "through yield*": `
    function* g(n: number): Generator<number> {
      if (n) yield* g(n - 1);
      yield n;
    }
    let s = 0;
    for (const x of g(400)) s += x;
    p(s);
  `,
  "through generators that are closed": `
    function* g(n: number): Generator<number> {
      try {
        if (n) for (const x of g(n - 1)) yield x;
        yield n;
      } finally {
        k++;
      }
    }
    let k = 0;
    for (const x of g(1500)) break;
    p(k);
  `,
  "through a getter": `
    class N {
      constructor(public up?: N) {}
      get depth(): number {
        return this.up ? this.up.depth + 1 : 0;
      }
    }
    let n = new N();
    for (let i = 0; i < 3000; i++) n = new N(n);
    p(n.depth);
  `,
  "through try inside a generator": `
    function* g(n: number): Generator<number> {
      function d(m: number): number {
        try {
          return m ? d(m - 1) + 1 : 0;
        } catch {
          return -1;
        }
      }
      try {
        yield d(1000);
        yield d(n);
      } finally {
        p("f");
      }
    }
    p([...g(700)]);
  `,
  "through try around and inside a replacer": `
    function f(n: number): string {
      try {
        return n ? f(n - 1) : "ab".replace(/a/g, () => String(h(900)));
      } finally {
      }
    }
    function h(n: number): number {
      try {
        return n ? h(n - 1) + 1 : 0;
      } finally {
      }
    }
    p(f(900));
  `,
  "through a RegExp's replacer": `
    function f(n: number): string {
      return n ? "a".replace(/a/g, () => f(n - 1)) : "z";
    }
    p(t(() => f(500)));
  `,
  "through a string's replacer": `
    function f(n: number): string {
      return n ? "a".replaceAll("a", () => f(n - 1)) : "z";
    }
    p(t(() => f(1000)));
  `,
  "through toString": `
    class N {
      constructor(public up?: N) {}
      toString(): string {
        return this.up ? \`\${this.up}\` : "x";
      }
    }
    let n = new N();
    for (let i = 0; i < 1000; i++) n = new N(n);
    p(t(() => \`\${n}\`));
  `,
  "through Array.from's callback": `
    function f(n: number): number {
      return n ? Array.from(new Set([1]), () => f(n - 1))[0] : 0;
    }
    p(t(() => f(1000)));
  `,
  "through a comparator, and through nested arrays": `
    function f(n: number): number {
      let r = 0;
      if (n)
        [2, 1].sort((a, b) => {
          r = f(n - 1);
          return a - b;
        });
      return r;
    }
    p(t(() => f(500)));
    let a: unknown[] = [];
    for (let i = 0; i < 1000; i++) a = [a];
    p(
      t(() => String(a)),
      t(() => a.flat(Infinity)),
      t(() => JSON.stringify(a).length),
    );
  `,
});

describePrograms("a recursion without end", {
  "functions, generators and getters throw a RangeError": `
    function f(): number {
      try {
        return f() + 1;
      } finally {
      }
    }
    p(t(f));
    function* g(): Generator<number> {
      yield* g();
    }
    p(t(() => [...g()]));
    const o = {
      get x(): number {
        return this.x + 1;
      },
    };
    p(t(() => o.x));
  `,
});
