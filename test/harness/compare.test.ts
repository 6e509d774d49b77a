import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { describeDifference, markChanges } from "../../src/harness/compare/difference.js";
import { normalize } from "../../src/harness/compare/normalize.js";

// That real engines agree is shown by the fixtures under test/fixtures/harness.
describe("means the same", () => {
  test.each([
    ["html", '<p\nclass="b a" id=x>a\nb<br />\nc&#39;</p>', '<p id="x" class="a b">a b<br>c\'</p>'],
    ["html", '<section id="a" class="level2"><h2 class="anchored">A</h2></section>', '<h2 id="a">A</h2>'],
    ["latex", "\\hypertarget{a}{%\n\\section{\\emph{A\\}}}\\label{a}}", "\\section{\\emph{A\\}}}\\label{a}"],
    ["latex", "\\protect\\hypertarget{s}{}{a}", "\\protect\\phantomsection\\label{s}{a}"],
    ["typst", '#figure([#box(width: 50%, image("a.png"));],', '#figure(image("a.png", width: 50.0%, alt: "A"),'],
    ["markdown", "> -   a\n>\n>         code\n>     -   b", "> - a\n>\n>       code\n>   - b"],
    ["gfm", "a  \nb\r\n", "a\\\nb"],
    ["native", '[ Para\n  [ Str "a" , Space ]\n]', '[Para [Str "a",Space]]'],
    [
      "json",
      '{"pandoc-api-version":[1,22],"meta":{},"blocks":[]}',
      '{"blocks":[], "meta":{}, "pandoc-api-version":[1,23]}',
    ],
  ])("%s: %j", (format, one, other) => {
    expect(describeDifference(one, other, format)).toBeUndefined();
  });
});

describe("differs", () => {
  test.each([
    ["html", "<p><em>a</em> <em>b</em></p>", "<p><em>a</em><em>b</em></p>"],
    ["html", "<pre><code>a  b</code></pre>", "<pre><code>a b</code></pre>"],
    ["html", "<p>a&nbsp;b</p>", "<p>a b</p>"],
    ["html", "<p>&lt;b&gt;a&lt;/b&gt;</p>", "<p><b>a</b></p>"],
    ["html", '<h2 id="a">A</h2>', '<h2 id="b">A</h2>'],
    ["html", '<section id="a" class="level2"><h2>A</h2></section>', "<h2>A</h2>"],
    ["html", '<code class="sourceCode c">a</code>', '<code class="sourceCode r">a</code>'],
    ["html", '<input type="checkbox" checked>', '<input type="checkbox">'],
    ["html", "<p>a</p><!-- b -->", "<p>a</p>"],
    ["html", "<p>a</p><script>b()</script>", "<p>a</p>"],
    ["html", "<p>a</p>", "a"],
    ["latex", "\\section{A}\\label{a}", "\\section{A}\\label{b}"],
    ["latex", "\\begin{verbatim}\n\\sout{a}\n\\end{verbatim}", "\\begin{verbatim}\n\\st{a}\n\\end{verbatim}"],
    ["typst", "```c\nf();\n```", "```c\nf()\n```"],
    ["typst", '#image("a.png", width: 50%)', '#image("a.png", width: 60%)'],
    ["markdown", "- a\n  - b", "- a\n- b"],
    ["markdown", "```\n-   a\n```", "```\n- a\n```"],
    ["markdown", "    a\n      b", "    a\n    b"],
    ["native", '[Str "a  b"]', '[Str "a b"]'],
    ["native", '[Str "a"', '[Str "a"]'],
    ["json", '{"t":"Str","c":"a"}', '{"t":"Str","c":"b"}'],
    ["rst", "a", " a"],
  ])("%s: %j", (format, one, other) => {
    expect(describeDifference(one, other, format)).toMatch(/^- expected\n\+ actual\n/);
  });
});

test("a diff shows the change among its neighbours only", () => {
  const lines = Array.from({ length: 20 }, (_, index) => `line ${index}`).join("\n");
  expect(describeDifference(lines, lines.replace("line 10", "ten"), "rst")?.split("\n").slice(3)).toEqual([
    "  ⋮",
    "  line 7",
    "  line 8",
    "  line 9",
    "- line 10",
    "+ ten",
    "  line 11",
    "  line 12",
    "  line 13",
    "  ⋮",
  ]);
});

test("a long diff holds both texts whole, and marks no more than changed", () => {
  const before = Array.from({ length: 5000 }, (_, index) => `line ${index}`);
  const after = before.flatMap((line, index) =>
    index % 700 === 1 ? [line, "new", "newer"] : index % 999 === 0 ? [] : line,
  );
  const marked = markChanges(before, after);
  const without = (mark: string) => marked.filter((line) => line.mark !== mark).map(({ text }) => text);
  expect([without("+"), without("-")]).toEqual([before, after]);
  expect(marked.filter(({ mark }) => mark !== " ")).toHaveLength(8 * 2 + 6);
});

test.each(["html", "latex", "typst", "markdown", "plain", "native", "json"])(
  "any text has a normal form as %s",
  (format) => {
    const pieces = [
      '"',
      "\\",
      "\n",
      " ",
      "-   ",
      "> ",
      "```",
      "<pre>",
      "</p>",
      "Figure",
      '{"t":"Figure"}',
      "#box(",
      "\\NormalTok{",
      ..."[](){},a",
    ];
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((parts) => parts.join(""));
    fc.assert(
      fc.property(
        texts,
        (text) => normalize(`${text}\nend`, format) !== normalize(`${text}\nfin`, format) || format === "html",
      ),
      { seed: 1, numRuns: 300 },
    );
    expect(normalize('{"t":"Figure","c":1}', format)).toContain("Figure");
  },
);
