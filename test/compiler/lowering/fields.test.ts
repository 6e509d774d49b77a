import { describePrograms } from "../../helpers/programs.js";

describePrograms("a field beside an inherited member", {
  "it does not call an inherited setter": `
    class A {
      set v(x: number) {
        p("setter", x);
      }
    }
    class B extends (A as new () => object) {
      v = 2;
    }
    p(new B().v);
  `,
  "it hides a subclass's getter": `
    class A {
      x = 1;
    }
    class B extends (A as new () => object) {
      get x() {
        return 2;
      }
    }
    p(new B().x);
  `,
  "undefined hides a method until it is deleted": `
    class A {
      m() {
        return 1;
      }
    }
    const a: any = new A();
    a.m = undefined;
    p(
      a.m,
      t(() => a.m()),
    );
    delete a.m;
    p(a.m());
  `,
  "declaring it again resets it": `
    class A {
      x?: number = 1;
    }
    class B extends (A as new () => object) {
      x?: number;
    }
    p(new B().x);
  `,
  "a static one that holds undefined hides the base's": `
    class A {
      static n?: number = 1;
      static l = [1];
    }
    class B extends A {
      static override n?: number = undefined;
    }
    p(B.n, A.n);
    class C extends A {}
    C.n = undefined;
    p(C.n);
    C.n = 5;
    p(A.n, Object.keys(C));
  `,
  "an error's name and message become listed keys": `
    class E extends Error {
      override name = "E";
      override message = "m";
    }
    const e = new E("z");
    p(String(e), Object.keys(e).sort(), JSON.stringify(e));
  `,
  "it is set after a Map's constructor has called set": `
    class M extends Map<string, number> {
      count = 0;
      override set(k: string, v: number) {
        this.count++;
        return super.set(k, v);
      }
    }
    const m = new M([["a", 1]]);
    m.set("b", 2);
    p(m.count, JSON.stringify(m), Object.keys(m));
  `,
  "an overridden toISOString reaches JSON": `
    class D extends Date {
      override toISOString() {
        return "iso";
      }
    }
    p(JSON.stringify(new D(0)));
  `,
  "parameter properties override an error's members": `
    class H extends Error {
      constructor(
        public override message: string,
        public status = 1,
        override readonly cause?: unknown,
      ) {
        super(message);
      }
    }
    p(JSON.stringify(new H("m")), Object.keys(new H("m", 2, 3)).sort());
  `,
  "a static one that holds null hides the base's": `
    class B {
      static cache: number[] | null = [1];
      static get() {
        return this.cache;
      }
    }
    class D extends B {
      static override cache: number[] | null = null;
    }
    class F extends D {}
    p(D.cache, D.get(), F.cache, B.cache);
    D.cache = [2];
    p(F.cache);
    D.cache = null;
    p(D.cache, F.get());
  `,
  "a static one is inherited by ??=": `
    class B {
      static inst?: B;
      static get() {
        return (this.inst ??= new this());
      }
    }
    class D extends B {}
    p(B.get() instanceof D, D.get() instanceof D, Object.keys(B));
  `,
  "it is unset while a Map's constructor calls set": `
    class LRU<K, V> extends Map<K, V> {
      constructor(
        private max: number,
        it?: [K, V][],
      ) {
        super(it);
      }
      override set(k: K, v: V) {
        this.delete(k);
        super.set(k, v);
        if (this.size > this.max) this.delete(this.keys().next().value!);
        return this;
      }
    }
    const c = new LRU(1, [
      ["a", 1],
      ["b", 2],
    ]);
    p(c.size);
    c.set("c", 3);
    p([...c]);
  `,
  "an error's message and stack can be changed and deleted": `
    const e = new Error("a");
    e.message = "b";
    p(String(e), Object.keys(e));
    delete (e as any).message;
    p(e.message, String(e));
    e.stack = undefined;
    p(e.stack);
    e.message = undefined as any;
    p(e.message, String(e));
  `,
  "an error owns its stack and message, but not its name": `
    const e = new Error("a");
    p(
      Object.hasOwn(e, "stack"),
      Object.hasOwn(e, "message"),
      Object.hasOwn(e, "name"),
      "cause" in e,
      Object.hasOwn(new Error(), "message"),
    );
  `,
});

describePrograms("a private member that an instance lacks", {
  "the base constructor runs before it exists": `
    class A {
      constructor() {
        this.init();
      }
      init() {}
    }
    class B extends A {
      #v = 1;
      override init() {
        p(t(() => this.#v));
        p(
          t(() => {
            this.#v = 2;
          }),
        );
        p(#v in this);
      }
    }
    new B();
  `,
  "an earlier field reads it": `
    class A {
      a = t(() => this.#b);
      #b = 1;
    }
    p(new A().a);
  `,
});

describePrograms("a super() in each branch", {
  "the branch that runs decides the argument": `
    class A {
      constructor(public n: number) {}
    }
    class B extends A {
      constructor(n: number) {
        if (n > 0) super(n);
        else if (n < 0) {
          super(-n);
        } else throw new RangeError("zero");
      }
    }
    p(
      new B(1).n,
      new B(-2).n,
      t(() => new B(0)),
    );
  `,
});

describePrograms("static members", {
  "methods and getters are inherited, not owned": `
    class A {
      static m() {
        return this.name;
      }
      static get g() {
        return 1;
      }
    }
    class B extends A {}
    p(
      ["m", "g"].map((key) => [Object.hasOwn(A, key), Object.hasOwn(B, key), key in B]),
      B.m(),
    );
  `,
  "fields without a value are listed": `
    class A {
      static x?: number = undefined;
      static y: string | null = null;
      static z?: number;
      static get g() {
        return 1;
      }
    }
    p(Object.keys(A), A.g, A.x);
    class B extends A {
      static w?: number;
      static m() {
        return this.g;
      }
    }
    p(Object.keys(B), B.g, B.m(), new B() instanceof A, typeof B, B.name);
  `,
});

describePrograms("an empty key over an inherited member", {
  "a base's field hides a subclass's method": `
    class A {
      m?: unknown;
    }
    class B extends (A as new () => object) {
      m() {
        return 1;
      }
    }
    const b: any = new B();
    p(
      b.m,
      Object.keys(b),
      t(() => b.m()),
    );
    delete b.m;
    p(b.m());
  `,
  "a field that is cleared still hides a method": `
    class A {
      m() {
        return 1;
      }
    }
    class B extends (A as new () => object) {
      m: unknown = 2;
      clear() {
        this.m = undefined;
      }
    }
    const b = new B();
    p(b.m);
    b.clear();
    p(b.m, b instanceof A, b.constructor.name);
  `,
  "a declared name hides an error's": `
    class E extends Error {
      override name!: string;
    }
    const e = new E("x");
    p(e.name, String(e), Object.keys(e));
  `,
  "a computed store or Object.assign makes one": `
    class A {
      m() {
        return 1;
      }
    }
    const a: any = new A();
    const set = (o: any, k: any, v: unknown) => {
      o[k] = v;
    };
    set(a, "m", undefined);
    p(a.m);
    const b: any = Object.assign(new A(), { m: undefined });
    p(b.m);
    const e: any = Object.assign(new Error(), { name: undefined });
    p(e.name);
  `,
  "it survives setPrototypeOf": `
    class E extends Error {
      override name!: string;
      constructor() {
        super("m");
        Object.setPrototypeOf(this, E.prototype);
      }
    }
    const e = new E();
    p(e.name, E.prototype.isPrototypeOf(e), "message" in e, "other" in e);
  `,
  "an initialiser reads the inherited name first": `
    class E extends TypeError {
      old() {
        return this.name;
      }
      override name: any = this.old() + "!";
    }
    const e = new E();
    p(e.name);
    e.name = undefined;
    p(e.name);
  `,
});
