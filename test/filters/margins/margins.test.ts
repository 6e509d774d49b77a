import { expect, test } from "vitest";
import { WARN } from "../support.js";
import { describeOnEngines, render, testOnEngines, type Engine } from "../../helpers/engines.js";

/** A standalone document with this front matter, without its spaces and line breaks. */
async function page(engine: Engine, to: string, yaml: string, args: string[] = [], filter = "margins") {
  const source = `---\n${yaml}\n---\n\nText`;
  const files = { "own.css": "/* @page { size: A3 } */ @page { margin-top: 9cm }" };
  const result = await render({ engine, filters: [filter], source, to, standalone: true, args, files });
  return { ...result, code: result.output.replace(/\s+/g, "") };
}

const A5 = "tsfilter: {margins: 1cm 2cm 3cm 4cm, paper: A5}";
const SIZED = "tsfilter: {margins: 1in, paper: 6in x 9in}";

type Case = [yaml: string, expected: string | string[], args?: string[]];

const LATEX: Case[] = [
  [A5, ["a5paper,", "[top=1cm,right=2cm,bottom=3cm,left=4cm]{geometry}"]],
  [SIZED, "[paperwidth=6in,paperheight=9in,top=1in,right=1in,bottom=1in,left=1in]{geometry}"],
  ["tsfilter: {paper: a3}", "[a3paper]{geometry}"],
  [`${A5}\ngeometry: margin=5cm\npapersize: legal`, ["legalpaper,", "[margin=5cm]{geometry}"]],
  [`${A5}\ngeometry: [hmargin=5cm, showframe]`, "[top=1cm,bottom=3cm,hmargin=5cm,showframe]{geometry}"],
  [`${A5}\ngeometry: textwidth=5cm`, "[top=1cm,bottom=3cm,textwidth=5cm]{geometry}"],
  [`${SIZED}\ngeometry: margin=2em,paperwidth=4in`, "[paperheight=9in,margin=2em,paperwidth=4in]{geometry}"],
  [`${A5}\nmargin-left: 5cm`, "[top=1cm,right=2cm,bottom=3cm,left=5cm]{geometry}"],
  [A5, "[top=1cm,right=2cm,bottom=3cm,left=5cm]{geometry}", ["-V", "margin-left=5cm"]],
  [A5, ["[vmargin=5cm]{geometry}", "\\geometry{right=2cm,left=4cm}"], ["-V", "geometry:vmargin=5cm"]],
  [A5, "[top=2pt,right=2pt,bottom=2pt,left=2pt]{geometry}", ["-M", "tsfilter.margins=2pt"]],
];

const CONTEXT: Case[] = [
  [
    A5,
    ["\\setuppapersize[A5]", "[topspace=1cm,cutspace=2cm,bottomspace=3cm,backspace=4cm,width=middle,height=middle,"],
  ],
  [SIZED, "\\definepapersize[tsfilter][width=6in,height=9in]\\setuppapersize[tsfilter]"],
  ["geometry: left=3cm,right=0cm", "\\setuplayout[cutspace=0.01pt,backspace=3cm,width=middle]"],
  [`${A5}\nlayout: width=5cm\npapersize: A3`, ["\\setuplayout[width=5cm]", "\\setuppapersize[A3]"]],
];

const HTML: Case[] = [
  [A5, ["@page{size:A5;margin:1cm2cm3cm4cm;}", "padding-left:0;max-width:none;"]],
  [SIZED, "@page{size:6in9in;margin:1in;}"],
  ["geometry: margin=2cm", "@page{margin:2cm;}"],
  ["geometry: [left=3cm, 'right = 4cm', paperwidth=4in]", "@page{size:4in11in;margin-right:4cm;margin-left:3cm;}"],
  ["title: A", "@page{size:297mm210mm;margin:1in;}", ["-V", "geometry:a4paper,landscape", "-V", "geometry:margin=1in"]],
  ["geometry: margin=2cm,a4paper\ntsfilter: {margins: {top: 0}, paper: b5}", "@page{size:B5;margin:0pt2cm2cm2cm;}"],
  [`${A5}\nmargin-left: 5px`, "@page{size:A5;margin-top:1cm;margin-right:2cm;margin-bottom:3cm;}"],
  [`${A5}\nheader-includes: '\`<style>@page { margin: 9cm }</style>\`{=html}'`, "@page{size:A5;}"],
  [A5, "@page{size:A5;margin-right:2cm;margin-bottom:3cm;margin-left:4cm;}", ["--css=own.css"]],
  [A5, "@page{size:A5;margin-right:2cm;margin-bottom:3cm;margin-left:4cm;}", ["--include-in-header=own.css"]],
];

const TYPST: Case[] = [
  [A5, ['paper:"a5"', "margin:(bottom:3cm,left:4cm,right:2cm,top:1cm,)"]],
  [SIZED, "setpage(width:6in,height:9in)"],
  ["geometry: letterpaper,left=3cm", ['paper:"us-letter",', "margin:(left:3cm,rest:1.25in,)"]],
  [`${A5}\nmargin: {x: 5cm}\npapersize: a3`, ['paper:"a3"', "margin:(bottom:3cm,top:1cm,x:5cm,)"]],
];

for (const [to, choice, cases] of [
  ["latex", "native", LATEX],
  ["context", "native", CONTEXT],
  ["html", "native", HTML],
  ["typst", "native >= 3.1", TYPST],
] as const) {
  describeOnEngines(`margins in ${to}`, choice, (engine) => {
    test.each(cases.map(([yaml, expected, args = []]) => ({ yaml, expected, args })))(
      "$yaml $args",
      async ({ yaml, expected, args }) => {
        const result = await page(engine, to, `pagetitle: A\n${yaml}`, args);
        for (const text of [expected].flat()) expect(result.code).toContain(text);
        expect(result).not.toWarn();
      },
    );
  });
}

testOnEngines("margins reads metadata and variables", "embedded", async (engine) => {
  expect((await page(engine, "typst", A5)).code).toContain("margin:(bottom:3cm,left:4cm,right:2cm,top:1cm,)");
  expect((await page(engine, "html", "title: A", ["-V", "geometry=margin=2cm"])).code).toContain("@page{margin:2cm;}");
});

describeOnEngines("margins", "native", (engine) => {
  test("leaves the layout to a class that knows the paper", async () => {
    const { code } = await page(engine, "latex", "tsfilter: {paper: a4}");
    expect(code).toContain("a4paper,");
    expect(code).not.toContain("{geometry}");
  });

  test("does not load the geometry package before a header that does", async () => {
    const result = await page(engine, "latex", `${A5}\nheader-includes: \\usepackage[hmargin=5cm]{geometry}`);
    expect(result.code.match(/\[[^[]*]\{geometry}/g)).toEqual(["[hmargin=5cm]{geometry}"]);
    expect(result).toWarn("top=1cm,bottom=3cm is not set");
  });

  test("warns of a format that it cannot serve, and of a geometry that only LaTeX can follow", async () => {
    for (const to of ["pptx", "beamer", "revealjs"]) {
      expect(await page(engine, to, `title: A\n${A5}`)).toWarn(`cannot be set in ${to}`);
    }
    expect(await page(engine, "epub", `title: A\n${A5}`)).not.toWarn();
    expect(await page(engine, "context", "geometry: left=2em,textwidth=9cm")).toWarn('"left=2em,textwidth=9cm"');
  });

  test("stops at a bad length, or with on-error shows it as text", async () => {
    const yaml = "title: A\ntsfilter: {margins: '1cm}<b>x</b>'}";
    await expect(page(engine, "html", yaml)).rejects.toFailWith('"1cm}<b>x</b>" in tsfilter.margins');
    await expect(page(engine, "html", "geometry: margin=wide")).rejects.toFailWith('"wide" in the geometry');
    const { code } = await page(engine, "html", yaml, WARN);
    expect(code).toContain('class="tsfilter-error"');
    expect(code).not.toMatch(/<b>|@page/);
  });

  test("in the all-in-one, carries a geometry over and is quiet where it cannot", async () => {
    const yaml = "title: A\ngeometry: margin=2cm";
    expect((await page(engine, "html", yaml, [], "tsfilter")).code).toContain("@page{margin:2cm;}");
    expect(await page(engine, "docx", yaml, [], "tsfilter")).not.toWarn();
    expect(await page(engine, "pptx", A5, [], "tsfilter")).toWarn("cannot be set in pptx");
  });
});

testOnEngines("margins warns that an old Typst template sets the title apart", "native >=3.1 <3.4", async (engine) => {
  expect(await page(engine, "typst", `title: A\n${SIZED}`)).toWarn("the title stays on a page of its own");
});
