import { expect, test } from "vitest";
import { describeOnEngines, render, type Engine } from "../../helpers/engines.js";
import { samples, textOf } from "../../helpers/samples.js";

// Runs the filter on each of the settings in a file, and writes a line for each: its @page rule, or its error.
const PROBE = `
  import { applyFilter, readText } from "tsfilter";
  import { margins } from "tsfilter/filters";

  function outcome(settings: Record<string, pandoc.MetaValue>): string {
    try {
      const { meta } = applyFilter(margins(), pandoc.Pandoc([], settings));
      const [blocks] = (meta["header-includes"] ?? []) as pandoc.RawBlock[][];
      return /@page { (.*) }/.exec(blocks?.[0].text ?? "")?.[1] ?? "";
    } catch (error) {
      return \`\${(error as Error).name}: \${(error as Error).message}\`;
    }
  }

  export default {
    Pandoc: () => {
      const cases = JSON.parse(readText("cases.json")) as Record<string, pandoc.MetaValue>[];
      return pandoc.Pandoc([pandoc.RawBlock("html", JSON.stringify(cases.map((settings) => outcome(settings))))]);
    },
  };`;

async function outcomes(engine: Engine, cases: object[]): Promise<string[]> {
  const files = { "probe.ts": PROBE, "cases.json": JSON.stringify(cases) };
  return JSON.parse((await render({ engine, source: "", files, filters: ["probe.ts"] })).output);
}

const margins = (value: unknown) => ({ tsfilter: { margins: value } });
const paper = (value: unknown) => ({ tsfilter: { paper: value } });

const READ: [object, string][] = [
  [margins("10mm"), "margin: 10mm;"],
  [margins("1cm 2cm"), "margin: 1cm 2cm 1cm 2cm;"],
  [margins("1cm 2cm 3cm"), "margin: 1cm 2cm 3cm 2cm;"],
  [margins([".5in", "0", "2.50 CM", "100pt"]), "margin: 0.5in 0pt 2.5cm 100pt;"],
  [margins({ x: "1cm", left: "2cm" }), "margin-right: 1cm; margin-left: 2cm;"],
  [{ "tsfilter.margins.top": "1cm" }, "margin-top: 1cm;"],
  [paper("us-letter"), "size: letter;"],
  [paper("executive"), "size: 7.25in 10.5in;"],
  [paper("a4paper landscape"), "size: 297mm 210mm;"],
  [paper("10cmx15cm"), "size: 10cm 15cm;"],
  [paper("10 cm × 15 cm"), "size: 10cm 15cm;"],
  [paper({ width: "4in", height: "6in" }), "size: 4in 6in;"],
  [{ geometry: "margin={1cm,2cm},papersize={4in,6in}" }, "size: 4in 6in; margin: 2cm 1cm 2cm 1cm;"],
  [{ geometry: "margin=1cm, inner=72bp,\ntmargin=1truein,heightrounded" }, "margin: 1in 1cm 1cm 72pt;"],
  [{ geometry: "paperwidth=4in", papersize: "a5" }, "size: 4in 210mm;"],
  [{ geometry: "margin=0.1\\paperwidth" }, ""],
];

const REFUSED: [object, string][] = [
  ...["2", "2em", "-1cm", "1,5cm", "1.2.3cm", "cm", "1e3pt", "0x1pt", '1cm"', "1cm\\input", "$(id)"].map(
    (text): [object, string] => [margins(text), `"${text}" in tsfilter.margins is not a length`],
  ),
  [margins("201in"), "over the limit"],
  [margins("1cm 1cm 1cm 1cm 1cm"), "has 5"],
  [margins({ top: "wide" }), '"wide" in tsfilter.margins.top'],
  [margins({ lft: "1cm" }), 'Did you mean "left"?'],
  [paper("leter"), 'Did you mean "letter"?'],
  [paper('a4");#panic("'), "in tsfilter.paper"],
  [paper("4in"), "a width and a height"],
  [paper({ width: "0", height: "1in" }), "a width and a height"],
  [{ tsfilter: { margins: "8cm", paper: "a5" } }, "leave no room"],
];

const PIECES = [
  ..."0 1 25 . , = { } x - + \\ \" ' ; $(id) </style> é cm mm in pt em bp true a4 paper landscape".split(" "),
  ...["margin", "left", "papersize", "paperwidth", "2cm", "1in", " ", " ", "\n", "9".repeat(400)],
];
const LENGTH = String.raw`\d+(\.\d+)?(cm|mm|in|pt)`;
const SAFE_RULE = new RegExp(String.raw`^((size|margin(-[a-z]+)?):( (${LENGTH}|[AB]\d|letter))+; ?)*$`);

describeOnEngines("lengths", "native", (engine) => {
  test("are read in every form", async () => {
    const results = await outcomes(
      engine,
      READ.map(([settings]) => settings),
    );
    expect(results).toEqual(READ.map(([, rule]) => rule));
  });

  test("are refused with their name", async () => {
    const results = await outcomes(
      engine,
      REFUSED.map(([settings]) => settings),
    );
    expect(results).toEqual(REFUSED.map(([, message]) => expect.stringContaining(message)));
  });

  test("give a clear error or a plain rule, whatever the text", async () => {
    const cases = samples(200, textOf(PIECES, 6)).flatMap(([value]) => [
      margins(value),
      paper(value),
      { geometry: value },
      { geometry: `margin=${value}` },
    ]);
    const results = await outcomes(engine, cases);
    expect(results.filter((result) => !result.startsWith("FilterError: ") && !SAFE_RULE.test(result))).toEqual([]);
  });
});
