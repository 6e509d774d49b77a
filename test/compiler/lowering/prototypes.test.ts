import { describePrograms } from "../../helpers/programs.js";

describePrograms("an object that is given a prototype", {
  "an inherited getter reads the object": `
    const o = { a: 1 };
    const b = {
      x: 1,
      get y() {
        return this.x * 2;
      },
    };
    const c = Object.setPrototypeOf({ x: 5 }, b);
    p(c.y, "y" in c, Object.keys(c));
    for (const k in c) p(k);
  `,
  "its own getter and empty key stay": `
    const o = Object.setPrototypeOf(
      {
        get a() {
          return 1;
        },
        u: undefined,
      },
      { b: 2 },
    );
    p(o.a, o.b, Object.keys(o));
  `,
  "an inherited method reads the object": `
    const base = {
      hi() {
        return "hi " + (this as any).n;
      },
    };
    const o = Object.setPrototypeOf({ n: "x" }, base);
    p(o.hi());
  `,
  "an inherited setter stores on the object": `
    const base = {
      set v(x: number) {
        (this as any).w = x;
      },
    };
    const o = Object.setPrototypeOf({}, base);
    o.v = 3;
    p(o.w, o.v, Object.keys(o));
  `,
  "null leaves it with no toString": `
    const o = Object.setPrototypeOf({ a: 1, u: undefined }, null);
    p(
      Object.keys(o),
      t(() => \`\${o}\`),
    );
  `,
  "a key without a value hides the prototype's": `
    const defaults = { a: 1, b: 2 as number | null };
    const o = { __proto__: defaults, b: null } as any;
    p(o.a, o.b, JSON.stringify(o));
    o.a = undefined;
    p(o.a);
    delete o.a;
    p(o.a);
  `,
  "a cycle or a primitive is refused": `
    const a = {},
      b = {};
    Object.setPrototypeOf(a, b);
    p(
      String(t(() => Object.setPrototypeOf(b, a))),
      String(t(() => Object.setPrototypeOf({}, 5 as any))),
      String(t(() => Object.setPrototypeOf(undefined, {}))),
    );
  `,
  "a getter is inherited through two levels, and refuses a store": `
    const base = {
      get g() {
        return 1;
      },
    };
    const o = Object.setPrototypeOf({}, base);
    const deeper = Object.setPrototypeOf({}, o);
    p(
      String(
        t(() => {
          o.g = 2;
        }),
      ),
      deeper.g,
      "g" in deeper,
      Object.hasOwn(deeper, "g"),
      base.isPrototypeOf(deeper),
    );
  `,
  "a class's prototype makes it an instance": `
    class A {
      m() {
        return 1;
      }
    }
    const o = Object.setPrototypeOf(
      {
        get g() {
          return 2;
        },
        u: undefined,
      },
      A.prototype,
    );
    p(o.m(), o.g, o instanceof A, Object.keys(o));
  `,
  "it gets no private fields": `
    class A {
      #x = 1;
      static h(o: object) {
        return #x in o;
      }
    }
    p(A.h(new A()), A.h(Object.setPrototypeOf({}, A.prototype)), A.h({ ...new A() }), A.h(A.prototype));
  `,
});
