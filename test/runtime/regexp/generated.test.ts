import fc from "fast-check";
import { test } from "vitest";
import { lowerCompactMatcher } from "../../../src/compiler/regexp/compact/matcher.js";
import { parseLiteral } from "../../../src/compiler/regexp/parse.js";
import { buildTree } from "../../../src/compiler/regexp/tree.js";
import { compareWithNode } from "../../helpers/differential.js";
import {
  denseSubject,
  flags,
  flatPattern,
  groupedPattern,
  isValid,
  nestedPattern,
  patternLikeText,
  subject,
} from "./generators.js";

// A longer search: TSFILTER_FUZZ_SEED=2 TSFILTER_FUZZ_SCALE=10 npx vitest run test/runtime/regexp/generated
// Node 20 has crashed on some other seeds, though not when it is run with --regexp-interpret-all.
const seed = Number(process.env.TSFILTER_FUZZ_SEED ?? 1);
const scale = Number(process.env.TSFILTER_FUZZ_SCALE ?? 1);

const sample = <T>(arbitrary: fc.Arbitrary<T>, count: number) =>
  fc.sample(fc.noBias(arbitrary), { seed, numRuns: count * scale });

const searches = (pattern: fc.Arbitrary<string>) =>
  fc
    .tuple(pattern, flags, fc.array(subject, { minLength: 6, maxLength: 6 }))
    .filter(([source, flagText]) => isValid(source, flagText));

const observe = String.raw`(r: RegExp, s: string) => {
  r.lastIndex = 1;
  const m = r.exec(s);
  const all = r.global ? [r.exec(s)?.index, [...s.matchAll(r)].map((found) => [found.index, ...found])] : [];
  return [m, m?.index, all, r.lastIndex, s.search(r), s.match(r), s.split(r), s.replace(r, "<$&$1>"), s.replace(r, (x) => "<" + x + ">")];
}`;

/** Calls that the compiler may lower without a RegExp object. */
function directCalls(literal: string): string {
  const all = /g\w*$/.test(literal)
    ? `[...s.matchAll(${literal})].map((m) => [m.index, ...m])`
    : `s.match(${literal})?.index`;
  return `(s: string) => [${literal}.test(s), s.match(${literal}), ${all}, s.search(${literal}), s.split(${literal}),
    s.replace(${literal}, "<$&%$$>"), s.replace(${literal}, "$1"), s.replace(${literal}, (x) => "<" + x + ">")]`;
}

async function compareLiterals(rows: [string, string, string[]][]) {
  const literals = rows.map(([source, flagText]) => String(new RegExp(source, flagText)));
  await compareWithNode(
    `(index: number, _literal: string, s: string) => [(${observe})(literals[index], s), calls[index](s)];
     const literals: RegExp[] = [${literals.join(",\n")}];
     const calls = [${literals.map(directCalls).join(",\n")}]`,
    rows.flatMap(([, , subjects], index) => subjects.map((text) => [index, literals[index], text])),
  );
}

/** Adds a subject of 1,024 bytes or more, which the fast paths and guards treat in their own way. */
function withLongSubject([source, flagText, subjects]: [string, string, string[]]): [string, string, string[]] {
  const isCheap = (source.match(/[*+,]/g) ?? []).length <= 2 && !/\)[*+{]/.test(source);
  return [source, flagText, isCheap ? [...subjects, "".padEnd(1024, `${subjects.join("")} `)] : subjects];
}

test("generated literals match as in Node", { tags: "slow" }, async () => {
  await compareLiterals(
    [...sample(searches(flatPattern), 150), ...sample(searches(nestedPattern), 40)].map(withLongSubject),
  );
});

test("generated literals of the compact engine match as in Node", async () => {
  const literal = fc
    .tuple(groupedPattern, fc.constantFrom("g", "g", "gm"))
    .map(([source, flagText]) => `/${source}/${flagText}`)
    .filter((text) => lowerCompactMatcher(buildTree(parseLiteral(text)), true) !== undefined);
  const rows = sample(fc.tuple(literal, fc.array(denseSubject, { minLength: 10, maxLength: 10 })), 100);
  await compareWithNode(
    `(index: number, _literal: string, texts: string[]) => texts.map((s) => [...s.matchAll(literals[index])].map((m) => [m.index, ...m]));
     const literals: RegExp[] = [${rows.map(([text]) => text).join(",\n")}]`,
    rows.map(([text, subjects], index) => [index, text, subjects]),
  );
});

test("generated patterns and near misses are read at run time as in Node", async () => {
  const rows = [
    ...sample(searches(fc.oneof(flatPattern, nestedPattern)), 150),
    ...sample(fc.tuple(patternLikeText, flags, fc.constant(["ab,1-Aé\\c\x01k<n>p{L}u8/"])), 1000),
  ];
  await compareWithNode(
    `(source: string, flags: string, subjects: string[]) => {
      const r = new RegExp(source, flags);
      return [r.source, subjects.map((s) => (${observe})(r, s))];
    }`,
    rows,
  );
});
