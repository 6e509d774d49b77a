import { describeLikeNode } from "../../helpers/differential.js";
import { describePrograms } from "../../helpers/programs.js";

const values = `class K { f = 1; static s = 2; m() { return 1; } }
function* generate() { yield 1; }
const all = (): any[] => [undefined, 5, 1.5, "ab", "", true, { a: 1, u: undefined }, {}, [1, 2], [], [1, , 3],
  new Map([[1, 2]]), new Set([1]), new WeakMap(), /a/g, new Date(0), new Error("x"), new K(), K, () => 1, Symbol("s"),
  Object.create(null), [1].values(), generate(), "ab".match(/a/), { length: 1, 0: "z" }, { get g() { return 1; } },
  Object.freeze([2, 1]), Object.freeze({ a: 1 })];`;

// Node's message about a function may quote its source, so only the error's class is compared there.
const outcome = `const m = (run: () => unknown, isQuoted = false) => {
  try { return run(); } catch (error) { return isQuoted ? error : String(error); }
};`;

describeLikeNode(
  "an operation on every kind of value",
  [
    "Object.keys(v).sort()",
    "Object.values(v).length",
    "Object.entries(v).length",
    "Object.getOwnPropertyNames(v).sort()",
    "Object.keys({ ...v }).sort()",
    "{ const { a, ...r } = v; return Object.keys(r).sort(); }",
    "{ const o: string[] = []; for (const k in v) o.push(k); return o.sort(); }",
    `["length", "size", "source", "lastIndex", "flags", "message", "name", "stack",
      "0", "g", "u", "m", "f", "s", "prototype", "index", "groups", "next", "description"].filter((k) => Object.hasOwn(v, k))`,
    `["length", "size", "source", "lastIndex", "flags", "message", "name", "stack",
      "0", "g", "u", "m", "f", "s", "index", "groups", "next", "description", "map", "get", "toString"].filter((k) => k in v)`,
    ' typeof v == "function" || ["length", "size", "source", "lastIndex", "message", "0", "g", "u", "m", "f", "s", "index"].map((k) => m(() => { delete v[k]; return typeof v[k]; }), ), ',
    "{ v.z = 1; return [v.z, Object.keys(v).sort(), Array.isArray(v)]; }",
    "{ v[0] = 1; return [v[0], Object.keys(v).sort(), Array.isArray(v)]; }",
    '{ v.z = undefined; return ["z" in v, Object.keys(v).sort()]; }',
    "{ v.length = 1; return v.length; }",
    "{ v.g = 2; return v.g; }",
    "{ v.z ??= 1; v.z++; return v.z; }",
    "JSON.stringify([v, { v }])",
    'typeof v == "function" || String(v)',
    'typeof v == "function" || v + 1',
    "+v",
    "[...v]",
    "Array.from(v)",
    "new Set(v)",
    "new Map(v)",
    "Object.fromEntries(v)",
    "[0].concat(v).length",
    "[v].flat().length",
    "[1].flatMap(() => v).length",
    "Object.keys(Object.assign({}, v)).sort()",
    "{ const r = Object.assign(v, { z: 1 }); return [r.z, Array.isArray(r)]; }",
    "Object.isFrozen(v)",
    "{ Object.freeze(v); v.z = 1; return v.z; }",
    "((...a: unknown[]) => a).apply(undefined, v)",
    "Object.prototype.toString.call(v)",
    "v.constructor.name",
    "[v instanceof Object, v instanceof Array, v instanceof Map, v instanceof Error, v instanceof K, v instanceof Function]",
    "v()",
    "new v()",
    "v.next()",
    "v.toJSON()",
    "v.valueOf() === v",
    'v.hasOwnProperty("a")',
    "v.size",
    "v.name",
    "v.includes(1)",
    "v.keys().next()",
    "v.forEach(() => 1)",
    "v.at(0)",
    "v.push(1)",
    'typeof v == "function" || new RegExp(v).source',
    'typeof v == "function" || new Error(v).message',
    'new Error("a", v).cause',
    'typeof v == "function" || "xaby".split(v)',
    'typeof v == "function" || "xaby".replace(v, "-")',
    '"xaby".slice(v)',
    "[1, 2, 3].slice(v)",
    "[1, 2].indexOf(2, v)",
    "new Array(v).length",
    "parseInt(v)",
    "Math.max(v, 1)",
    'typeof v == "function" || JSON.parse(v)',
    "JSON.stringify({ a: [1], 1: 2 }, v)",
    "JSON.stringify({ a: [1] }, null, v)",
    'JSON.parse("[1]", v)',
    "new WeakSet().add(v) instanceof WeakSet",
    "[2, 1].sort(() => v)",
    'Array.prototype.join.call(v, "-")',
    "Array.prototype.slice.call(v)",
    "Array.prototype.reverse.call(v) === v",
    "Array.prototype.pop.call(v)",
    "Map.prototype.get.call(v, 1)",
    "Date.prototype.getTime.call(v)",
    'RegExp.prototype.test.call(v, "a")',
    "Number.prototype.toFixed.call(v, 1)",
    'typeof v == "function" || String.prototype.trim.call(v)',
    "String.raw(v)",
    "String.raw({ raw: v }, 1)",
    "{ function* y() { yield* v; } return [...y()]; }",
    "{ const [a, b] = v; return [a, b]; }",
    '[v == 0, v == "", v == true, v == "1,2", v < 2]',
    '"a".localeCompare("b", "en", v)',
    '"a".normalize(typeof v == "function" ? "NFC" : v)',
    "(1.5).toFixed(v)",
    'Symbol(typeof v == "function" ? 1 : v).description',
  ],
  {
    wrap: (operation) => `const operate = (v: any) => ${operation}; ${values} ${outcome}
return all().map((v) => m(() => operate(v), typeof v === "function"));`,
  },
);

describePrograms("an unusual receiver or argument of a builtin", {
  "search needs to reset a frozen RegExp": `
    const r = Object.freeze(/a/g);
    p(
      t(() => "a".search(r)),
      t(() => "a".search(Object.freeze(/a/))),
      t(() => "b".search(Object.freeze(/a/y))),
    );
    const q = /a/;
    q.lastIndex = 1;
    Object.freeze(q);
    p(t(() => "a".search(q)));
  `,
  "push throws at the greatest length": `
    const a: unknown[] = [];
    a.length = 2 ** 32 - 1;
    p(
      t(() => {
        a.push(1);
      }),
      a.length,
      a[2 ** 32 - 1],
    );
    const b: (number | undefined)[] = [];
    b[2 ** 32 - 2] = 1;
    b[2 ** 32 - 1] = 2;
    p(
      b.length,
      t(() => {
        b.push(undefined);
      }),
    );
    const c: number[] = [];
    c.length = 2 ** 32 - 1;
    try {
      c.push(1);
    } catch (e) {
      p(e);
    }
  `,
  "RegExp() returns its argument only if the constructor is RegExp": `
    const r = /a/;
    p(RegExp(r) === r);
    (r as any).constructor = Object;
    p(RegExp(r) === r);
    (r as any).constructor = null;
    p(RegExp(r) === r);
    class S extends RegExp {}
    const s = new S("a");
    p(RegExp(s) === s);
    const z = /b/;
    z.constructor = RegExp;
    p(RegExp(z) === z);
  `,
  "locales may be any object with a length": `
    const l: any = { 0: "tr", length: 1 };
    p(
      "i".toLocaleUpperCase(l),
      "i".toLocaleUpperCase([, "tr"] as any),
      t(() => "a".localeCompare("b", { 0: "x_y", length: 1 } as any)),
      "i".toLocaleUpperCase({} as any),
    );
  `,
});
