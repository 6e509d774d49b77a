import { describeLibrary } from "./library-cases.js";

describeLibrary("arrays, objects and collections in package code", {
  "makes arrays": String.raw`
    [new Array(3), Array(1, 2), Array("3"), Array(), Array.of(7, undefined), new Array(2).fill(), new Array(3).fill(0, 1)]
    new Array(1.5)
    [Array.from("a😀"), Array.from({ length: 2 }, (_, i) => i * 2), Array.from(new Set([1, 1, 2])), Array.from([, 1]), Array.from(5)]
    [[], { length: 0 }, new Proxy([], {}), new Uint8Array(1), "a"].map((value) => Array.isArray(value))
    class List extends Array {} const list = List.from([1, 2, 3]);
      return [list.map((x) => x) instanceof List, list.slice(1), list.filter((x) => x > 2) instanceof List, new List(2).length];
  `,
  "changes arrays": String.raw`
    const a = [1]; return [a.push(2), a.push(3, undefined), a.push(undefined), a.pop(), a.shift(), a.unshift(8, 9), a, a[9], [].pop(), [].shift()];
    const a = [1, , 3, ,]; return [a.push(undefined), a.shift(), a.unshift(0), a.pop(), a.reverse(), Object.keys(a)];
    [[1], [1, 2], [-2, 1, "x", "y", "z"], [1, 3, "x"], [9, 1, "x"], [], [undefined], [1, -1]].map((args) => { const a = [0, 1, 2, 3, 4];
      return [a.splice(...args), a, a[a.length]]; })
    const like = { 0: "a", 2: "c", length: 3 }; return [[].push.call(like, "d"), [].shift.call(like), [].splice.call(like, 1, 1), like];
    Object.freeze([1]).push(2)
    Object.freeze([2, 1]).sort()
    [[1, 2, 3, 4, 5].copyWithin(0, 3), [1, 2, 3, 4, 5].copyWithin(1, 0, -1), [1, 2, 3].with(-1, 0), [1, , 3].toReversed(), [1, 2, 3].toSpliced(1, 1, 7, 8)]
    [1].with(1, 0)
  `,
  "sorts as Node does": String.raw`
    [[10, 9, 1, null, undefined, , "a"].sort(), ["😀", "\uffff", "é", "z", ""].sort(), [3, 1, 2].toSorted((a, b) => b - a), [2, 1, 3].sort((a, b) => a > b)]
    Array.from({ length: 150 }, (_, i) => [(i * 37) % 11, i]).sort((a, b) => a[0] - b[0]).join(" ")
  `,
  "visits elements and skips holes": String.raw`
    const seen = []; [1, , undefined].forEach(function (...args) { seen.push([this, ...args]); }, "t"); return seen;
    [[1, , 3].map((x, i) => x * i), [0, 1, "", "a", null, NaN].filter((x) => x), [].map.call("ab", (c) => c + c), [, 1].every((x) => x), [0].some((x) => x)]
    [[1, 2, 3].reduce((a, b) => a + b), [1, 2].reduce((a, b) => [a, b], undefined), ["a", "b"].reduceRight((a, b, i) => a + b + i)]
    [].reduce((a) => a)
    [[, 2].find((x) => !x), [1, 2, 2].findIndex((x) => x == 2), [1, 2, 3].findLast((x) => x < 3), [1].findLastIndex(() => 0), [1, 2].at(-1), [1].at(5)]
    [[NaN].indexOf(NaN), [NaN].includes(NaN), [,].includes(), [,].indexOf(), [1, 2, 1].indexOf(1, 1), [1, 2, 1].lastIndexOf(1, -2), [1, 2,
      1].lastIndexOf(1), [2].includes(4 / 2)]
    [[...["a", "b"].entries()], [...[, 1].keys()], [1].values().next(), Object.prototype.toString.call([][Symbol.iterator]())]
  `,
  "copies and joins arrays": String.raw`
    [[1, , 3].slice(1), [1, 2, 3].slice(-2, -1), [1].slice(3, 1), [1].concat(2, [3, [4]], [, 5], undefined), [1, [2, [3, , [4]]]].flat(2), [1,
      2].flatMap((x) => [x, [x]])]
    [].concat({ length: 1, 0: "x", [Symbol.isConcatSpreadable]: true })
    (function () { return [].slice.call(arguments, 1); })(1, 2, undefined)
    const a = [1 / 1, 0.5, null, [2, [3]], {}, undefined, true]; a.push(a);
      return [a.join(), a.join(""), String([]), new Array(3).join("-"), [1234.5, "x"].toLocaleString()];
  `,
  "lists and copies properties": String.raw`
    const o = { b: 1, 2: 0, a: undefined, 1: null, [Symbol("s")]: 1 };
      return [Object.keys(o), Object.values(o), Object.entries(o), Reflect.ownKeys(o), Object.getOwnPropertySymbols(o)];
    [Object.keys("ab"), Object.getOwnPropertyNames([1]), Object.assign({ a: 1 }, null, { b: undefined }, "x", { get c() { return 3; } }),
      Object.fromEntries([["a", 1], [2, 3]])]
    [Object.hasOwn([1], 0), Object.hasOwn({}, "toString"), "ab".hasOwnProperty("length"), [].propertyIsEnumerable("length"), Object.is(0, -0), Object.is(NaN, NaN)]
    Object.keys(null)
  `,
  "describes and locks properties": String.raw`
    const o = Object.create({ z: 1 }, { a: { value: 1, enumerable: true }, b: { get() { return this.a + 1; } } }); return [o.b, o.z, Object.getOwnPropertyDescriptors(o)];
    Object.defineProperty({}, "a", { get() {}, value: 1 })
    Object.defineProperty(Object.defineProperty({}, "a", { value: 1 }), "a", { value: 2 })
    [Object.freeze({ a: 1 }), Object.seal([1]), Object.preventExtensions({}), {}, 1].map((o) => [o, Object.isFrozen(o), Object.isSealed(o), Object.isExtensible(o)])
    const o = {}; o.__defineGetter__("a", () => 5); return [o.a, typeof o.__lookupGetter__("a"), o.__lookupSetter__("a")];
    [Object.getPrototypeOf(Object.create(null)), Object.setPrototypeOf({}, { a: 1 }).a, Object.prototype.isPrototypeOf([]),
      Object.getPrototypeOf("") === String.prototype]
    [null, undefined, 1, "", true, [], /a/, new Date(0), new Error(), () => {}, Math, JSON, new Map(), Symbol(), 1n,
      Object(1)].map((v) => Object.prototype.toString.call(v))
  `,
  "calls and binds functions": String.raw`
    function f(a, b, c) { return [this, ...arguments]; } const g = f.bind(1, 2, undefined);
      return [f.call(0, 1), f.apply(0, { length: 2, 0: "a" }), f.apply(), g(3), g.name, g.length];
    class A { constructor(a, b) { this.sum = a + b; } } const B = A.bind(null, 1); return [new B(2), new B(2) instanceof A, new A() instanceof B];
    [Function.prototype.toString.call(Object), String(Object.prototype.hasOwnProperty), Math.max.length, Array.prototype.map.name, Map.name]
  `,
  "takes old idioms": String.raw`
    const skip = Function.prototype; return [skip(1), Array.prototype.concat([1], 2), Array.isArray(Array.prototype), globalThis.Infinity];
  `,
  "makes errors": String.raw`
    const e = new RangeError("m", { cause: 0 }); return [e.message, e.cause, String(e), Object.keys(e), e instanceof Error, e.stack.split("\n")[0],
      TypeError().message, EvalError("x").name];
    const e = new AggregateError(new Set([1]), "m"); return [e.errors, String(e), Object.getPrototypeOf(SyntaxError) === Error, e.constructor === AggregateError];
    const o = { name: "N", message: "m" }; Error.captureStackTrace(o);
      return [o.stack.split("\n")[0], Object.keys(o), Error.prototype.toString.call({ name: "" , message: "x" })];
  `,
  "has symbols and wrappers": String.raw`
    [Symbol("é").description, Symbol().description, Symbol.for("a") === Symbol.for("a"), Symbol.keyFor(Symbol.for("b")), Symbol.keyFor(Symbol("b")),
      Symbol("c").toString()]
    [typeof Object("a"), new String("ab").length, new Number(2) + 1, !new Boolean(false), Boolean(""), true.toString(), new Object(null)]
  `,
  "keeps the order of a Map and a Set": String.raw`
    const m = new Map([[1, "a"], ["1", "b"], [NaN, "c"], [undefined, undefined], [-0, "z"]]);
      return [m, m.size, m.get(2 / 2), m.has(undefined), m.delete(NaN), m.delete(7), [...m.keys()]];
    const s = new Set("abc"), seen = []; s.forEach((v) => { seen.push(v); s.delete("b"); if (v == "c") s.add("d"); }); s.clear();
      return [seen, s.size, [...new Set([1]).entries()]];
    class Counts extends Map { get(k) { return super.get(k) ?? 0; } } return [new Counts([[1, 2]]).get(1), new Counts().get(1)];
    Map.prototype.get.call({}, 1)
    const k = () => {}, w = new WeakMap([[k, undefined]]); return [w.has(k), w.get(1), w.has(), w.delete(k), w.has(k), new WeakSet([k]).has(k),
      new WeakRef(k).deref() === k];
    new WeakMap().set(1, 1)
    const r = new FinalizationRegistry(() => {}), token = {}; r.register({}, 1, token); return [r.unregister(token), r.unregister(token)];
    const a = { d: new Date(5), m: new Map([[{}, new Set([/a/g])]]), b: new Uint8Array([1]), e: new TypeError("x"), h: [, 1] }; a.a = a;
      const c = structuredClone(a); return [c.a === c, c.d, c.m, c.b, c.e, c.h];
  `,
  "runs a proxy's traps": String.raw`
    const log = [], p = new Proxy({ a: 1 }, new Proxy({}, { get: (_, trap) => (...args) => (log.push(trap), Reflect[trap](...args)) })); p.b = p.a;
      "a" in p; delete p.a; Object.keys(p); return log;
    const p = new Proxy({}, { get: (_, key) => typeof key + String(key) }); return [p.x, p[0], Object.create(p).y];
    const p = new Proxy(class { x = 1; }, { apply: (_, self, args) => args, construct: (target, args) => ({ args }) }); return [typeof p, p(1), new p(2)];
    const p = new Proxy([1, 2], {}); p.push(3); return [p.length, p.map((x) => x * 2), JSON.stringify(p), [].concat(p)];
    const { proxy, revoke } = Proxy.revocable({}, {}); revoke(); return proxy.a;
    new Proxy(Object.freeze({ a: 1 }), { get: () => 2 }).a
    [Reflect.set(Object.freeze({}), "a", 1), Reflect.get({ get a() { return this; } }, "a", 1), Reflect.apply(Math.max, null, [1, 2]),
      Reflect.construct(Error, ["m"], TypeError).name]
  `,
  "settles promises in Node's order": String.raw`
    const log = []; Promise.resolve(Promise.resolve()).then(() => log.push(1)); new Promise((r) => r(Promise.resolve())).then(() => log.push(2));
      queueMicrotask(() => log.push(3)); return Promise.resolve().then().then().then().then(() => log);
    Promise.all([1, Promise.resolve(2), { then: (r) => r(3) }, undefined])
    Promise.all([Promise.reject(1), 2]).catch((e) => e + 1).finally(() => 9)
    Promise.allSettled([1, Promise.reject(2)])
    Promise.any([Promise.reject(1), Promise.reject(2)]).catch((e) => [e, e.errors])
    Promise.race([new Promise(() => {}), 4])
    new Promise(() => { throw new TypeError(); })
    class Task extends Promise {} return [Task.resolve(1).then() instanceof Task, Task.all([]) instanceof Task];
  `,
});
