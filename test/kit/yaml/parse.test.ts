import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { parseAllDocuments, stringify } from "yaml";
import { describeOnEngines, render } from "../../helpers/engines.js";
import { describeCases, failsWith } from "../probe.js";
import { invalid, valid } from "./samples.js";

const program = `
  import { defineFilter, parseYamlDocuments, readText, writeFile } from "tsfilter";
  function attempt(text: string): unknown {
    try {
      return parseYamlDocuments(text);
    } catch (error) {
      return String(error);
    }
  }
  export default defineFilter({
    Pandoc() {
      const texts: string[] = JSON.parse(readText("texts.json"));
      writeFile("values.json", JSON.stringify(texts.map(attempt)));
    },
  });`;

const word = fc.constantFrom(
  ..."a|b c|é|1|-2.5|true|null|~|: | #|-|\n|\n\n| |\t|'|\"|\\|[|}|,|&|*|%|---|0x1".split("|"),
);
const text = fc.array(word, { maxLength: 8 }).map((words) => words.join(""));
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, text, fc.integer(), fc.boolean(), fc.constant(null)),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(text, tie("value"), { maxKeys: 3, noNullPrototype: true }),
  ),
}));
const style = fc.record({
  indent: fc.integer({ min: 1, max: 4 }),
  indentSeq: fc.boolean(),
  lineWidth: fc.constantFrom(0, 12, 80),
  minContentWidth: fc.constant(0),
  collectionStyle: fc.constantFrom("any", "any", "flow"),
  defaultStringType: fc.constantFrom("PLAIN", "QUOTE_SINGLE", "QUOTE_DOUBLE", "BLOCK_FOLDED", "BLOCK_LITERAL"),
  defaultKeyType: fc.constantFrom("PLAIN", null),
});

/** What npm's yaml reads, as JSON; undefined if it finds a mistake. */
function reference(source: string): unknown {
  const documents = parseAllDocuments(source, { merge: true, logLevel: "silent" });
  if (documents.some(({ errors }) => errors.length > 0)) return undefined;
  try {
    return JSON.parse(JSON.stringify(documents.map((document) => document.toJS())));
  } catch {
    return undefined;
  }
}

// A value that is used twice is written with an anchor. A few of the styles are not read back whole by yaml itself.
const generated = fc
  .sample(fc.tuple(value, style), { seed: 19, numRuns: 600 })
  .map(([data, options], i) => [i % 5 === 0 ? [data, data] : data, options] as const)
  .map(([data, options]) => ({ data, source: stringify(data, options as object) }))
  .filter(({ data, source }) => JSON.stringify(reference(source)) === JSON.stringify([data]))
  .map(({ source }) => source);
const texts = [...valid, ...generated, ...invalid.map(([source]) => source)];

describeOnEngines("parseYamlDocuments", "pandoc", (engine) => {
  let results: Map<string, unknown>;
  beforeAll(async () => {
    const files = { "parse.ts": program, "texts.json": JSON.stringify(texts) };
    const run = await render({ engine, source: "", files, filters: ["parse.ts"] });
    results = new Map(JSON.parse(String(run.files["values.json"])).map((each: unknown, i: number) => [texts[i], each]));
  });
  const compare = (sources: string[]) => {
    for (const source of sources) expect.soft(results.get(source), JSON.stringify(source)).toEqual(reference(source));
  };

  test("agrees with npm's yaml on each construct", () => compare(valid));

  test("agrees with npm's yaml on what that writes, in every style", () => {
    expect(generated.length).toBeGreaterThan(500);
    compare(generated);
  });

  test("refuses anything else, with the line", () => {
    for (const [source, line, cause] of invalid) {
      const message = new RegExp(`^FilterError: The text, line ${line}, is not valid YAML: .*${cause}`);
      expect.soft(results.get(source), JSON.stringify(source)).toEqual(expect.stringMatching(message));
    }
  });
});

describeCases(
  "YAML",
  "native",
  [
    ["takes no text for Markdown", "kit.parseYaml('a: \"*b* -- <c>\"')", { a: "*b* -- <c>" }],
    ["reads what JSON has no number for", "String(kit.parseYaml('[.inf, -.Inf, .nan]'))", "Infinity,-Infinity,NaN"],
    [
      "keeps the order of keys in a Map",
      "[...(kit.parseYaml('b: 1\\n2: x', { mapAsMap: true }) as Map<unknown, unknown>).keys()]",
      ["b", 2],
    ],
    ["gives null for an empty text", "kit.parseYaml('# nothing') === null", true],
    [
      "refuses a second document",
      "kit.parseYaml('a\\n---\\nb', { name: 'x.md', firstLine: 2 })",
      failsWith("x.md, line 3", "second"),
    ],
    ["reads a file in UTF-16 with CRLF", "kit.readYaml('wide.yml')", { é: "a\nb\n" }],
    ["names the file that has a mistake", "kit.readYaml('bad.yml')", failsWith("bad.yml, line 2")],
  ],
  { files: { "wide.yml": Buffer.from("\ufeffé: |\r\n  a\r\n  b\r\n", "utf16le"), "bad.yml": "a: 1\na: 2\n" } },
);
