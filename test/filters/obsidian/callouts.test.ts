import { expect, test } from "vitest";
import { describeOnEngines, testOnEngines } from "../../helpers/engines.js";
import { makeFolder } from "../../helpers/project.js";
import { convert, makeVault, testCases, type Case } from "./support.js";

function box(kind: string, title: string, body = "", type = kind): string {
  const content = body === "" ? "" : `<div class="callout-content">${body}</div>`;
  return `<div class="callout callout-${kind}" data-callout="${type}"><div class="callout-title">${title}</div>${content}</div>`;
}

function folded(sign: string, details: string): string {
  return (
    `<div class="callout callout-tip" data-callout="tip" data-callout-fold="${sign}">${details}` +
    '<summary class="callout-title">T</summary><div class="callout-content"><p>b</p></div></details></div>'
  );
}

const ALIASES = {
  abstract: ["summary", "tldr"],
  tip: ["hint", "important"],
  success: ["check", "done"],
  question: ["help", "faq"],
  warning: ["caution", "attention"],
  failure: ["fail", "missing"],
  danger: ["error"],
  quote: ["cite"],
};

const CASES: Case[] = [
  ["title and body", "> [!warning] Mind\n> one\n>\n> two", box("warning", "Mind", "<p>one</p><p>two</p>")],
  ["any case, default title", "> [!WaRnInG]\n> b", box("warning", "Warning", "<p>b</p>")],
  ["title only", "> [!info] Alone", box("info", "Alone")],
  ["marker alone in its paragraph", "> [!bug]\n>\n> b", box("bug", "Bug", "<p>b</p>")],
  ["formatted title", "> [!note] A *b* `c`", box("note", "A <em>b</em> <code>c</code>")],
  ["hard break after the title", "> [!note] T  \n> b", box("note", "T", "<p>b</p>")],
  ["folded", "> [!tip]- T\n> b", folded("-", "<details>")],
  ["unfolded", "> [!tip]+ T\n> b", folded("+", '<details open="open">')],
  ["a type of one's own", "> [!Two words]\n> b", box("two-words", "Two words", "<p>b</p>")],
  ["metadata", "> [!note|wide] T", box("note", "T").replace('"note">', '"note" data-callout-metadata="wide">')],
  [
    "nested without empty lines",
    "> [!question] A\n> > [!todo] B\n> > > [!example] C\n> > > *c*",
    box("question", "A", box("todo", "B", box("example", "C", "<p><em>c</em></p>"))),
  ],
  ["nested after an empty line", "> [!note] A\n>\n> > [!tip] B", box("note", "A", box("tip", "B"))],
  ["a list under the title", "> [!note] T\n> - a\n> - *b*", box("note", "T", "<ul><li>a</li><li><em>b</em></li></ul>")],
  ["a numbered list", "> [!note] T\n> x\n> 1. a", box("note", "T", '<p>x</p><ol type="1"><li>a</li></ol>')],
  [
    "a table under the title",
    "> [!note] T\n> | a | b |\n> |---|---|\n> | 1 | *2* |",
    box(
      "note",
      "T",
      "<table><thead><tr><th>a</th><th>b</th></tr></thead><tbody><tr><td>1</td><td><em>2</em></td></tr></tbody></table>",
    ),
  ],
  ["code under the title", "> [!note] T\n> ```\n> - x\n> ```", box("note", "T", "<pre><code>- x</code></pre>")],
  ["directly below text", "a\n> [!note] T\n> b", `<p>a</p>${box("note", "T", "<p>b</p>")}`],
  ["in a list", "- > [!note] T", `<ul><li>${box("note", "T")}</li></ul>`],
  ["raw code in a title is text", "> [!note] <img src=x> C:\\Users", box("note", "&lt;img src=x&gt; C:\\Users")],
  [
    "a script in a title is text",
    "> [!note] A <script>alert(1)</script> b\n> c",
    box("note", "A &lt;script&gt;alert(1)&lt;/script&gt; b", "<p>c</p>"),
  ],
  ["an ordinary quote", "> see [!note]", "<blockquote><p>see [!note]</p></blockquote>"],
  ["no type", "> [!] x", "<blockquote><p>[!] x</p></blockquote>"],
  ...Object.entries(ALIASES).flatMap(([kind, aliases]) =>
    aliases.map((alias): Case => [`alias ${alias}`, `> [!${alias}] T`, box(kind, "T", "", alias)]),
  ),
];

describeOnEngines("callouts", "pandoc", (engine) => {
  testCases(engine, {}, CASES);
});

describeOnEngines("callouts", "native", (engine) => {
  test("need no vault, while the rest is off without one", async () => {
    const folder = makeFolder({ "Page.md": "> [!note] T\n\n[[Other]] %%kept%% ^id", "Other.md": "" });
    const { html, stderr } = await convert(engine, folder);
    expect([html, stderr]).toEqual([`${box("note", "T")}<p>[[Other]] %%kept%% ^id</p>`, ""]);
  });

  test.each([
    ["in a vault", makeVault, "pictures/a.png"],
    ["without a vault", makeFolder, "a.png"],
  ])("[!figure] becomes a figure %s", async (_, make, src) => {
    const page = "> [!figure] ![[a.png]]\n> The *pier*\n\n> [!Figure]\n> ![](https://example.org/b.png)\n> Far";
    const { html } = await convert(engine, make({ "Page.md": page, "pictures/a.png": "" }));
    expect(html.replace(/ alt="[^"]*"/g, "")).toBe(
      `<figure><img src="${src}" /><figcaption>The <em>pier</em></figcaption></figure>` +
        '<figure><img src="https://example.org/b.png" /><figcaption>Far</figcaption></figure>',
    );
  });

  test("[!figure] without an image is a callout and a warning", async () => {
    const { html, stderr } = await convert(engine, makeFolder({ "Page.md": "> [!figure] Words" }));
    expect(html).toBe(box("figure", "Words"));
    expect(stderr).toContain("must begin with an image");
  });

  test("a standalone document gets its styles once, and keeps its own header", async () => {
    const page = "---\ntitle: T\nheader-includes: MINE\n---\n\n> [!note] A_$&\n\n> [!tip] B";
    const folder = makeFolder({ "Page.md": page });
    const { output: html } = await convert(engine, folder, { args: ["-s"] });
    expect([html.split(".callout-title {").length, html.includes("MINE")]).toEqual([3, true]);
    const { output: latex } = await convert(engine, folder, { args: ["-s", "-t", "latex"] });
    expect(latex.split("\\newenvironment{obsidiancallout}")).toHaveLength(2);
    expect(latex).toContain("\\textbf{\\textcolor{calloutcolor}{A\\_\\$\\&}}");
  });
});

testOnEngines("GitHub's alerts, which gfm reads as divs, are callouts too", "native >= 3", async (engine) => {
  const folder = makeFolder({ "Page.md": "> [!CAUTION]\n> b" });
  const { html } = await convert(engine, folder, { args: ["-f", "gfm"] });
  expect(html).toBe(box("warning", "Caution", "<p>b</p>", "caution"));
});

testOnEngines("a callout is a block in Typst, and its title stays text", "native >= 3", async (engine) => {
  const folder = makeFolder({ "Page.md": "> [!note] #panic() ] $x\n> b" });
  const { output } = await convert(engine, folder, { args: ["-t", "typst"] });
  expect(output).toContain("#block(width: 100%");
  expect(output).toMatch(/\\#panic\\?\(\) \\] \\\$x/);
});

testOnEngines("callout titles have a contrast of 4.5:1 on light and dark pages", "native", async (engine) => {
  const { output } = await convert(engine, makeVault({ "Page.md": "> [!note] T" }), { args: ["-s", "--quiet"] });
  const channels = (hex: string) => hex.match(/../g)!.map((pair) => parseInt(pair, 16) / 255);
  const mix = (first: number[], share: number, second: number[]) =>
    first.map((each, index) => each * share + second[index] * (1 - share));
  const linear = (value: number) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const luminance = ([red, green, blue]: number[]) =>
    0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05;
  const [tint, share] = ["transparent", "currentColor"].map(
    (other) => Number(new RegExp(`(\\d+)%, ${other}`).exec(output)![1]) / 100,
  );
  const colours = [...output.matchAll(/--callout-color: #(\w{6})/g)].map((match) => channels(match[1]));
  expect(colours.length).toBeGreaterThan(10);
  for (const [text, page] of [
    ["1a1a1a", "fdfdfd"],
    ["fdfdfd", "1a1a1a"],
    ["dddddd", "1b1b1d"],
  ]) {
    for (const colour of colours) {
      const ratio = luminance(mix(colour, share, channels(text))) / luminance(mix(colour, tint, channels(page)));
      expect(Math.max(ratio, 1 / ratio)).toBeGreaterThan(4.5);
    }
  }
});
