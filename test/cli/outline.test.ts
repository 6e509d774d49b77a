import { expect, test } from "vitest";
import { readTimeFile } from "../../src/harness/document/durations.js";
import type { Heading } from "../../src/harness/document/headings.js";
import { timetable } from "../../src/harness/document/timetable.js";
import { environmentFor, testOnEngines } from "../helpers/engines.js";
import { cliPath, listFiles, makeFolder, run, tsfilter } from "../helpers/project.js";

const course = {
  "docs/course.md": `# The *first* day[^n]

[^n]: # Not a section

\`\`\`{.include shift-heading-level-by=1}
parts/設定.md
\`\`\`

::: callout-note
## Not a section either
:::

\`\`\`{.sh exec="touch ran"}
\`\`\`

::: wide
# 2. Later {time=25:00:01}
:::
`,
  "docs/parts/設定.md": "# `code` {#code time=0:90:00}\n\n<<(deep.md)\n",
  "docs/parts/deep.md": "# Middle\n\n#### Deep {time=0:0:5}\n",
};

testOnEngines("prints the tree with its includes, and runs nothing", "pandoc", (engine) => {
  const cwd = makeFolder(course);
  const stdout = "The *first* day\n  `code`\n  Middle\n    Deep\n2. Later\n";
  expect(tsfilter(["outline", "docs/course.md"], cwd, environmentFor(engine))).toEqual({
    status: 0,
    stdout,
    stderr: "",
  });
  expect(listFiles(cwd, "**/ran")).toEqual([]);
});

test("adds up times, of which the file's win", () => {
  const cwd = makeFolder({ ...course, "times.txt": "# plan\ndeep 0:10:00  # revised\ndeep 9:00:00\ngone 1:0:0" });
  expect(tsfilter(["outline", "docs/course.md", "-a", "time", "-f", "times.txt"], cwd)).toEqual({
    status: 0,
    stderr: 'times.txt: no heading has the identifier "gone"\n',
    stdout: `The *first* day ....................................................... 01:40:00
  \`code\` .............................................................. 01:30:00
  Middle .............................................................. 00:10:00
    Deep .............................................................. 00:10:00

2. Later .............................................................. 25:00:01

[TOTAL] --------------------------------------------------------------- 26:40:01
`,
  });
});

test("reads stdin, and expands Quarto's includes too", () => {
  const cwd = makeFolder({ "_a.qmd": "## A\n", "b.md": "## B\n\n## C\n" });
  const input = "# Top\n\n{{< include _a.qmd >}}\n\n{{< section b.md#c >}}\n";
  expect(run([process.execPath, cliPath, "outline"], cwd, {}, input)).toEqual({
    status: 0,
    stdout: "Top\n  A\n  C\n",
    stderr: "",
  });
});

test("a missing include is an error", () => {
  const { status, stdout, stderr } = tsfilter(["outline", "a.md"], makeFolder({ "a.md": "# A\n\n<<(absent.md)" }));
  expect([status, stdout, stderr]).toEqual([1, "", expect.stringContaining("absent.md")]);
});

function heading(title: string, time?: string, ...children: Heading[]): Heading {
  return { level: 1, title, identifier: "", attributes: new Map(time ? [["time", time]] : []), children };
}
const timed = (...headings: Heading[]) =>
  timetable(headings, { document: "a.md", attribute: "time", listed: new Map() });

test("a timed line is 80 columns wide, whatever it holds", () => {
  const [long, , wide, , late] = timed(
    heading("x".repeat(90), "0:0:1"),
    heading("設定", "0:0:1"),
    heading("x", "100:0:0"),
  );
  expect([long, wide, late]).toEqual([
    `${"x".repeat(69)} . 00:00:01`,
    `設定 ${".".repeat(66)} 00:00:01`,
    `x ${".".repeat(68)} 100:00:00`,
  ]);
});

test("names every heading that lacks a time, or should", () => {
  expect(() => timed(heading("A", "0:1:0", heading("B")))).toThrow(
    'a.md: "A" has subheadings, so it may not have a time of its own\na.md: "B" has no time',
  );
  expect(() => timed(heading("A", "5:00"))).toThrow('a.md: "A": "5:00" is not a time');
});

test.each([
  ["a 0:1:0\nb\n", /times\.txt:2: "b" must be a heading's identifier and a time/],
  ["a -1:0:0", /times\.txt:1: "-1:0:0" is not a time/],
  [`a ${"9".repeat(30)}:0:0`, "too long a time"],
])("refuses the time file %j", (text, message) => {
  expect(() => readTimeFile(`${makeFolder({ "times.txt": text })}/times.txt`)).toThrow(message);
});
