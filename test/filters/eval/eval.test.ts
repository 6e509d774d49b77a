import { expect, test } from "vitest";
import { fence, includeBlock, inEveryContainer, tree, WARN } from "../support.js";
import { describeOnEngines, render, testOnEngines } from "../../helpers/engines.js";

const evalBlock = (expression: string) => fence(".eval", expression);
const ALLOW = { TSFILTER_ALLOW: "eval" };

const VALUES = [
  ['pandoc.Para{pandoc.Emph "a"}', "<p><em>a</em></p>"],
  ['pandoc.Strong "a"', "<strong>a</strong>"],
  ['"*a* <script>"', "*a* &lt;script&gt;"],
  ["6 * 7", "42"],
  ["4 / 2", "2"],
  ["0.1 + 0.2 -- a comment", "0.3"],
  ["meta.title", "A <em>title</em>"],
  ['{pandoc.Emph "a", " and ", 3}', "<em>a</em> and 3"],
  ['{pandoc.Para "a", {pandoc.HorizontalRule()}, "b"}', "<p>a</p><hr>b"],
  ['pandoc.read("*a*")', "<p><em>a</em></p>"],
  ["{}", ""],
  ["nil", '<pre class="eval"><code>nil</code></pre>'],
  ["total = 2\nreturn total", "2"],
  ["total + 1", "3"],
];

const FAILURES: [string, RegExp][] = [
  ["1 +", /^eval:1: unexpected symbol/],
  ["x = 1", /^eval:1: /],
  ["local x =\nreturn x", /^eval:2: /],
  ["missing.field", /attempt to index a nil value \(global 'missing'\)$/],
  ['error("<b>boom</b>")', /^eval:1: <b>boom<\/b>$/],
  // Builds of pandoc 2.17 differ in how they word it.
  ["pandoc.Para(print)", /expected, got function|^all choices failed\n.*argument content\n.*function Para$/],
  ["true", /but it is of type boolean/],
  ["{a = 1}", /a table with named keys/],
  ["local t = {} t[1] = t return t", /nested over 64 deep/],
];

describeOnEngines("eval", "pandoc", (engine) => {
  const filters = ["eval"];

  test("shows each kind of value", async () => {
    const source = VALUES.map(([expression]) => `::: v\n${evalBlock(expression)}:::\n\n`).join("");
    const result = await render({ engine, filters, source: `---\ntitle: A *title*\n---\n\n${source}` });
    expect(result).toRenderAs(VALUES.map(([, html]) => `<div class="v">${html}</div>`).join(""));
    expect(result).not.toWarn();
  });

  test("shows and logs each failure, and goes on", async () => {
    const source = FAILURES.map(([expression]) => evalBlock(expression)).join("");
    const { codeBlocks, stderr } = await tree(engine, filters, { source });
    const shown = FAILURES.map(([, text]) => ({
      id: "",
      classes: [],
      attributes: {},
      text: expect.stringMatching(text),
    }));
    expect(codeBlocks).toEqual(shown);
    expect(stderr.match(/\[WARNING]/g)).toHaveLength(FAILURES.length);
    expect(stderr).toContain('In input.md, the expression "1 +" failed');
    expect(stderr).not.toContain("traceback");
  });

  test("works in every container, and from a file", async () => {
    const { source, count } = inEveryContainer(evalBlock('pandoc.CodeBlock "ran"'));
    const files = { "a.lua": 'pandoc.CodeBlock "ran"\n' };
    const { code } = await tree(engine, filters, { source: `${source}\n${fence(".eval include=a.lua")}`, files });
    expect(code).toEqual(Array(count + 1).fill("ran"));
  });

  test("takes an author's environment and arguments", async () => {
    const filter = `
      import { collect } from "tsfilter";
      import { evaluate } from "tsfilter/filters";
      export default evaluate({
        args: ["first", 2],
        environment: (doc) => ({
          contents: () => pandoc.BulletList(collect(doc, "Header").map((h) => [pandoc.Plain(h.content)])),
          repeated: (text: string, count: number) => text.repeat(count),
          broken: () => { throw new RangeError("too far"); },
        }),
      });`;
    const source = `${["contents()", "repeated(...)", "broken()"].map(evalBlock).join("")}# One\n`;
    const result = await render({ engine, source, files: { "own.ts": filter }, filters: ["own.ts"] });
    expect(result.output).toMatch(/<li>One<\/li>\s*<\/ul>\s*firstfirst\s*<pre><code>.*too far/);
    expect(result).toWarn("too far");
  });
});

testOnEngines("a failed expression fails under --fail-if-warnings", "native", async (engine) => {
  const options = { engine, filters: ["eval"], source: evalBlock("1 +"), args: ["--fail-if-warnings"] };
  await expect(render(options)).rejects.toFailWith("unexpected symbol");
});

describeOnEngines("eval in the all-in-one", "native", (engine) => {
  const filters = ["tsfilter"];

  test("needs TSFILTER_ALLOW=eval, which nothing else stands in for", async () => {
    const source = evalBlock('io.open("ran", "w"):close()');
    const args = [...WARN, "-M", "tsfilter.allow=eval", "-M", "TSFILTER_ALLOW=eval"];
    const result = await render({ engine, filters, source, args, env: { TSFILTER_ALLOW: "exec" }, allowFailure: true });
    expect(result).toFailWith("TSFILTER_ALLOW=eval");
    expect(result.files).not.toHaveProperty("ran");
  });

  test("needs no permission for a removed div, or for the word", async () => {
    const source = `::: draft\n${evalBlock("1")}:::\n\n[eval]{.eval}`;
    const result = await render({ engine, filters, source, metadata: { tsfilter: { remove: "draft" } } });
    expect(result).toRenderAs('<p><span class="eval">eval</span></p>');
  });

  test("runs in reading order through included files, and leaves a value as it is", async () => {
    const next = evalBlock("n = (n or 0) + 1 return pandoc.Para(tostring(n))");
    const source = next + includeBlock("a.md") + next + evalBlock('pandoc.Para "<<(a.md)"');
    const { paragraphs } = await tree(engine, filters, { source, files: { "a.md": next }, env: ALLOW });
    expect(paragraphs).toEqual(["1", "2", "3", "<<(a.md)"]);
  });
});
