import { describeLikeNode, type Cases } from "../helpers/differential.js";

const cases: Cases = {
  "small positions count characters from either end": `
    return ["", "é", "aéb", "日本語です"].map((s) => [
      s.slice(1), s.slice(-1), s.slice(0, -1), s.slice(1, 2), s.slice(-9, 9), s.slice(2, 1), s.slice(-2, -9), s.slice(0, 0),
      s[0], s[3], s.at(-1), s.at(-4), s.at(1), s.charAt(2), s.charAt(-1), s.indexOf("b"), s.indexOf(""), s.length > 0, s.length === 0,
    ]);
  `,
  "a text is replaced by a plain text or a template": `
    const template = "[$&$$]";
    return ["a.é.", ""].map((s) => [s.replace(".", "%"), s.replaceAll(".", "%1"), s.replaceAll("", "-"), s.replaceAll(".", template)]);
  `,
  "a text is split with or without a limit": `
    return ["a,é,", ""].map((s) => [s.split(","), s.split(""), s.split(",", 2), s.split("", 2), s.split(",", 0)]);
  `,
  "a Map or a Set starts from an array": `
    const [map, set] = [new Map([["a", 1], ["b", 2], ["a", 3]]), new Set([1, undefined, 1, NaN, NaN])];
    return [[...map], [...map.keys()], Array.from(map.values()), Array.from(set), [...set.entries()], map instanceof Map, String(set)];
  `,
  "a loop sees what is added to and removed from a Map": `
    const map = new Map([[1, "a"], [2, "b"], [3, "c"]]);
    const seen: string[] = [];
    for (const [key, value] of map) {
      seen.push(value);
      if (key === 1) map.set(4, "d").delete(2);
    }
    for (const [index, value] of seen.slice().entries()) seen.push(value + index);
    return seen;
  `,
  "an object's fields are listed": `
    const fields = { a: 1, 2: "x", b: [2] };
    return [Object.keys(fields), Object.values(fields), Object.entries(fields)];
  `,
  "a spread copies fields": `
    const base: { a: number; b?: string; c: number[] } = { a: 1, c: [] };
    const [more, none] = [{ b: "x" }, undefined as { a: number } | undefined];
    return [{ ...base, a: 2 }, { ...base, ...more }, { ...more, b: undefined }, { ...none }, Array.isArray({ ...none })];
  `,
  "whole positions count from either end of an array": `
    const list = ["a", "b", "c"];
    const all = (...items: string[]) => items.map((item, index) => item + index);
    return [list.slice(), list.slice(-2), list.slice(1, -1), list.slice(2, 1), list.slice(list.length - 1), list.at(-1), list.at(9), all(...list)];
  `,
  "a split keeps its groups": `
    return ["a=1;b", "=", ""].map((s) => [s.split(/([=;])/), s.split(/(=)|(;)/)]);
  `,
  "a template is known only at run time": `
    return ["-", "%1", "[$2$1$&$$]", "$'$3"].map((by) => ["a1 b".replace(/(\\w)(\\d)?/g, by), "a1b2".replace(/\\d/g, by), "a1".replace(/\\d/, by)]);
  `,
  "an array is made to a length, and an object from pairs": `
    const made = [2.5, -1].map((length) => Array.from({ length }, (_, index) => (index ? undefined : "a")));
    return [made, Object.fromEntries([["a", 1], [2, 3]]), JSON.stringify('"é\\n')];
  `,
  "sort is stable": `
    const items = Array.from({ length: 70 }, (_, id) => ({ id, key: (id * 37) % 5 }));
    return [items.toSorted((a, b) => b.key - a.key).map(({ id }) => id), [3, 1, 2].sort((a, b) => a - b), items[1].id];
  `,
  "a search finds the start of any line": `
    return ["a :\\n :", "“:”\\u2028:", "a\\r\\n\\n>:", "a:"].map((s) => [s.search(/^[ >]*:/m), s.replace(/^/gm, "|")]);
  `,
  "texts are read as numbers and encoded": `
    return [" 12.5px", "0x1f", "é &"].map((s) => [parseInt(s), parseInt(s, 16), parseFloat(s), decodeURIComponent(encodeURIComponent(s))]);
  `,
  "test moves lastIndex through a long subject": `
    const [word, text] = [/\\S+ ?/y, "é ab 日本 ".repeat(50)];
    const ends: number[] = [];
    while (word.test(text)) ends.push(word.lastIndex);
    word.lastIndex = 5;
    return [ends, word.exec(text)?.[0], word.test(text), word.lastIndex];
  `,
  "a replacer's result becomes text": `
    const names: Record<string, string> = { a: "A" };
    function twice(text: string) {
      if (text !== "b") return text + text;
    }
    return ["ab".replace(/\\w/g, (c) => names[c]), "a b".replace(/\\S/g, twice), "a12".replace(/a|(\\d)/g, (_, digit) => Number(digit) + 1)];
  `,
  "named groups reach a direct call": `
    const pair = /(?<key>\\w+)(?:=(?<value>\\S+))?/g;
    return [/(?<a>x)|(?<b>y)/.exec("y")?.groups?.b, [..."é a=1 b".matchAll(pair)].map((m) => [m.index, m.groups!.key, m.groups!.value, m.length])];
  `,
};

describeLikeNode("the small forms of builtins", cases);
describeLikeNode("the small forms of builtins in a shipped filter", cases, { asShipped: true });
