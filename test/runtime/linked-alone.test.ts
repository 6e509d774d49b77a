import { expect } from "vitest";
import { compileSources, runInNode, runInPandoc } from "../helpers/differential.js";
import { testOnEngines } from "../helpers/engines.js";

// The prelude of describeLikeNode meets the condition of nearly every @onlyWith, so each of these is compiled by itself.
const programs = [
  `print(/(a)|(b)|(c)/.exec("b")!.length)`,
  `print("1b2".split(/(a)|(b)/).length)`,
  `print(Object.keys(/(?<a>x)?(?<b>y)/.exec("y")!.groups!).length)`,
  `print([/(x)?(é)/].map((pattern) => pattern.exec("aé")!.index)[0])`,
  `print([/b/].map((pattern) => "abc".replace(pattern, (_, at) => at)).join())`,
  `print([/b/g].map((pattern) => (pattern.test("ébb"), pattern.lastIndex))[0])`,
  `print([1, 2, 3].map((n) => (n > 1 ? undefined : n)).filter(() => true).slice(1).length)`,
  `const list = [1, 2, 3]; print(list.filter(() => list.pop() !== 0).length)`,
  `const list = [1]; list[3] = 4; print(list.map((n) => n).slice(1).filter(() => true).length)`,
  `print(Array.prototype.filter.call({ length: 3, 1: "a" }, () => true).length)`,
  `const list = ["a", "b", "c"]; print(list.shift()! + list.pop() + list.join("-") + list.pop() + list.shift() + list.length)`,
  `const match = /(a)?(b)(c)?/.exec("b")!; match.shift(); match.pop(); print(match.join("-"))`,
  `const first = (values: Iterable<number>) => [...values][0]; print(first(new Set([7])))`,
  `print(new Map([[1, 2]])[Symbol.iterator]().next().value![1])`,
  `const set = new Set([1]); print(new (set.constructor as SetConstructor)("ab").size)`,
  `class Own { #secret = 1; shown = this.#secret; } print(Object.keys(new Own()).join())`,
];

testOnEngines("a program that links little gives Node's result", "pandoc", async (engine) => {
  const chunks = programs.map((program) => `assert(load([=====[${compileSources({ "entry.ts": program })}]=====]))()`);
  expect(await runInPandoc(engine, chunks.join("\n"))).toEqual(programs.map((program) => String(runInNode(program))));
});
