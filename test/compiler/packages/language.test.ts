import { describeJavaScript } from "../../helpers/javascript.js";

describeJavaScript("package code", {
  "keeps null, undefined and the order of keys": `
    const object = { b: null, a: undefined, 2: 1, 1: 2 };
    object.c = 1; delete object.b; object.b = 2;
    return [object, "a" in object, Object.keys(object), JSON.stringify(object)];`,
  "lets an own undefined hide an inherited value": `
    function Point() { this.x = 1; }
    Point.prototype.x = 5; Point.prototype.y = 6;
    const point = new Point(); point.x = undefined; point.y = undefined;
    const before = [point.x, point.y, Object.create(point).x, { toString: undefined }.toString];
    delete point.x;
    return [before, point.x];`,
  "takes a number and its text for one key": `
    const object = {}, list = [], key = "1";
    object[1] = "a"; object[key] += "b"; object[1.5] = 1; object[null] = 2; object[true] = false; list[key] = 3;
    return [object, object["1.5"], object.null, object[true], list, "abc"[key], "abc"["length"]];`,
  "adds and joins": `
    const add = (a, b) => a + b, values = [1, "2", null, undefined, true, [], {}, [3], 0.5, new Date(NaN)];
    return values.map((a) => values.map((b) => [add][0](a, b)));`,
  "converts the operands of arithmetic and comparisons": `
    const values = [1, "2", "", "x", null, undefined, true, [], { valueOf: () => 4 }, -0];
    return values.map((a) => values.map((b) => [a - b, a * b, a / b, a % b, a < b, a >= b, a == b, a | b, a << b, a >>> b, -a, ~a].join()));`,
  "rounds where an integer would wrap": `
    let a = 0, b = 1, product = 1, hash = 0;
    for (let step = 1; step < 100; step++) { [a, b] = [b, a + b]; product *= step; hash = ((hash << 5) - hash + step * 99999) | 0; }
    return [a, product, hash, 2 ** 53 + 1, -1 >>> 0, 1 << 31, -9 >> 1, -9 >> 31, 0 * -1, 5.9 & 3, 2 ** 40 ^ 1];`,
  "finds falsy values false": `
    return [0, -0, NaN, "", null, undefined, false, "0", [], 1].map((value) => [value ? 1 : 2, !value, value || "b", value && "b", value ?? "b"]);`,
  "evaluates from left to right": `
    let x = 1; const bump = () => ++x, list = [0, 0, 0, 0, 0, 0, 0, 0];
    const sums = [x + bump(), x + (x = 10), x++ + x++, (x += bump())];
    let index = 0; list[index++] = index; list[index] = index = 5; list[index++] += 2;
    return [sums, list, x];`,
  "counts UTF-16 units": `
    const text = "aé😀";
    return [text.length, text[1], text.charCodeAt(2), text[2] + text[3], [...text], text < "aé\\uffff"];`,
  "keeps holes, and a length that follows its elements": `
    const list = [1, , undefined]; list[5] = 2; list[4] = undefined;
    const copy = [...list]; delete copy[0]; copy.length = 3; copy[copy.length] = 9;
    return [list, copy, Object.keys(list)];`,
  "runs accessors with their receiver, once for each read": `
    let reads = 0; const key = "none";
    const base = { get twice() { return this.n * 2; }, set twice(value) { this.n = value / 2; }, get none() { reads++; } };
    const child = Object.create(base); child.twice = 8; child[key];
    const early = Object.create(Object.create({})); Object.defineProperty(Object.getPrototypeOf(Object.getPrototypeOf(early)), "me", { get() { return this; } });
    return [child, child.twice, reads, early.me === early];`,
  "refuses to change what is frozen": `
    const frozen = Object.freeze({ a: 1 }), list = Object.freeze([1]);
    return [() => (frozen.a = 2), () => (frozen.b = 2), () => delete frozen.a, () => list.push(1), () => (list.length = 0), () => (Object.create(frozen).a = 2)]
      .map((change) => { try { change(); } catch (error) { return error; } }).concat(frozen, list);`,
  "names functions and counts their parameters": `
    const arrow = (a, b = 1) => {}, object = { method(a, b) {}, other: function () {} };
    function declared(...rest) {}
    class Named { constructor(a) {} }
    return [arrow, object.method, object.other, declared, Named, Math.max].map((f) => [f.name, f.length, typeof f.prototype]);`,
  "makes a new function each time": `
    const make = () => function () {}, made = [];
    for (let turn = 0; turn < 2; turn++) made.push(() => 1);
    return [make() === make(), made[0] === made[1]];`,
  "gives each turn of a loop its own variable": `
    const closures = [];
    for (let i = 0; i < 4; i++) { if (i === 1) continue; closures.push(() => i); }
    for (var j = 0; j < 2; j++) closures.push(() => j);
    for (const key in { a: 1, b: 2 }) closures.push(() => key);
    return closures.map((closure) => closure());`,
  "has arguments, rest parameters and spreads": `
    function count() { return [arguments.length, arguments[1]]; }
    function all(a, ...rest) { return [[...arguments], rest, Array.isArray(arguments), String(arguments)]; }
    return [count(), count(1, undefined), count((() => {})()), all(...[1, 2], 3, ..."ab"), Math.max(...new Set([1, 5]))];`,
  destructures: `
    const { a, b: [c, , d = 4, ...e], ["f" + 1]: f = a, ...rest } = { a: 1, b: [2, 3, undefined, 5], g: 6 };
    const [x, y] = new Map([[1, 2], [3, 4], [5, 6]]);
    return [a, c, d, e, f, rest, x, y, { ...rest, ...null, ..."hi", a }];`,
  "has classes with fields, private members, statics and super": `
    class Base { static count = 0; #secret = 1; label = "base"; constructor() { Base.count++; this.made = new.target.name; }
      get secret() { return this.#twice(); } #twice() { return this.#secret++ * 2; } static has(value) { return #secret in value; } hello() { return "hi"; } }
    class Derived extends Base { own = this.label + "!"; static { this.ready = true; } hello() { return super.hello() + super.secret; } }
    class Failure extends Error { name = "Failure"; }
    class List extends Array {}
    const derived = new Derived(), list = new List(); list.push(1);
    return [derived, derived.hello(), derived.secret, Derived.count, Derived.ready, Base.has(derived), Base.has({}), String(new Failure("x")), list.length, list instanceof List];`,
  "jumps out of switches, labels and try blocks": `
    const seen = [];
    outer: for (const n of [1, 2, 3, 4]) {
      for (;;) {
        try {
          switch (n) { case 1: seen.push("one"); case 2: continue outer; default: throw n; case 4: break outer; }
        } catch (thrown) { seen.push(thrown); break; } finally { seen.push("finally"); }
      }
    }
    const kind = (c) => { switch (c) { case 1: case 2: case 3: return "a"; case "4": case 5: case 6: case 7: return "b"; case 8: case 9: case 10: break; default: return "c"; } };
    return [seen, [1, 4, "4", 9, NaN, undefined].map(kind), (() => { try { return 1; } finally { return 2; } })()];`,
  "recurses through try and getters, and overflows with a RangeError": `
    const depth = (n) => { try { return n === 0 ? 0 : 1 + depth(n - 1); } finally {} };
    const chain = (n) => ({ get size() { return n === 0 ? 0 : 1 + chain(n - 1).size; } });
    const endless = () => 1 + endless();
    try { endless(); } catch (error) { return [depth(1000), chain(500).size, error]; }`,
  "runs generators": `
    const seen = [];
    function* inner() { try { seen.push(yield 1); yield 2; } catch (error) { yield error; } finally { seen.push("closed"); } }
    function* outer() { return yield* inner(); }
    const first = outer(), second = outer();
    for (const value of outer()) break;
    try { for (const value of inner()) throw value; } catch {}
    return [first.next(), first.next("sent"), first.throw("thrown"), first.return(7), first.next(), [...second], seen];`,
  "runs async functions and async generators": `
    async function* numbers() { yield 1; yield await Promise.resolve(2); }
    return (async () => {
      const seen = [];
      for await (const n of numbers()) seen.push(n);
      try { await Promise.reject("no"); } catch (error) { seen.push(error); }
      return seen;
    })();`,
  "builds a long text in a loop": `
    function build(stop) {
      var text = "é", other = "";
      for (var row = 0; row < 400; row++) { for (const part of [row, "😀"]) text += part; if (row === stop) break; other += other.length; }
      return [text.length, text.slice(995, 1010), text.slice(-9), other.length];
    }
    return [build(3), build(390), build(-1)];`,
  "builds a long text in a property": `
    class Writer { text = ""; add(part) { this.text += part; } reset() { this.text = "new"; return "!"; } }
    const long = () => { const writer = new Writer(); for (let n = 0; n < 600; n++) writer.add(n); return writer; };
    return [
      (w) => w.text, (w) => Object.getOwnPropertyDescriptor(w, "text").value, (w) => ({ ...w }).text, (w) => Object.freeze(w).text,
      (w) => (delete w.text, w.text), (w) => Object.create(w).text, (w) => JSON.stringify(w), (w) => Object.setPrototypeOf(w, null).text,
      (w) => { w.text += w.reset(); return w.text; }, (w) => { w.text += (w.add("lost"), "!"); return w.text; }, (w) => (w.reset(), w.text),
      (w) => Object.defineProperty(w, "text", { enumerable: false }).text, (w) => [w instanceof Writer, Object.keys(w), "text" in w].join(),
    ].map((read) => String(read(long())).slice(-12));`,
  "cuts tokens off the front of a long text": `
    const seen = [];
    for (let text = "größe😀 plain ".repeat(150) + "ascii ".repeat(300); text; text = text.substring(97))
      seen.push(text.length, text.charCodeAt(60), text.slice(55, 58), text.indexOf("p", 50));
    return seen;`,
  "tags templates": `
    const tag = (strings, ...values) => [strings, strings.raw, values], same = () => ((strings) => strings)\`a\`;
    return [tag\`a\${1}\\n\`, same() === same(), \`\${[1, 2]} \${null} \${1e21}\`];`,
  "computes with BigInts": `
    let big = 2n ** 70n; big++;
    return [big * -big, big > 1, big & 0xffn, typeof big, big == 1, 0n ? 1 : 2];`,
  "has more variables than Lua has locals": `
    ${Array.from({ length: 300 }, (_, n) => `var v${n} = ${n};`).join(" ")}
    return (() => ${Array.from({ length: 300 }, (_, n) => `"" + v${n}`).join(" + ")})();`,
  "finds the global object, and no missing global": `
    return [Function("return this")() === globalThis, typeof document, typeof window, globalThis.Map === Map];`,
});

describeJavaScript(
  "sloppy package code",
  {
    "has the global object as this, and sets globals": `
      function self() { return this; }
      undeclared = 4;
      return [self() === globalThis, globalThis.undeclared, (function () { "use strict"; return this; })()];`,
    "ignores a store that fails": `
      var frozen = Object.freeze({ a: 1 }), text = "a";
      frozen.a = 2; text.b = 1;
      return [frozen, delete frozen.a];`,
    "lets arguments follow a parameter": `
      function change(a, b) { a = 2; b = 3; return [].slice.call(arguments); }
      return change(1);`,
    "hoists functions and variables": `
      var seen = [typeof later, early, typeof inBlock];
      var early = 1; function later() {} { function inBlock() {} }
      return [seen, typeof inBlock];`,
  },
  { isStrict: false },
);

describeJavaScript(
  "an error in package code has Node's message",
  ["undefined.a", "null[0]", "(null.a = 1)", "missing", "1 in 2", "new (class A {})().constructor()", "1 instanceof 2"],
  { showsMessages: true },
);
