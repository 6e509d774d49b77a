import { describe, expect, test } from "vitest";
import { compileSources } from "../helpers/differential.js";

const refusals: [source: string, message: RegExp][] = [
  ["export const f = async () => 1;", /An async function cannot be compiled to Lua\. Filters run synchronously/],
  ["Promise.resolve(1);", /Promise\.resolve is not available in Lua\. Filters run synchronously/],
  ["new Proxy({}, {});", /Proxy is not available in Lua\. Use a plain object/],
  ["Reflect.ownKeys({});", /Reflect\.ownKeys is not available/],
  ["new Uint8Array(2);", /Uint8Array is not available in Lua\. Use a plain array/],
  ["console.log(1n);", /A BigInt cannot be compiled to Lua\. Use number/],
  ["new Intl.Collator();", /Intl\.Collator is not available/],
  ["(1).toLocaleString();", /Number\.prototype\.toLocaleString is not available in Lua\. Format the text yourself/],
  ["const a = [1].keys(), b = [2].keys(); a.next.call(b);", /An iterator's method on another receiver/],
  ["Array.prototype.slice.call((a: 1) => a);", /A function as a list of elements .* Use an array/],
  ["class List {} Array.of.call(List, 1);", /An array of another class .* Call its constructor/],
  [
    "export const f = (o: { a?: 1 }) => ({ get a() { return 2; }, ...o });",
    /An entry that may replace an accessor .* last/,
  ],
  ["Object.setPrototypeOf([1], {});", /Inheritance with what may not be a plain object .* use a subclass/],
  ["class A {} Object.setPrototypeOf({}, new A());", /Inheritance with what may not be a plain object/],
  ["export const f = (o: any) => ({ __proto__: o });", /Inheritance with what may not be a plain object/],
  ["export class A extends Error { constructor(b: boolean) { if (b) super(); } }", /A super\(\) that may not run/],
  [
    "export class A extends Error { constructor() { super(); super(); } }",
    /A super\(\) that may not run, or run twice/,
  ],
  ["export class A { __len() { return 1; } }", /A class member named __len .* choose another/],
  ["export class A extends Set { override get size() { return 1; } }", /A Map or a Set with a size of its own/],
  ["Object.assign(new Map(), { get: () => 1 });", /A change to a builtin's methods .* use a subclass/],
  ["const a = [1]; (a as any)[Symbol.iterator] = 1;", /A change to a builtin/],
  ['Object.assign("a", { b: 1 });', /Object\.assign to a primitive/],
  ['"a".localeCompare("b", "sv");', /The locale "sv" is not available/],
  ['Object.defineProperty({}, "a", {});', /Object\.defineProperty is not available/],
  ['eval("1");', /eval is not available in Lua\. Write the function in TypeScript/],
  ["console.log(globalThis);", /globalThis is not available/],
  ["const all = Math; all.max(1);", /Math is not available in Lua\. Name the member/],
  [
    'console.log(new URL("a:b"), process.env);',
    /URL is not available in Lua[^]*process is not available in Lua\. Use os\.getenv/,
  ],
  ['require("fs");', /This `require` cannot be compiled to Lua\. Import a TypeScript module/],
  ["console.log([...[1], , 3]);", /An empty slot beside a spread/],
  ["export class Loud { Str(s: pandoc.Str) { return s; } }", /A class method as a handler .* Str = \(element\) =>/],
  ["const f = () => 1; console.log(`${f}`);", /A function's source text .* Call it/],
  ['export const f = (k: "abs" | "ceil") => Math[k](1);', /A builtin with a computed name/],
  ['console.log(["a"].map(Error as (message: string) => Error));', /A class as a callback .* new Error/],
  ["const r = /a/; r.exec = () => null;", /A change to a builtin/],
  ["/** @customName tostring */ declare function text(x: 1): string; text(1);", /@customName .* its name in Lua/],
  ["declare const s: {\n/** @customName upper */ shout(): void }; s.shout();", /@customName/],
  ["/** @customConstructor pandoc.Str */ declare class Word {} new Word();", /@customConstructor/],
  ["/** @compileMembersOnly */ declare enum G { FORMAT } print(G.FORMAT);", /@compileMembersOnly/],
  ["print(...$vararg);", /\$vararg cannot be compiled .* arg/],
  ["let v = 1; export default v; v = 2;", /A default export that changes later .* v as default/],
  ['console.log(new String("a"));', /There are no wrapper objects/],
  ['Object.assign([1], { 0: 2 }, [3]); Object.assign({}, "ab");', /(Object\.assign of elements[^]*){3}/],
  ["var a = 1; console.log(a);", /`var` cannot be compiled to Lua\. Use let or const/],
  ["export function f() { return arguments.length; }", /`arguments` .* rest parameter/],
  ["export function f(this: { a: 1 }) { return this.a; }", /`this` outside a method/],
  ["[1].map(() => 1, {});", /The thisArg argument/],
  ["export const trim = ' a'.trim;", /The method trim as a value .* arrow function/],
  ["export namespace N { export const a = 1; }", /A namespace that holds values/],
  ['console.log("\\ud83d");', /Half of a surrogate pair/],
  ['console.log({ "\\udcff": 1 });', /Half of a surrogate pair/],
  ["class A { f() {} } A.prototype.f = () => {};", /A change to a class's methods .* Use a subclass/],
  ["const F: any = function () {}; new F();", /A function as a class .* Write a class/],
  ["const F: any = function () {}; F.prototype = {};", /This use of a prototype/],
  ["class A { get a() { return 1; } } console.log(A.prototype.a);", /This use of a prototype/],
  ["class A {} Object.keys(A.prototype);", /This use of a prototype/],
  ["class A { constructor() { return {}; } } export class B extends A {}", /whose constructor returns an object/],
  ["class A {} export class B extends A { constructor() { super(); return 1 as any; } }", /may be no object/],
  ["class A {} export class B extends A { constructor(a: 1) { if (a) return; super(); } }", /A return above super/],
  ["export class A extends null {}", /`extends null`/],
  ['let key = "a"; key += "b"; export class A { [key] = 1; }', /A field's key that may change/],
  ["const O: any = Object; O.keys({});", /Object\.keys through another name/],
  ['console.log("isInteger" in Number);', /Listing the members of Number/],
  ["console.log(Object(1));", /Object\(\) is not available .* no wrapper objects/],
  ['({} as any).__defineGetter__("a", () => 1);', /__defineGetter__ is not available .*accessor/],
  ["console.log(({} as any).__proto__);", /__proto__ is not available .*setPrototypeOf/],
  ["function* g() { yield 1; } const it: any = g(); it.throw(1);", /Generator\.prototype\.throw is not available/],
  ["function* g() { yield 1; } export const [a = Math.random()] = g();", /A call in a pattern/],
  ["for (const x of [(): unknown => x]) print(x);", /A loop's variable in what it runs over/],
  ["export const o = { get [Symbol.iterator]() { return 1; } };", /An accessor whose key is a symbol/],
  ["let list: any; list = []; list.constructor = 1;", /A change to a builtin/],
  ['Object.hasOwn(Object, "keys");', /Listing the members of Object/],
  ['["a"].sort(new Intl.Collator().compare);', /Intl\.Collator is not available in Lua\. Use localeCompare/],
  ["const it: any = [].values(); it.next.call([1].values());", /An iterator's method on another receiver/],
  ["function f() {} Object.getOwnPropertyNames(f);", /Listing a function's own names .* Object\.keys/],
  [
    'const N: any = Number; const key = "EPSILON".trim(); console.log(key in N);',
    /Number\.EPSILON through another name/,
  ],
  [
    "const list = [1]; list.slice({ valueOf: () => (list.length = 0) } as any);",
    /A position whose valueOf .* with Number/,
  ],
  ["Array.prototype.toSpliced.call({ length: 1, get 0() { return 1; } }, 0, 1);", /toSpliced on an object/],
  ["const list: any = []; let n = 0; list.includes(0, { valueOf: () => n++ });", /A position whose valueOf/],
  ["[1].map(Object);", /Object\(\) is not available .* no wrapper objects/],
  ["[].toSorted.call({ get length() { return 0; } });", /toSorted on an object that may have getters .* Array\.from/],
  ["declare let shared: number; shared = 1;", /would set a global/],
  ['import fs from "node:fs"; console.log(fs);', /"node:fs" cannot run in Lua/],
  ['import("./other");', /import\(\) cannot be compiled/],
  ["console.log(/(?<a>.)(?<a>.)/);", /entry\.ts:1:\d+ - error/],
];

describe("what cannot run in Lua is a compile error that says what to write", () => {
  test.each(refusals)("refuses %s", (source, message) => {
    expect(() => compileSources({ "entry.ts": source })).toThrow(message);
  });

  test("nothing is bundled for a package that is imported for its types", () => {
    const files = {
      "node_modules/left/package.json": '{ "name": "left", "main": "index.js" }',
      "node_modules/left/index.js": "exports.pad = (s) => s;",
      "node_modules/left/index.d.ts": "export function pad(s: string): string; export interface Side { left: 1 }",
    };
    const typesOnly = 'import { Side } from "left";\nconst side: Side = { left: 1 };\nconsole.log(side.left);';
    expect(compileSources({ "entry.ts": typesOnly, ...files })).not.toContain("startBundle");
  });
});

test("a type error has its place and a code frame", () => {
  expect(() => compileSources({ "entry.ts": 'const a = 1;\nexport const n: number = "x";' })).toThrow(
    /entry\.ts:2:14 - error TS2322: Type 'string' is not assignable[^]*> 2 \| export const n: number = "x";\n +\| +\^/,
  );
});

test("a compile error can be serialized, as a test runner does, without the program that it points into", async () => {
  const compiling = async () => compileSources({ "entry.ts": 'export const n: number = "x";' });
  const error = await compiling().catch((thrown: unknown) => thrown);
  expect(JSON.parse(JSON.stringify(error))).toEqual({
    name: "CompileError",
    message: expect.stringContaining("TS2322"),
  });
});
