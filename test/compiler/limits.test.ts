/** @module-tag slow */
import { expect, test } from "vitest";
import { compileSources, describeLikeNode } from "../helpers/differential.js";

const repeat = (count: number, part: (index: number) => string, separator = " "): string =>
  Array.from({ length: count }, (_, index) => part(index)).join(separator);
const many = repeat(260, (index) => (index % 100 === 59 ? "undefined" : String(index)), ", ");

describeLikeNode("code that is longer than Lua's parser takes", {
  "a call with 260 arguments": `
    const last = (...values: unknown[]) => [values.length, values.at(-2)];
    class Many { constructor(...values: unknown[]) { this.count = values.length; } }
    return [last(${many}), last(${many}, ...[1, 2]), new Many(${many}), Math.max(${repeat(260, String, ", ")})];
  `,
  "a sum of 300 terms": `
    let n = 0.5;
    const next = () => n++;
    return [${repeat(300, () => "n", " + ")}, next() * 2 + ${repeat(300, () => "next()", " - ")}];
  `,
  "a chain of 300 alternatives": `
    const none = (n: number) => (n === 250 ? "found" : "");
    return ${repeat(300, (index) => `none(${index})`, " || ")};
  `,
  "a chain of 250 methods": `[1]${repeat(250, (index) => `.concat(${index})`, "")}.length`,
  "a switch of 5,000 cases": `
    const name = (n: number) => { switch (n) { ${repeat(5000, (index) => `case ${index}: return "n${index}";`)} default: return "other"; } };
    return [0, 49, 50, 4999, 5000].map(name);
  `,
  "a long switch that falls through, and cases that share a body": `
    const count = (n: number) => {
      let passed = 0;
      switch (n) { ${repeat(120, (index) => `case ${index}: passed++;`)} break; ${repeat(400, (index) => `case ${index + 200}:`)} passed--; }
      return passed;
    };
    return [0, 70, 150, 200, 599].map(count);
  `,
});

const declare = (name: string, count: number) => repeat(count, (index) => `let ${name}${index} = ${index};`);
const change = (name: string, count: number) => repeat(count, (index) => `${name}${index}++;`);

test.each([
  [
    "a closure over 300 variables",
    `function outer() { ${declare("a", 150)} return () => { ${declare("b", 150)}
       return () => { ${change("a", 150)} ${change("b", 150)} }; }; }
     outer();`,
    /entry\.ts:2:\d+ - error: A function that uses more than 255 outer variables .* Split it/,
  ],
  ["a top-level block with 300 variables", `{ ${declare("a", 300)} }`, /entry\.ts:1:\d+ - error: Top-level code with/],
  [
    "200 nested blocks",
    `let n = 0; ${repeat(200, () => "if (n < 1) {")} n++; ${"}".repeat(200)}`,
    /entry\.ts:1:\d+ - error: Code that is nested this deep/,
  ],
  [
    "arrays that hold 300 values while they are made",
    `console.log(${repeat(7, () => `[${"0, ".repeat(45)}`)} ${"]".repeat(7)});`,
    /entry\.ts:1:\d+ - error: An expression with this many values/,
  ],
  [
    "a chain of 20,000 members",
    `const link: any = {}; link${".next".repeat(20_000)};`,
    /entry\.ts:1:\d+ - error: Code that is chained/,
  ],
  ["20,000 nested brackets", `${"[".repeat(20_000)}${"]".repeat(20_000)};`, /entry\.ts: .* nested too deep to be read/],
])("%s is a clear error", (_, source, message) => {
  expect(() => compileSources({ "entry.ts": source })).toThrow(message);
});
