import { describePrograms } from "../../helpers/programs.js";

describePrograms("a key that is spelled like one of the runtime's", {
  "it is an ordinary key of an instance": `
    class A {
      [k: string]: unknown;
      #p = 1;
      q() {
        return this.#p;
      }
    }
    const a = new A();
    for (const k of [
      "#[derive(Debug)]",
      "#[program]",
      "#[#p]",
      "#p",
      "#[hidden]",
      "#empty",
      "#hidden",
      "#accessor x",
      "#[time]",
    ]) {
      p(a[k], k in a);
      a[k] = {};
    }
    p(Object.keys(a).sort(), a.q(), a instanceof RegExp, JSON.stringify(a).length);
  `,
  "it does not make parsed JSON a builtin": `
    const o: any = JSON.parse('{"#[program]":{},"lastIndex":1,"#[entries]":1,"#tag":1}');
    p(
      o instanceof RegExp,
      Object.prototype.toString.call(o),
      Object.keys(o).sort(),
      o.constructor.name,
      t(() => "[object Object]".replace(o, "x")),
    );
  `,
  "it does not disturb an array or a Map": `
    const a: any = [1];
    a["#[0x1p-70]"] = 2;
    a[2 ** -70] = 3;
    p(Object.keys(a).sort(), a[2 ** -70]);
    const m: any = new Map([[1, 2]]);
    for (const k of ["#[entries]", "#[head]", "#[iteratorKind]"]) {
      p(m[k]);
      m[k] = 1;
    }
    p([...m], m.get(1));
  `,
});

describePrograms("the private members of a mixin", {
  "each application has its own": `
    type C = new (...a: any[]) => object;
    const M = <T extends C>(B: T, n: number) =>
      class extends B {
        #v = n;
        #m() {
          return n * 10;
        }
        get #g() {
          return this.#v + 1;
        }
        static #s = n;
        ["get" + n]() {
          this.#v++;
          return [this.#v, this.#m(), this.#g, #v in this];
        }
      };
    class Z {}
    const X = M(M(Z, 1), 2);
    const x: any = new X();
    p(x.get1(), x.get2(), x.get1(), Object.keys(x), Object.keys(X));
  `,
  "each application of a named class has its own": `
    function M<T extends new (...a: any[]) => object>(B: T, tag: string) {
      class K extends B {
        #l: string[] = [tag];
        log(): string[] {
          return this.#l;
        }
        [tag]() {
          return this.#l;
        }
      }
      return K;
    }
    const k: any = new (M(M(class {}, "a"), "b"))();
    p(k.log(), k.a(), k.b());
  `,
});

describePrograms("a function's name by a computed key", {
  "a function has a name and a length": `
    function f(a: number, b: number) {}
    const g: any = f;
    for (const k of ["na" + "me", "len" + "gth"]) p(g[k]);
  `,
  "a class and function expressions have them": `
    class K {
      constructor(a: number) {}
    }
    const get = (o: any, k: string) => o[k];
    p(
      get(K, "length"),
      get(() => 1, "name"),
      get(function z() {}, "name"),
    );
  `,
});

describePrograms("a function's name by a computed key in a pattern", {
  "the pattern reads it": `
    const h = (a: number) => a;
    const k = "name" as string;
    const { [k]: v } = h as any;
    p(v);
  `,
});

describePrograms("a name or a length that is replaced or deleted", {
  "static fields replace them and are listed": `
    class A {
      static name2 = 1;
      static length = 4;
      static m() {}
    }
    class B extends (A as new () => object) {
      static m = 2;
    }
    class C extends A {}
    p(
      Object.keys(A).sort(),
      Object.keys(B),
      Object.keys(C),
      Object.getOwnPropertyNames(A).sort(),
      Object.getOwnPropertyNames(B).sort(),
      Object.hasOwn(B, "m"),
    );
  `,
  "a static name is listed": `
    class A {
      static name = "Z";
    }
    p(Object.entries(A), A.name);
  `,
  "deleting them uncovers the inherited ones": `
    function f(a: number) {}
    const g: any = f;
    p(
      delete g.length,
      g.length,
      Object.hasOwn(f, "length"),
      "length" in f,
      delete g.name,
      f.name,
      Object.getOwnPropertyNames(g).includes("name"),
    );
    class A {}
    class B extends A {}
    delete (B as any).name;
    p(B.name, Object.hasOwn(B, "name"), Object.keys(B));
  `,
});

describePrograms("a function in place of a list", {
  "Array.from reads its length": `
    const pair = (a: number, b: number) => a + b;
    p(Array.from(pair as any));
  `,
});
