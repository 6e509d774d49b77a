import { describeLikeNode } from "../../helpers/differential.js";
import { describePrograms } from "../../helpers/programs.js";

const attempt = "const tried = (f: () => unknown) => { try { return f(); } catch (e) { return `${e}`; } }; ";

describeLikeNode(
  "frozen objects",
  {
    "every kind of store to an object throws": `
      const o: { a?: number; b?: number; in: number[] } = { a: 1, in: [] };
      Object.freeze(o);
      o.in.push(1);
      return [
        tried(() => (o.a = 2)),
        tried(() => (o.b = 2)),
        tried(() => o.a!++),
        tried(() => delete o.a),
        tried(() => delete o.b),
        tried(() => Object.assign(o, { a: 3 })),
        tried(() => ([o.a] = [5])),
        tried(() => (o.a ??= 1)),
        o,
      ];
    `,
    "every change to an array throws": `
      const a = [2, 1];
      Object.freeze(a);
      return [
        tried(() => a.push(1)),
        tried(() => a.pop()),
        tried(() => a.shift()),
        tried(() => a.sort()),
        tried(() => a.reverse()),
        tried(() => a.fill(0)),
        tried(() => (a[0] = 1)),
        tried(() => (a[2] = 1)),
        tried(() => (a.length = 0)),
        tried(() => (a as any).push(1)),
        a.toSorted(),
        [...a].sort(),
        a,
      ];
    `,
    "an instance's private fields and contents can still change": `
      class C {
        #n = 0;
        v = 1;
        m = new Map<string, number>();
        set n(n: number) {
          this.#n = n;
        }
        get n() {
          return this.#n;
        }
        bump() {
          this.v++;
        }
      }
      const c = new C();
      Object.freeze(c);
      c.n = 2;
      c.m.set("a", 1);
      return [c.n, c.m, tried(() => c.bump())];
    `,
    "a copy is not frozen": `
      const o = Object.freeze({ a: 1 });
      const copy = { ...o } as { a: number };
      copy.a = 2;
      return [
        copy,
        Object.isFrozen(o),
        Object.isFrozen(copy),
        Object.isFrozen(1),
        Object.freeze("s"),
        tried(() => Object.freeze([1]).length),
      ];
    `,
    "the owner and the value are evaluated before the store throws": `
      const log: string[] = [];
      const o = { a: 1 };
      Object.freeze(o);
      const at = () => (log.push("owner"), o);
      tried(() => (at().a = log.push("value")));
      return log;
    `,
  },
  { wrap: (code) => attempt + code },
);

describePrograms("changes to a frozen object by other routes", {
  "an array is changed by a borrowed method, a pattern or a computed name": `
    const a = Object.freeze([3, 1]) as number[];
    const z = [a].map((x) => t(() => x.sort()));
    p(
      z,
      t(() => Array.prototype.push.call(a, 1)),
      t(() => a.push.apply(a, [1])),
      t(() => {
        [a[0], a[1]] = [1, 2];
      }),
      t(() => {
        const k = "push";
        return a[k](1);
      }),
      a,
    );
  `,
  "push is borrowed for an array-like": `
    const o = Object.freeze({ length: 0 });
    p(
      t(() => Array.prototype.push.call(o, 1)),
      o,
    );
  `,
  "a global RegExp sets its lastIndex": `
    const r = Object.freeze(/a/g);
    p(
      t(() => r.test("a")),
      t(() => "a".replace(r, "b")),
      r.lastIndex,
    );
    const q = Object.freeze(/a/);
    p(q.test("a"));
  `,
  "a subclass adds a field": `
    class A {
      x = 1;
      constructor() {
        Object.freeze(this);
      }
    }
    class B extends A {
      y = 2;
    }
    p(t(() => new B().y));
  `,
  "a deep freeze reaches RegExps, arrays and Maps": `
    const freeze = <T,>(o: T): T => {
      for (const v of Object.values(o as object)) if (v && typeof v == "object") freeze(v);
      return Object.freeze(o);
    };
    const c = freeze({ r: /a/i, g: /b/g, l: [{ x: 1 }], m: new Map([[1, 2]]) });
    p(
      c.r.test("A"),
      "a".replace(c.r, "x"),
      "b".split(c.g),
      [..."bb".matchAll(c.g)].length,
      t(() => c.g.test("b")),
      t(() => "b".match(c.g)),
      \`\${c.g}\`,
      c.g instanceof RegExp,
      c.g.source,
      new RegExp(c.g).test("b"),
      c.l.map((x) => x.x),
      Object.keys(c.g),
      c.g.lastIndex,
    );
  `,
  "a prototype or a symbol is set": `
    const o = Object.freeze({ a: 1 });
    p(
      String(t(() => Object.setPrototypeOf(o, {}))),
      String(
        t(() => {
          (o as any)[Symbol("s")] = 1;
        }),
      ),
    );
  `,
});
