import { expect, test } from "vitest";
import { compileAsShipped, compileSources } from "../helpers/differential.js";

const filterWith = (code: string) => `
  export default {
    Span({ identifier: text, classes }: pandoc.Span) {
      const list: string[] = [...classes];
      ${code};
    },
  };`;

/** Kilobytes beyond those of a filter that links the runtime's error reports already. */
function cost(code: string, compile: (source: string) => string): number {
  return (compile(filterWith(code)).length - compile(filterWith("print(text, list)")).length) / 1000;
}

test.each([
  [String.raw`print(/^\d+$/.test(text), text.replace(/[^a-z]+/g, "-"))`, 0.3],
  [String.raw`print(/^(\d+)x/.exec(text), text.match(/\d+/g), text.split(/,+/))`, 3],
  [String.raw`for (const match of text.matchAll(/#(\w+)/g)) print(match[1])`, 2.5],
  [String.raw`print(/^(\d+)(px|%)?$/.test(text))`, 2.7],
  [String.raw`print(/^(\w+)=(.*)$/.exec(text), text.split(/\s*,\s*/), text.replace(/\s+/g, " "))`, 13.5],
  [`print([/^a/, /b|cd/].some((pattern) => pattern.test(text)))`, 5.2],
  [`print(text.replaceAll("a", "b").split(","), text.slice(1, -1), text[0], text.indexOf("x"), text.length > 0)`, 3.5],
  [`for (const [key, value] of new Map([[text, new Set(list)]])) print(key, [...value])`, 6.3],
  [`print(text.replace(/x/g, text), JSON.stringify(text), Array.from({ length: 3 }, (_, index) => index))`, 7],
  [`print(Object.keys({ text }))`, 2.6],
  [`print(list.filter((item) => item !== "").map((item) => item + "!").slice(1).includes(text))`, 4.5],
  [`print(parseInt(text), Number(text))`, 6],
])("%s adds less than %d KB", (code, most) => {
  expect(cost(code, (source) => compileSources({ "entry.ts": source }))).toBeLessThan(most);
  expect(cost(code, compileAsShipped)).toBeLessThan(most);
});
