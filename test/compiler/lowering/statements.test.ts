import { describeLikeNode } from "../../helpers/differential.js";
import { describePrograms } from "../../helpers/programs.js";

describeLikeNode("loops", {
  "each turn has its own counter": `
    const f = [];
    for (let i = 0; i < 3; i++) f.push(() => i);
    return f.map((g) => g());
  `,
  "each turn has its own counter when the head declares two": `
    const f = [];
    for (let i = 0, n = 3; i < n; i += 1) f.push(() => i);
    return f.map((g) => g());
  `,
  "the body may change the counter that a closure holds": `
    const f = [];
    for (let i = 0; i < 6; i++) {
      f.push(() => i);
      if (i === 1) continue;
      i++;
    }
    return f.map((g) => g());
  `,
  "continue and break take a label": `
    const out = [];
    outer: for (let i = 0; i < 3; i++) {
      for (const j of [0, 1, 2]) {
        if (j > i) continue outer;
        if (i === 2) break outer;
        out.push([i, j]);
      }
    }
    return out;
  `,
  "break leaves a labelled block": `
    let n = 0;
    block: {
      n++;
      if (n) break block;
      n++;
    }
    return n;
  `,
  "continue in do…while goes to the test": `
    let i = 0,
      out = "";
    do {
      const c = i++;
      if (c === 1) continue;
      out += c;
    } while (i < 4);
    return out;
  `,
  "a while's test may have an effect": `
    let i = 0,
      out = "";
    while (i++ < 3) out += i;
    return out;
  `,
  "a for may have no test": `
    for (let i = 5; ; i++) return i;
  `,
  "for…of sees elements that are pushed meanwhile": `
    const queue = [1];
    for (const n of queue) if (n < 4) queue.push(n + 1);
    return queue;
  `,
  "the length is read on each turn": `
    const a = [1, 2, 3];
    let n = 0;
    for (let i = 0; i < a.length; i++) {
      a.pop();
      n++;
    }
    return n;
  `,
  "a counter may run downwards": `
    const out = [];
    for (let i = 3; i > 0; i--) out.push(i);
    for (let i = 2; i >= 2; i--) out.push(i);
    return out;
  `,
  "for…in lists the keys of objects and arrays": `
    const out = [];
    for (const k in { a: 1, b: 2 }) out.push(k);
    for (const k in ["x"]) out.push(k);
    return out;
  `,
  "for…of gives undefined elements and whole characters": `
    const out = [];
    for (const v of [1, undefined, 3]) out.push(v);
    for (const c of "é😀") out.push(c);
    return out;
  `,
  "the variable may be an outer one or a pattern": `
    let last;
    for (last of [1, 2]);
    for (let [a, b] of [[1, 2]]) {
      a += b;
      last += a;
    }
    return last;
  `,
});

describeLikeNode("switch", {
  "cases fall through, around a default in the middle": `
    const f = (n: number) => {
      let s = "";
      switch (n) {
        case 1:
          s += "a";
        case 2:
          s += "b";
          break;
        default:
          s += "d";
        case 3:
          s += "c";
      }
      return s;
    };
    return [1, 2, 3, 4].map(f);
  `,
  "cases may share a body, return or break early": `
    const f = (s: string) => {
      switch (s) {
        case "a":
        case "b": {
          const r = 1;
          return r;
        }
        case "c":
          if (s) break;
          return 2;
        default:
          return 3;
      }
      return 4;
    };
    return ["a", "b", "c", "d"].map(f);
  `,
  "continue and an inner break pass it by": `
    const out = [];
    for (const n of [1, 2, 3]) {
      switch (n) {
        case 1:
          continue;
        case 2:
          for (;;) break;
          break;
      }
      out.push(n);
    }
    return out;
  `,
  "cases may be conditions": `
    const n = 5;
    switch (true) {
      case n < 3:
        return "low";
      case n < 9:
        const word = "mid";
        return word;
    }
  `,
  "the subject is evaluated once": `
    let n = 1;
    switch (n++) {
      default:
        return n;
    }
  `,
});

describeLikeNode("exceptions", {
  "finally runs on continue and break": `
    const out = [];
    for (const n of [1, 2, 3]) {
      try {
        if (n === 1) continue;
        if (n === 3) break;
        out.push(n);
      } finally {
        out.push(-n);
      }
    }
    return out;
  `,
  "nested finally blocks run on return": `
    const out = [];
    const f = () => {
      try {
        try {
          return 1;
        } finally {
          out.push("a");
        }
      } catch {
        return 2;
      } finally {
        out.push("b");
      }
    };
    return [f(), out];
  `,
  "a return in finally overrides a throw": `
    const f = () => {
      try {
        throw 1;
      } finally {
        return 2;
      }
    };
    return f();
  `,
  "any value can be thrown": `
    const thrown = ["text", 0, undefined, { a: 1 }, false];
    return thrown.map((v) => {
      try {
        throw v;
      } catch (e) {
        return e;
      }
    });
  `,
  "reading from undefined throws a TypeError": `
    try {
      (undefined as any).x;
    } catch (e) {
      return [e instanceof TypeError, typeof (e as Error).message];
    }
  `,
  "a rethrown error keeps its name, message and cause": `
    try {
      try {
        throw new RangeError("r", { cause: 1 });
      } catch (e) {
        throw e;
      }
    } catch (e: any) {
      return [e.name, e.message, e.cause, \`\${e}\`, e instanceof Error, e instanceof TypeError];
    }
  `,
  "a subclass of Error keeps its fields": `
    class Mine extends Error {
      constructor(readonly code: number) {
        super("m");
        this.name = "Mine";
      }
    }
    try {
      throw new Mine(3);
    } catch (e) {
      return e instanceof Mine && [e.code, String(e), e instanceof Error];
    }
  `,
  "catch takes a pattern": `
    try {
      throw new Error("a");
    } catch ({ message }: any) {
      return message;
    }
  `,
  "catch needs no variable": `
    try {
      throw new Error("a");
    } catch {}
    return JSON.stringify(new Error("b"));
  `,
  "endless recursion throws a RangeError": `
    const loop = (n: number): number => loop(n) + 1;
    return loop(1);
  `,
});

describeLikeNode("destructuring", {
  "nested patterns take defaults and a rest": `
    const { a, b: { c = 2, d: [e, , f = 5] = [1] } = {}, ...rest } = { a: 1, x: 2, y: 3 } as any;
    return [a, c, e, f, rest];
  `,
  "strings and Sets can be taken apart": `
    const [a, ...b] = "héy";
    const [c, d] = new Set([1, 2, 3]);
    const { length } = "né";
    return [a, b, c, d, length];
  `,
  "assignments swap variables, fields and elements": `
    let a = 1,
      b = 2;
    [a, b] = [b, a];
    const o = { x: 0 },
      l = [1, 2];
    ({ a: o.x, b = 9 } = { a } as any);
    [l[0], l[1]] = [l[1], l[0]];
    return [a, b, o, l];
  `,
  "parameters take patterns, computed keys and defaults": `
    const f = ({ n = 1, [\`k\${1}\`]: k }: any = {}, [x, y] = [n, 2]) => [n, k, x, y];
    return [f(), f({ n: 3, k1: 4 })];
  `,
  "an object pattern reads an array": `
    const { 0: first, length } = ["a", "b"];
    return [first, length];
  `,
  "a nested assignment takes a default": `
    let a, b;
    [a, [b] = [4]] = [1] as any;
    return [a, b];
  `,
});

describeLikeNode("functions", {
  "declarations are hoisted": `
    const r = even(4);
    function even(n: number): boolean {
      return n === 0 || odd(n - 1);
    }
    function odd(n: number): boolean {
      return n !== 0 && even(n - 1);
    }
    return r;
  `,
  "a closure sees later constants and itself": `
    const get = () => later;
    const later = 3;
    const fact = (n: number): number => (n ? n * fact(n - 1) : 1);
    return [get(), fact(5)];
  `,
  "a function expression's name is its own": `
    const f = function go(n: number): number {
      return n ? go(n - 1) : 9;
    };
    const go = 1;
    return [f(2), go];
  `,
  "rest parameters count undefined arguments": `
    const count = (...v: unknown[]) => v.length;
    const nothing = () => {};
    const pass = (...v: unknown[]) => count(...v);
    return [count(undefined, undefined), count(nothing()), pass(1, undefined), count(...[1, 2], 3, ..."ab")];
  `,
  "call, apply and bind pass arguments": `
    const add = (a: number, b: number) => a + b;
    return [add.call(null, 1, 2), add.apply(null, [1, 2]), add.bind(null, 1)(2)];
  `,
  "variables may have names that Lua reserves or lacks": `
    const type = 1,
      string = 2,
      end = 3,
      table = 4,
      select = 5,
      _ = 6,
      é = 7,
      $a = 8,
      self = 9,
      type_ = 10;
    return \`\${typeof type === "number"}\${[string, end, table, select, _, é, $a, self, type_]}\`;
  `,
  "variables may have the names of the runtime's helpers": `
    const truthy = 0,
      toText = [1],
      exact = 2.5;
    return [truthy || 1, \`\${toText}\`, exact + exact];
  `,
  "elements are evaluated in order": `
    const log: number[] = [];
    const n = (v: number) => (log.push(v), v);
    let k = 0;
    [n(1), k++ ? n(8) : n(2), n(3)];
    return log;
  `,
  "an operand is read before a call changes it": `
    let n = 1;
    const bump = () => (n += 10);
    const sum = n + bump();
    n += bump();
    return [sum, n, n < bump()];
  `,
  "a method without this can be destructured": `
    class Tools {
      twice(n: number) {
        return n * 2;
      }
    }
    const { twice } = new Tools();
    return [twice(2), String(TypeError("t"))];
  `,
  "an argument is evaluated before push finds the end": `
    const a: number[] = [];
    const more = () => a.push(7);
    a.push(more());
    return a;
  `,
  "a generator takes values, delegates and returns": `
    function* g() {
      const x: number = yield 1;
      yield* [x, undefined];
      return 5;
    }
    const it = g();
    return [it.next(), it.next(2), it.next(), it.next(), it.next(), [...g()]];
  `,
  "a pattern takes only what it needs from a generator": `
    function* naturals() {
      for (let n = 0; ; n++) yield n;
    }
    const [a, b] = naturals();
    return [a, b];
  `,
  "a generator catches and throws": `
    function* g() {
      try {
        yield 1;
        throw new TypeError();
      } catch {
        yield 2;
      }
      throw new RangeError();
    }
    return [...g()];
  `,
  "hand-written iterables work": `
    const it = {
      *[Symbol.iterator]() {
        yield 1;
      },
    };
    const hand = {
      [Symbol.iterator]() {
        let n = 0;
        return { next: () => ({ done: n > 1, value: n++ }) };
      },
    };
    return [[...it], Array.from(hand), [5][Symbol.iterator]().next()];
  `,
});

describeLikeNode("objects and classes", {
  "an object's methods and their arrow functions see this": `
    const counter = {
      n: 0,
      add(by: number) {
        this.n += by;
        return this;
      },
      twice: function () {
        return [1, 2].map((v) => v * this.n);
      },
    };
    return counter.add(1).add(2).twice();
  `,
  "a class and an object fit one interface": `
    interface Shape {
      area(scale: number): number;
    }
    class Square implements Shape {
      constructor(private side: number) {}
      area(scale: number) {
        return this.side ** 2 * scale;
      }
    }
    const shapes: Shape[] = [new Square(2), { area: (scale) => scale }];
    return shapes.map((shape) => shape.area(3));
  `,
  "fields, accessors, statics and super work together": `
    class A {
      static count = 0;
      #secret = 1;
      label = "a";
      constructor() {
        A.count++;
      }
      get secret() {
        return this.#secret;
      }
      set secret(v) {
        this.#secret = v * 2;
      }
      describe() {
        return this.label;
      }
      static make() {
        return new this();
      }
    }
    class B extends A {
      extra = this.label + "!";
      describe() {
        return super.describe() + "b";
      }
    }
    const b = B.make() as B;
    b.secret = 2;
    return [b.secret, b.describe(), b.extra, A.count, b instanceof A, Object.keys(b).sort(), b.constructor.name];
  `,
  "toString, valueOf and toJSON are called": `
    class Money {
      constructor(readonly n: number) {}
      toString() {
        return \`$\${this.n}\`;
      }
      valueOf() {
        return this.n;
      }
      toJSON() {
        return { n: this.n };
      }
    }
    const m = new Money(2);
    return [\`\${m}\`, m.toString(), +m, JSON.stringify([m])];
  `,
  "methods are bound, borrowed and passed": `
    class Scale {
      by = 2;
      apply(n: number) {
        return n * this.by;
      }
      arrow = (n: number) => n + this.by;
      static half(n: number) {
        return n / 2;
      }
    }
    const s = new Scale();
    return [
      [1].map(s.apply.bind(s)),
      [1].map(s.arrow),
      [1].map(Scale.half),
      s.apply.call({ by: 5 }, 1),
      s["apply"](4),
    ];
  `,
  "a class expression knows its own name": `
    const K = class Own {
      same() {
        return this instanceof Own;
      }
    };
    return new K().same();
  `,
  "a subclass of Map adds a method": `
    class Tally extends Map<string, number> {
      bump(key: string) {
        return this.set(key, (this.get(key) ?? 0) + 1);
      }
    }
    return [...new Tally().bump("a").bump("a")];
  `,
  "an enum maps both ways": `
    enum Colour {
      Red,
      Green = 5,
      Name = "n",
    }
    return [Colour.Red, Colour[5], Colour.Name, Object.keys(Colour).sort()];
  `,
  "later entries override spreads": `
    const base = { a: 1, b: 2 };
    const none = [undefined][0];
    return [
      { ...base, a: none },
      { a: 0, ...base },
      { ...(none as any), ...(false as any), ["k" + 1]: 1 },
    ];
  `,
  "numeric keys do not make an array": `
    const byId: Record<number, string> = {};
    byId[1] = "a";
    byId[2.5] = "b";
    return [Array.isArray(byId), Object.keys(byId), JSON.stringify({ 1: "a" })];
  `,
  "JSON leaves out undefined and keeps null": `
    const o: { a?: number } = { a: 1 };
    delete o.a;
    const p: { a?: number } = { a: 1 };
    p.a = undefined;
    return JSON.stringify([o, p, {}, [], { a: undefined }, { a: null }, { ...{ a: null } }]);
  `,
  "Object's functions": `
    [
      Object.entries({ b: 1, 10: 2, 9: 3 }),
      Object.values("ab"),
      Object.fromEntries(new Map([["a", 1]])),
      Object.assign({}, { a: 1 }, { b: 2 }),
      Object.hasOwn({ a: 1 }, "a"),
      Object.prototype.hasOwnProperty.call({}, "a"),
      Object.keys(Object.create(null)),
    ]
  `,
});

describeLikeNode("corners of evaluation", {
  "a getter's computed key is evaluated once": `
    const log: string[] = [];
    const key = (name: string) => (log.push(name), name);
    const o = {
      get [key("a")]() {
        return 1;
      },
    };
    return [log, o.a];
  `,
  "&&= calls the setter and gives the value": `
    let kept = false;
    const o = {
      get on() {
        return true;
      },
      set on(value: boolean) {
        kept = value;
      },
    };
    return [(o.on &&= false), kept];
  `,
  "+ prefers valueOf, and a template toString": `
    const o: any = { valueOf: () => 1, toString: () => "s" };
    return [o + "", "" + o, \`\${o}\`];
  `,
  "an object pattern reads a string": `
    const { 0: first, ...rest } = "abc" as any;
    return [first, rest];
  `,
  "a missing callee throws before its arguments run": `
    let ran = false;
    const o: any = {};
    try {
      o.none.call((() => (ran = true))());
    } catch {}
    return ran;
  `,
  "an escape out of range has raw text only": `
    const tag = (strings: TemplateStringsArray) => [strings[0], strings.raw[0]];
    return tag\`\\u{110000}\`;
  `,
  "??= names a class": `
    let C: any;
    C ??= class {};
    return C.name;
  `,
  "an array pattern iterates whatever it gets": `
    const first = ([x]: number[]) => x;
    return first(new Set([7]) as any);
  `,
  "yield* passes return on": `
    const log: unknown[] = [];
    const inner = {
      next: () => ({ value: 1 }),
      return(value: unknown) {
        log.push(value);
        return { done: true, value: 3 };
      },
      [Symbol.iterator]() {
        return this;
      },
    };
    function* g(): Generator<number, number> {
      yield* inner as any;
      return 0;
    }
    const it = g();
    return [it.next(), it.return(2), log];
  `,
  "the body's error wins over the error of closing": `
    const it: any = {
      next: () => ({}),
      return() {
        throw new RangeError();
      },
      [Symbol.iterator]() {
        return this;
      },
    };
    for (const _ of it) throw new SyntaxError();
  `,
  "an iterator's result must be an object": `
    const it: any = {
      next: () => 1,
      [Symbol.iterator]() {
        return this;
      },
    };
    return [...it];
  `,
});

describePrograms("the target of a pattern", {
  "its keys, owners and defaults are evaluated in Node's order": `
    const log: string[] = [];
    const l = <T,>(n: string, v: T) => (log.push(n), v);
    const o: any = {};
    ({ [l("k", "a")]: l("o", o)[l("t", "x")] = l("d", 1), ...l("r", o).rest } = l("s", { b: 2 } as any));
    p(log, o);
  `,
});
