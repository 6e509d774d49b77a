import { describeLikeNode } from "../../helpers/differential.js";

describeLikeNode("a method that is read as a value loses its object", {
  "calling it alone throws": `
    class A {
      n = 1;
      get1() {
        return this.n;
      }
    }
    const f = new A().get1;
    return f();
  `,
  "passing it as a callback throws": `
    class A {
      n = 1;
      plus(x: number) {
        return x + this.n;
      }
    }
    return [1].map(new A().plus);
  `,
  "destructuring it from an object throws when it is called": `
    const o = {
      n: 1,
      read() {
        return this.n;
      },
    };
    const { read } = o;
    return read();
  `,
  "a static one throws too": `
    class A {
      static n = 1;
      static sread() {
        return this.n;
      }
    }
    const f = A.sread;
    return f();
  `,
  "call, apply and bind give it one": `
    class A {
      constructor(public n: number) {}
      m(x = 0) {
        return this.n + x;
      }
    }
    const a = new A(1),
      b = new A(2);
    const f = a.m;
    return [
      f.call(b, 1),
      f.apply(a, [5]),
      f.bind(b)(),
      f.bind(b, 4)(),
      a.m === b.m,
      A.prototype.m.call(b),
      f === A.prototype.m,
      f.bind(a).call(b),
    ];
  `,
  "another object's field gives it that object": `
    class A {
      n = 1;
      peek() {
        return this.n;
      }
    }
    const other = { n: 7, run: new A().peek };
    return other.run();
  `,
  "two objects share one function": `
    const o = {
      n: 1,
      own() {
        return this.n;
      },
    };
    const p = { n: 2, own: o.own };
    return [o.own(), p.own(), o.own.call(p), o.own === p.own];
  `,
  "a named function expression passes this on": `
    const o = {
      n: 3,
      down: function again(this: { n: number }, k: number): number {
        return k === 0 ? this.n : again.call(this, k - 1);
      },
    };
    return o.down(2);
  `,
  "one that is found by a computed name can be called": `
    class V {
      k = 3;
      onA(n: number) {
        return n + this.k;
      }
      run(t: string) {
        const h = (this as any)["on" + t];
        return h ? h.call(this, 1) : "none";
      }
    }
    return [new V().run("A"), new V().run("B")];
  `,
  "one that is found through a record can be bound": `
    class V {
      k = 3;
      onB(n: number) {
        return n + this.k;
      }
    }
    const v = new V();
    const h = (v as unknown as Record<string, (n: number) => number>).onB;
    return h.bind(v)(2);
  `,
  "an inherited one reads the heir": `
    const base = {
      greet() {
        return \`hi \${(this as any).who}\`;
      },
      twice: (n: number) => n * 2,
    };
    const o = Object.setPrototypeOf({ who: "x" }, base) as typeof base;
    return [o.greet(), o.twice(2)];
  `,
});

describeLikeNode("a method that is replaced on one object", {
  "the constructor binds it": `
    class C {
      n = 0;
      constructor() {
        this.step = this.step.bind(this);
      }
      step(by: number) {
        return (this.n += by);
      }
    }
    const c = new C();
    [1, 2].forEach((n) => c.step(n));
    const f = c.step;
    return [f(4), Object.keys(c).sort(), c.step === c.step];
  `,
  "other instances keep the class's": `
    class C {
      say(s: string) {
        return s;
      }
    }
    const a = new C(),
      b = new C();
    a.say = (s) => s + "!";
    return [a.say("a"), b.say("b")];
  `,
});

describeLikeNode("static methods", {
  "this is the class that they are called on": `
    class A {
      static tag = "a";
      static make(n: number) {
        return this.tag + n;
      }
    }
    class B extends A {
      static tag = "b";
    }
    class C extends B {
      static make(n: number) {
        return super.make(n) + "c";
      }
    }
    const all: { make(n: number): string }[] = [A, B, C];
    return [all.map((k) => k.make(1)), (B as any).make(2), A.make.call(B, 3)];
  `,
  "a class fits an interface": `
    class A {
      static twice(n: number) {
        return n * 2;
      }
    }
    class B extends A {}
    const k: { twice(n: number): number } = B;
    return [k.twice(2), (B as any).twice(3)];
  `,
  "a subclass overrides one": `
    class A {
      static id = 1;
      static label(n: number) {
        return this.id + n;
      }
      static show() {
        return this.label(1);
      }
    }
    class B extends A {
      static label(n: number) {
        return n * 10;
      }
    }
    const k: typeof A = B;
    return [A.show(), B.show(), k.label(2)];
  `,
  "`new this` makes the subclass": `
    class A {
      static create<T>(this: new () => T) {
        return new this();
      }
    }
    class B extends A {
      b = 1;
    }
    return B.create();
  `,
});

describeLikeNode("subclasses of builtins", {
  "a Map's set and get are overridden": `
    class Upper extends Map<string, number> {
      set(k: string, v: number) {
        return super.set(k.toUpperCase(), v);
      }
      get(k: string) {
        return super.get(k.toUpperCase()) ?? 0;
      }
    }
    const m: Map<string, number> = new Upper([["a", 1]]);
    m.set("b", 2);
    const plain = new Map([["c", 3]]);
    return [[...m], m.get("a"), m.get("z"), plain.get("c")];
  `,
  "a Set's add is overridden": `
    class Small extends Set<number> {
      add(n: number) {
        return n < 3 ? super.add(n) : this;
      }
    }
    const fill = (s: Set<number>) => s.add(1).add(5);
    return [fill(new Small([2, 9])), fill(new Set())];
  `,
  "a field overrides a method": `
    class Never extends RegExp {
      exec = () => null;
    }
    class Seven extends Map<number, number> {
      get = (k: number) => k + 7;
    }
    const r: RegExp = new Never("a");
    const m: Map<number, number> = new Seven();
    return [r.exec("a"), m.get(1)];
  `,
  "a Date's getTime is overridden": `
    class Epoch extends Date {
      getTime() {
        return 7;
      }
    }
    const d: Date = new Epoch(0);
    return [d.getTime(), new Date(1).getTime()];
  `,
  "weak collections are no Maps": `
    const k = {},
      w = new WeakMap<object, number>([[k, 1]]),
      s = new WeakSet<object>();
    s.add(k);
    w.set(s, 2);
    return [
      w.get(k),
      w.has({}),
      w.delete(k),
      w.get(k),
      (w as any).get(s),
      s.has(k),
      w instanceof Map,
      s instanceof WeakSet,
      \`\${w}\`,
      Object.keys(w),
      Object.prototype.toString.call(s),
    ];
  `,
});

describeLikeNode("a function in the place of a method", {
  "methods and arrow functions fit one type": `
    class A {
      m(x: number) {
        return x;
      }
    }
    class B {
      m = (x: number) => x * 2;
    }
    class C extends A {
      m = (x: number) => x * 3;
    }
    const all: A[] = [new A(), new B(), new C(), { m: (x) => x * 4 }];
    return all.map((a) => a.m(1));
  `,
  "a method is called by a computed key": `
    class V {
      k = 2;
      visitA(n: number) {
        return n * this.k;
      }
    }
    const key: string = "visitA";
    const pick = <T extends Record<K, (n: number) => unknown>, K extends keyof T>(o: T, k: K) => o[k](3);
    return [
      (new V() as any)[key](1),
      (new V() as unknown as Record<string, (n: number) => number>)[key](2),
      pick(new V(), "visitA"),
    ];
  `,
  "a copied method reads the copy": `
    interface S {
      n: number;
      doubled(): number;
    }
    const a: S = {
      n: 1,
      doubled() {
        return this.n * 2;
      },
    };
    const copy = <T,>(o: T): T => ({ ...o });
    const b = copy(a);
    b.n = 5;
    const { ...rest } = a;
    return [{ ...a, n: 7 }.doubled(), Object.assign({}, a, { n: 3 }).doubled(), b.doubled(), a.doubled(), rest.n];
  `,
  "private members of one name stay apart": `
    class A {
      #x = 1;
      #f() {
        return "a";
      }
      ofA() {
        return [this.#x, this.#f()];
      }
      static has(o: object) {
        return #x in o;
      }
    }
    class B extends A {
      #x = 9;
      #f() {
        return "b";
      }
      ofB() {
        return [this.#x++, this.#f()];
      }
      static hasB(o: object) {
        return #x in o;
      }
    }
    const b = new B();
    return [b.ofB(), b.ofA(), A.has(b), B.hasB(new A()), Object.keys(b)];
  `,
});

describeLikeNode("builtin methods as values", {
  "they are applied and bound": `
    const list = [1],
      set = new Set([2]),
      re = /a/;
    list.push.apply(list, [2, 3]);
    return [
      list.filter(set.has.bind(set)),
      ["a", "b"].filter(re.test.bind(re)),
      ([] as number[]).concat.apply([], [[1], [2]]),
      Array.prototype.slice.apply(list, [1]),
    ];
  `,
  "each kind of value has only its own": `
    [" é", [1], 2.5, { trim: () => "own" }, new Map([[1, 2]]), true].map((x: any) => [
      x.trim ? x.trim() : "no",
      typeof x.map,
      x.at?.(0),
      x?.toString?.(),
      typeof x[Symbol.iterator],
      x.len,
      x.size,
      x.nothing?.(),
    ])
  `,
  "they are borrowed for other receivers": `
    [
      Array.prototype.map.call("ab", (c: string) => c + c),
      Array.prototype.slice.call({ length: 1, 0: "a" }),
      String.prototype.trim.call(5),
      ("s" as any).format,
      Array.from(5 as any),
    ]
  `,
  "an iterator shows none": `
    [Object.keys(new Set([1]).values()), JSON.stringify([].keys())]
  `,
});
