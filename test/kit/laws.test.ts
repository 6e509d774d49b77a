import path from "node:path";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { compileFile } from "../../src/compiler/index.js";
import { describeOnEngines, render } from "../helpers/engines.js";

const program = (name: string): string => path.join(import.meta.dirname, "programs", name);

const local = "upper suffix forgetful twice spell quiet toCode toStrong toCaps behead ruled unruled nothing".split(" ");
const contextual = "delink emphasise unwrap flatten reverse dropLast stamp sign downward".split(" ");
const all = [...local, ...contextual, "number", "outside"];

const inline = fc.constantFrom(
  "word",
  "é",
  "`code`",
  "$x$",
  "*soft word*",
  "**loud `code`**",
  "[a *link*](u)",
  "x^[note]",
);
const line = fc.array(inline, { minLength: 1, maxLength: 4 }).map((words) => words.join(" "));
const shapes = ["%", "# %", "> %", "- %\n- item", "::: box\n%\n:::", "* * *", "```\nraw\n```", "| a |\n|---|\n| % |"];
const block = fc.tuple(fc.constantFrom(...shapes), line).map(([shape, words]) => shape.replace("%", () => words));
const markdown = fc
  .tuple(line, fc.array(block, { minLength: 2, maxLength: 6 }))
  .map(([title, blocks]) => `---\ntitle: '${title}'\n---\n\n${blocks.join("\n\n")}\n`);

const seq = (...operands: unknown[]) => ["sequence", operands];
const com = (...operands: unknown[]) => ["combine", operands];

/** Each law: the filters that it holds for, and expressions that must all give the same document. */
const laws: [string, string[], (a: string, b: string, c: string) => unknown[]][] = [
  ["a sequence is one walk after another", all, (a, b, c) => [seq(a, b, c), ["walk", [a, b, c]]]],
  ["sequence is associative", all, (a, b, c) => [seq(a, b, c), seq(seq(a, b), c), seq(a, seq(b, c))]],
  ["the empty sequence is an identity", all, (a) => [a, seq(a), seq(seq(), a), seq(a, seq())]],
  ["the empty combination is an identity", all, (a) => [a, com(a), com(com(), a), com(a, com())]],
  [
    "combine is associative",
    [...local, ...contextual],
    (a, b, c) => [com(a, b, c), com(com(a, b), c), com(a, com(b, c))],
  ],
  ["combine equals sequence for local filters", local, (a, b, c) => [com(a, b, c), seq(a, b, c)]],
  ["combine keeps a sequence's passes", all, (a, b, c) => [com(seq(a, b, c)), seq(a, b, c)]],
  ["a stop holds only for the filter that asks", ["outside", "downward"], (a, b, c) => [com(a, b, c), seq(a, b, c)]],
];

const samples = laws.flatMap(([law, names, sides], seed) => {
  const name = fc.constantFrom(...names);
  const drawn = fc.sample(fc.tuple(markdown, name, name, name), { seed, numRuns: 40 });
  return drawn.map(([markdown, a, b, c]) => ({ law, markdown, sides: sides(a, b, c) }));
});

describeOnEngines("the laws", "pandoc", (engine) => {
  let results: string[][];
  beforeAll(async () => {
    const files = { "samples.json": JSON.stringify(samples) };
    const run = await render({ source: "", files, filters: [program("laws.ts")], engine });
    results = JSON.parse(run.files["results.json"].toString());
  });
  test.each(laws.map(([law]) => law))("%s", (law) => {
    samples.forEach((sample, index) => {
      if (sample.law !== law) return;
      const [first, ...others] = results[index];
      expect(others, JSON.stringify(sample)).toEqual(others.map(() => first));
    });
  });
});

describeOnEngines("a sequence against separate filters", "native, quarto", (engine) => {
  test("gives the same document", async () => {
    const lua = compileFile(program("by-name.ts"));
    const names = fc.shuffledSubarray(all, { minLength: 6, maxLength: 12 });
    const numRuns = engine.kind === "quarto" ? 1 : 6;
    for (const [text, chosen] of fc.sample(fc.tuple(markdown, names), { seed: 7, numRuns })) {
      const source = `${text}\n::: callout-note\nInside *a* \`callout\`.\n:::\n`;
      const run = async (stems: string[]): Promise<string> => {
        const filters = stems.map((stem) => `${stem}.lua`);
        const files = Object.fromEntries(filters.map((file) => [file, lua]));
        return (await render({ source, files, filters, engine, to: engine.kind === "quarto" ? "html" : "json" }))
          .output;
      };
      expect(await run([chosen.join("+")]), chosen.join()).toBe(await run(chosen));
    }
  });
});
