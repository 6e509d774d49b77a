import { describeLikeNode } from "../helpers/differential.js";

const attempts = (...expressions: string[]) =>
  `[${expressions.map((code) => `() => ${code}`).join(", ")}].map((run) => { try { return run(); } catch (error) { return error; } })`;

describeLikeNode("arguments of another type than a builtin declares", {
  "objects and arrays are converted": `
    const two: any = { valueOf: () => 2 },
      dash: any = ["-"];
    return [
      "abcd".slice(0, two),
      [1, 2, 3].fill(0, two),
      (1.234).toFixed(two),
      "a".padEnd(3, dash),
      [1, 2].join(true as any),
      "é".normalize(["NFD"] as any),
    ];
  `,
  "parsed values are converted": `
    const { text, list, one } = JSON.parse('{"text":"a1b","list":[1,2],"one":1}');
    return [
      text.padStart(5, one),
      list.join(false),
      text.replace("a", list),
      text.slice([1]),
      text.endsWith(),
      list.splice(),
      list.lastIndexOf(2),
    ];
  `,
  "a comparator's result is converted": `
    const list: any = [2, 3, 1];
    return [
      [2, 3, 1].sort((a, b) => (a > b) as any),
      list.toSorted((a: number, b: number) => \`\${a - b}\`),
      list.sort((a: number, b: number) => a < b),
    ];
  `,
  "a callback that is no function throws": attempts(
    `[].map(1 as any)`,
    `[].sort("a" as any)`,
    `[2, 1].sort(undefined as any)`,
    `Array.from([], {} as any)`,
    `new Map().forEach(undefined as any)`,
    `([] as any).find()`,
    `"/a/".includes(/a/ as any)`,
    `"/a/".indexOf(/a/ as any)`,
  ),
});

describeLikeNode("borrowed methods", {
  "they work on primitives": `
    const tag = Object.prototype.toString,
      slice = [].slice;
    return [tag.call([]), {}.toString.call(1), slice.call("abc", 1), "".trim.call(5)];
  `,
  "array methods read an array-like": `
    const sparse = { 1: "b", length: "3" };
    return [Array.prototype.filter.call(sparse, () => true), Array.prototype.slice.call(new Set([1]))];
  `,
  "array methods change an array-like": `
    const queue: any = { 0: "b", length: 1, push: Array.prototype.push };
    return [
      queue.push("a", "c"),
      Array.prototype.sort.call(queue) === queue,
      Array.prototype.shift.call(queue),
      queue.length,
      queue[0],
      2 in queue,
    ];
  `,
  "they convert their arguments": `
    [
      String.prototype.replace.call("aXb", /x/i, () => "-"),
      Array.prototype.join.call("ab", 0),
      [].map === Array.prototype.map,
    ]
  `,
  "they keep their identity": `
    const { map } = { map: Array.prototype.map },
      plain: any = { a: 1 };
    return [map === Array.prototype.map, plain.toString === Object.prototype.toString];
  `,
  "map sees an array-like change": `
    const live = { 0: 1, 1: 2, length: 2 };
    return [
      [].map.call(live, (value: number, _: number, all: unknown) => ((live[1] = 5), [value, all === live])),
      [].concat.call(live, 1),
    ];
  `,
  "an array-like may be endless": `
    const vast = { length: Infinity, 3: "x" },
      list = ["a"];
    return [list.indexOf.call(vast, "x"), list.slice.call(vast, 2, 5), list.at.call("éa", 0)];
  `,
  "they have a name and a length": `
    [String.prototype.slice.length, Array.prototype.map.name]
  `,
  "a receiver of the wrong kind throws": attempts(
    `[].map.call({ length: 2 ** 32 }, () => 1)`,
    `String.prototype.trim.call(undefined)`,
    `Array.prototype.pop.call("ab")`,
    `Set.prototype.has.call(new Map(), 1)`,
    `Date.prototype.getTime.call({})`,
    `Map.prototype.get.call(new (class extends Map {})([[1, 2]]), 1)`,
  ),
});

describeLikeNode("keys and entries of the wrong kind", {
  "a negative or fractional index is no element": `
    const stack: number[] = [];
    stack[stack.length - 1] = 1;
    stack[0.5] = 2;
    stack[1.5] = 3;
    return [JSON.stringify(stack), stack.length, stack[-1]];
  `,
  "an array as a key is converted to text": String.raw`
    const list: any = ["a", "b"],
      found: any = "x1".match(/\d/);
    list[[0] as any] = list[found];
    return list;
  `,
  "a string is no entry": `
    new Map(["ab"] as any)
  `,
});

const WATCHED = `let closings = 0;
  const watched = (...values: unknown[]): any => ({ [Symbol.iterator]: () => ({ next: () => ({ done: values.length === 0, value: values.shift() }), return: () => (closings++, {}) }) });`;

describeLikeNode("entries", {
  "a bad one closes its iterator": `
    ${WATCHED}
    return [${attempts(
      `new Map(watched([1, 2], 3))`,
      `Object.fromEntries(watched("ab"))`,
      `new WeakSet(watched(1))`,
      `new Map(watched([1, 2]))`,
    )}, closings];
  `,
  "any object with keys 0 and 1 is one": `
    [
      new Map([{ 0: "a", 1: false }] as any),
      Object.fromEntries([{ 0: "a", 1: 2 }, ["b", false]] as any),
      new Map([[false, 1]]),
    ]
  `,
  "a getter may delete a later key": `
    const make = () => {
      const object: any = {
        get a() {
          delete object.b;
          return 1;
        },
        b: 2,
        c: undefined,
      };
      return object;
    };
    return [Object.entries(make()), Object.values(make())];
  `,
});

describeLikeNode("objects and functions", {
  "Object.assign spreads a string": `
    Object.assign({}, JSON.parse('"éa"'), 1)
  `,
  "an object without a prototype has no conversions": `
    const bare = Object.create(null);
    bare.a = undefined;
    return [
      Object.keys(Object.create(null)),
      "toString" in bare,
      ${attempts("`${bare}`", "+bare", `bare.hasOwnProperty("a")`, "`${{ toString: null, valueOf: () => 1 }}`")},
    ];
  `,
  "keys are converted before they are looked up": `
    const key = Symbol(),
      object = { [key]: 1, true: 2, a: 3 };
    return [
      object.propertyIsEnumerable(key),
      Object.hasOwn(object, ["a"] as any),
      object.hasOwnProperty(true as any),
      (() => 1).hasOwnProperty("length"),
    ];
  `,
  "classes and functions list their own names": `
    class Base {
      static old() {}
    }
    class Tool extends Base {
      static count = 1;
      static make() {}
      static get size() {
        return 1;
      }
      use() {}
    }
    return [Object.getOwnPropertyNames(Tool).sort(), Object.getOwnPropertyNames(() => 1)];
  `,
  "a length is converted or refused": `
    const list: any = [1, 2, 3];
    list.length = "2";
    return [list, ${attempts("(list.length = undefined)")}];
  `,
  "Object's and Date's methods take other receivers": `
    const date = new Date(0);
    return [
      \`\${"a"[Symbol.iterator]()}\`,
      Object.setPrototypeOf(1, null),
      Object.prototype.valueOf.call(date) === date,
      Date.prototype.toJSON.call({ toISOString: () => "x" }),
      Date.prototype.toJSON.call(date),
      ${attempts("Object.prototype.valueOf.call(undefined)")},
    ];
  `,
  "an error reads its cause once and converts its message": `
    let reads = 0;
    return [
      new Error("a", {
        get cause() {
          return ++reads;
        },
      }).cause,
      reads,
      new Error([1, 2] as any).message,
    ];
  `,
});

describeLikeNode("methods that are read from a value", {
  "a collection's method checks its receiver": `
    const map: any = new Map([[1, 2]]), weak: any = new WeakMap(), list: any = [];
    return ${attempts(
      "map.get.call(new Map([[1, 3]]), 1)",
      "map.has.call(new Set([1]), 1)",
      "map.has.call(weak, 1)",
      "weak.has.call(new WeakMap(), {})",
      `list.join.call("ab", 0)`,
      "Set.prototype.has.call(new WeakSet(), 1)",
    )};
  `,
  "they have a length and take odd arguments": `
    [
      "a".includes.length,
      [[1, [2]]].flat("2" as any),
      Object.prototype.isPrototypeOf.call(null, 1),
      Array.of.call(Array, 1),
    ]
  `,
  "a key may convert to a symbol": `
    const key = Symbol();
    return Object.hasOwn({ [key]: 1 }, { toString: () => key } as any);
  `,
});
