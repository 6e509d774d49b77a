import { describeLikeNode } from "../support/differential.js";

const attempts = (...expressions: string[]) =>
  `[${expressions.map((code) => `() => ${code}`).join(", ")}].map((run) => { try { return run(); } catch (error) { return error; } })`;

describeLikeNode("arguments of another type than a builtin declares", [
  `const two: any = { valueOf: () => 2 }, dash: any = ["-"];
   return ["abcd".slice(0, two), [1, 2, 3].fill(0, two), (1.234).toFixed(two), "a".padEnd(3, dash), [1, 2].join(true as any), "é".normalize(["NFD"] as any)];`,
  `const { text, list, one } = JSON.parse('{"text":"a1b","list":[1,2],"one":1}');
   return [text.padStart(5, one), list.join(false), text.replace("a", list), text.slice([1]), text.endsWith(), list.splice(), list.lastIndexOf(2)];`,
  `const list: any = [2, 3, 1];
   return [[2, 3, 1].sort((a, b) => (a > b) as any), list.toSorted((a: number, b: number) => \`\${a - b}\`), list.sort((a: number, b: number) => a < b)];`,
  attempts(
    `[].map(1 as any)`,
    `[].sort("a" as any)`,
    `[2, 1].sort(undefined as any)`,
    `Array.from([], {} as any)`,
    `new Map().forEach(undefined as any)`,
    `([] as any).find()`,
    `"/a/".includes(/a/ as any)`,
    `"/a/".indexOf(/a/ as any)`,
  ),
]);

describeLikeNode("borrowed methods", [
  `const tag = Object.prototype.toString, slice = [].slice; return [tag.call([]), {}.toString.call(1), slice.call("abc", 1), "".trim.call(5)];`,
  `const sparse = { 1: "b", length: "3" }; return [Array.prototype.filter.call(sparse, () => true), Array.prototype.slice.call(new Set([1]))];`,
  `const queue: any = { 0: "b", length: 1, push: Array.prototype.push };
   return [queue.push("a", "c"), Array.prototype.sort.call(queue) === queue, Array.prototype.shift.call(queue), queue.length, queue[0], 2 in queue];`,
  `[String.prototype.replace.call("aXb", /x/i, () => "-"), Array.prototype.join.call("ab", 0), [].map === Array.prototype.map]`,
  `const { map } = { map: Array.prototype.map }, plain: any = { a: 1 }; return [map === Array.prototype.map, plain.toString === Object.prototype.toString];`,
  `const live = { 0: 1, 1: 2, length: 2 };
   return [[].map.call(live, (value: number, _: number, all: unknown) => ((live[1] = 5), [value, all === live])), [].concat.call(live, 1)];`,
  `const vast = { length: Infinity, 3: "x" }, list = ["a"]; return [list.indexOf.call(vast, "x"), list.slice.call(vast, 2, 5), list.at.call("éa", 0)];`,
  `[String.prototype.slice.length, Array.prototype.map.name]`,
  attempts(
    `[].map.call({ length: 2 ** 32 }, () => 1)`,
    `String.prototype.trim.call(undefined)`,
    `Array.prototype.pop.call("ab")`,
    `Set.prototype.has.call(new Map(), 1)`,
    `Date.prototype.getTime.call({})`,
    `Map.prototype.get.call(new (class extends Map {})([[1, 2]]), 1)`,
  ),
]);

describeLikeNode("keys and entries of the wrong kind", [
  `const stack: number[] = []; stack[stack.length - 1] = 1; stack[0.5] = 2; stack[1.5] = 3; return [JSON.stringify(stack), stack.length, stack[-1]];`,
  `new Map(["ab"] as any)`,
]);
