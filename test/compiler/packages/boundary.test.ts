import { describeWithPackages } from "../../helpers/packages.js";

const library = `
export const describe = (...values) => JSON.stringify(values, (key, value) => (value === undefined ? "(undefined)" : value));
export const data = () => ({ zebra: null, 10: 1, apple: [1, null, { b: "😀", a: 2.5 }], none: undefined });
export const nothing = () => null;
export const same = (value) => value;
export const units = (text) => [text.length, text.slice(0, 2)];
export function change(object) { object.added = null; delete object.gone; object.list.push("é"); object.list.shift(); }
export const call = (callback, ...values) => callback(...values);
export const callMethod = (object, name) => object[name](2);
export const settings = { depth: 1 };
export const depth = () => settings.depth;
export let count = 0;
export const bump = () => void count++;
let kept;
export const keep = (list) => void (kept = list);
export const addToKept = () => kept.push(kept.length);
export class Counter {
  static from(n) { return new this(n); }
  constructor(n = 0) { this.n = n; this.parent = null; this.children = []; }
  add(n) { this.n += n; return this; }
  equals(other) { return this.n === other.n; }
  adopt() { this.children.push(new Counter(this.children.length)); }
  get double() { return this.n * 2; }
  set double(value) { this.n = value / 2; }
  toString() { return "counter " + this.n; }
  *[Symbol.iterator]() { for (let i = 0; i < this.n; i++) yield i; }
}
export function tool() { return "called"; }
tool.version = "1";
tool.describe = function () { return this.version; };
export class Refusal extends TypeError { name = "Refusal"; code = 7; where = { line: 1, file: null }; }
export function refuse(message) { throw new Refusal(message); }
export function attempt(callback) { try { callback(); } catch (error) { return [error instanceof RangeError, error.message, error.detail]; } }
export const kinds = (...values) => values.map((value) => Object.prototype.toString.call(value));
export const collections = () => ({ map: new Map([["é", { a: 1 }]]), set: new Set([2, 1]), date: new Date(5), pattern: /a(.)/giu });
export function touch(map, set, date, bytes) { map.set("new", 1); set.delete(1); date.setTime(9); bytes[0] = 300; }
export const matches = (pattern, text) => text.match(pattern);
export const encode = (text) => new TextEncoder().encode(text);
export const sum = (items) => [...items].reduce((a, b) => a + b, 0);
export const later = async (value) => { await null; if (!value) throw new RangeError("nothing"); return { value }; };
export const isInstance = (value, owner) => value instanceof owner;
export const make = (owner) => new owner(3);
`;

const types = `
export function describe(...values: unknown[]): string;
export function data(): { zebra: null; apple: unknown[]; [key: string]: unknown };
export function nothing(): string;
export function same<T>(value: T): T;
export function units(text: string): [number, string];
export function change(object: object): void;
export function call<T>(callback: (...values: any[]) => T, ...values: unknown[]): T;
export function callMethod(object: object, name: string): unknown;
export const settings: { depth: number };
export function depth(): number;
export let count: number;
export function bump(): void;
export function keep(list: number[]): void;
export function addToKept(): void;
export class Counter {
  static from(n: number): Counter;
  constructor(n?: number);
  n: number; double: number; children: Counter[];
  add(n: number): this; equals(other: Counter): boolean; adopt(): void;
  [Symbol.iterator](): Iterator<number>;
}
export const tool: { (): string; version: string; describe(): string };
export class Refusal extends TypeError { code: number; where: object }
export function refuse(message: string): never;
export function attempt(callback: () => void): unknown;
export function kinds(...values: unknown[]): string[];
export function collections(): { map: Map<string, object>; set: Set<number>; date: Date; pattern: RegExp };
export function touch(map: Map<string, number>, set: Set<number>, date: Date, bytes: Uint8Array): void;
export function matches(pattern: RegExp, text: string): RegExpMatchArray;
export function encode(text: string): Uint8Array;
export function sum(items: Iterable<number>): number;
export function later(value: number): Promise<{ value: number }>;
export function isInstance(value: unknown, owner: unknown): boolean;
export function make<T>(owner: new (n: number) => T): T;
`;

describeWithPackages(
  "at an import",
  `import { wait } from "tsfilter";
  import * as lib from "lib";
  import { Counter, count, settings, tool } from "lib";
  import { renamed, own } from "./again";`,
  {
    "strings are UTF-16 to the package": `[lib.units("😀é"), lib.same("a😀").length > 1]`,
    "data keeps its order and its nulls": `
      const data = lib.data(), keys: string[] = [];
      for (const key in data) keys.push(key);
      return [data, keys, Object.keys(data), Object.entries(data).map(([key]) => key), "zebra" in data, lib.describe(data)];`,
    "data that is changed goes back changed": `
      const data = lib.data();
      data.extra = null; data.apple.push(3); delete data.none;
      return [lib.describe(data), lib.describe({ last: 1, ...data, first: 2 })];`,
    "a literal keeps its order and its nulls": `
      const named = { y: 1, x: null };
      return lib.describe({ z: null, a: { c: undefined, b: [1, null] } }, null, undefined, named, {}, []);`,
    "a literal that comes back keeps its order": `lib.same({ z: { y: null, x: 1 }, a: 2 })`,
    "a result may be null against its type": `[1, lib.nothing()]`,
    "a change to an argument is seen": `
      const object = { gone: 1 as number | undefined, list: ["a", "b"] }, { list } = object;
      lib.change(object);
      return [Object.keys(object).sort(), list, object.list === list];`,
    "a change to what the other side keeps is seen": `
      const list = [0];
      settings.depth = 2; lib.keep(list); lib.addToKept(); list.push(7); lib.addToKept(); lib.bump();
      return [lib.depth(), list, count];`,
    "things keep their identity": `
      class Own {}
      const counter = new Counter(), things = [counter, () => 1, {}, [], new Own(), Own, Counter, tool, Symbol("s"), new Map()];
      return [things.map((thing) => lib.same(thing) === thing), counter.add(1) === counter, counter.add === new Counter().add, renamed === lib.same];`,
    "instances have methods, accessors and iterators": `
      const counter = Counter.from(1).add(1).add(1), before = counter.double;
      counter.double = 8;
      const { n } = counter;
      return [before, n, [...counter], \`\${counter}\`, counter.equals(counter), counter instanceof Counter, {} instanceof Counter, counter, counter.constructor.name];`,
    "an instance can be spread": `[{ ...new Counter(2) }, Object.assign({}, new Counter(1)).n].map((value) => lib.describe(value).length)`,
    "a list of instances is live": `
      const counter = new Counter(), { children } = counter;
      counter.adopt(); counter.adopt(); counter.adopt(); children.push(new Counter(9)); children.splice(0, 2); children.reverse();
      return [counter.children.map((child) => child.n), Array.isArray(children), lib.describe(counter)];`,
    "a function has members": `[tool(), tool.version, tool.describe(), tool.describe.call({ version: "2" }), typeof tool, typeof Counter, tool.describe?.()]`,
    "callbacks get and give values": `
      const list: number[] = [];
      return [lib.call((a: number, b: { c: number[] }) => ({ a, b }), 1, { c: [2] }), lib.call((given: number[]) => given.push(1), list), list, [1, 2].map(lib.same)];`,
    "the author's objects have methods": `
      class Own { constructor(public n: number) {} times(n: number) { return this.n * n; } *[Symbol.iterator]() { yield this.n; yield 1; } }
      function* numbers() { yield 5; }
      const literal = { n: 4, times(n: number) { return this.n * n; } };
      return [lib.callMethod(new Own(3), "times"), lib.callMethod(literal, "times"), lib.sum(new Own(3)),
        lib.sum(numbers()), lib.isInstance(new Own(1), Own), lib.make(Own).times(2), lib.describe(new Own(1))];`,
    "a package's error is an Error with its fields": `
      try { lib.refuse("né 😀"); } catch (error) {
        return error instanceof lib.Refusal && [error instanceof TypeError, error instanceof Error, error.name, error.message, error.code, error.where, String(error)];
      }`,
    "the author's error passes through as itself": `
      const mine = Object.assign(new RangeError("mine"), { detail: 1 }), fail = () => { throw mine; };
      try { lib.call(fail); } catch (error) { return [error === mine, lib.attempt(fail)]; }`,
    "collections, dates and patterns come from a package": `
      const { map, set, date, pattern } = lib.collections();
      return [map.get("é"), map instanceof Map, [...set], date.toISOString(), "A😀".replace(pattern, "$1"), pattern.flags];`,
    "they go to a package, and its changes are seen": `
      const map = new Map([["old", 0]]), set = new Set([1, 2]), date = new Date(0), bytes = new Uint8Array([1, 2]);
      lib.touch(map, set, date, bytes);
      const match = lib.matches(/(?<letter>b)/, "ab");
      return [lib.kinds(map, set, date, /a/, bytes), [...map], [...set], date.getTime(), [...bytes], match[1], match.index, match.groups];`,
    "bytes can be read": `
      const bytes = lib.encode("é!");
      return [bytes.length, bytes[0], Array.from(bytes), bytes.subarray(1).join(), bytes instanceof Uint8Array, Uint8Array.from([1]).length];`,
    "wait gives a promise's result": `[wait(lib.later(1)), wait(2), wait(lib.later(2).then(({ value }) => value + 1))]`,
    "wait throws a promise's reason": `wait(lib.later(0))`,
    "the author's own JavaScript is bundled too": `own(2)`,
  },
  {
    "node_modules/lib/package.json": '{ "name": "lib", "version": "1.0.0", "type": "module", "main": "index.js" }',
    "node_modules/lib/index.js": library,
    "node_modules/lib/index.d.ts": types,
    "again.ts": 'export { same as renamed } from "lib";\nexport { own } from "./own.js";',
    "own.js":
      'import { Counter } from "lib";\nclass Own extends Counter {}\nexport const own = (n) => new Own(n).double;',
  },
);
