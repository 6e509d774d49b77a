import fs from "node:fs";
import { expect, test } from "vitest";
import { describeOnEngines, render, testOnEngines } from "../../helpers/engines.js";
import { fence, includeBlock, inEveryContainer, lines, tree, WARN } from "../support.js";

const filters = ["tsfilter"];
const env = { TSFILTER_ALLOW: "eval, exec" };

const files = {
  "a.py": lines("top", "# start snippet s", "  s = 1", "# end snippet s", "# <<: t", "  t = 2", "# :>>"),
  "my--file_a_.rs": "fn",
  "tpl.txt": "{{< meta title >}}",
  "sub/a.py": "in sub",
  "sub/m.md": `# One\n\n{{< meta title >}} {{{< meta title >}}}\n\n{{< snippet a.py >}}\n\n${fence(".x include=a.py")}# Two\n\n2`,
  "sub/_part.md": "part ![](m.png)\n\n{{< include sub/_inner.md >}}\n\n{{< include _inner.md >}}",
  "sub/_inner.md": "inner",
};

for (const name of ["tsfilter", "shortcodes"]) {
  describeOnEngines(`the shortcodes of ${name}`, "pandoc", (engine) => {
    const run = (body: string, options = {}) =>
      tree(engine, [name], { source: `---\ntitle: T\nmap: {list: [a, b]}\n---\n${body}`, files, ...options });

    test("snippet takes a name and a listing's attributes", async () => {
      const calls = [
        "a.py s",
        "a.py t",
        "a.py s dedent=auto numberLines=true filename=a.py id=lst-a",
        "a.py end-line=1 language=text .wide",
        "my--file_a_.rs",
        "tpl.txt",
      ];
      const { codeBlocks } = await run(calls.map((call) => `{{< snippet ${call} >}}\n\n`).join(""));
      expect(codeBlocks.map(Object.values)).toEqual([
        ["", ["python"], {}, "  s = 1"],
        ["", ["python"], {}, "t = 2"],
        ["lst-a", ["python", "numberLines"], { filename: "a.py", startFrom: "3" }, "s = 1"],
        ["", ["text", "wide"], {}, "top"],
        ["", ["rust"], {}, "fn"],
        ["", ["text"], { shortcodes: "false" }, "{{< meta title >}}"],
      ]);
    });

    test("section brings a section whose shortcodes and listings work, once, from its folder", async () => {
      const { headings, paragraphs, code } = await run(
        "# One\n\n{{< section sub/m.md#one shift-heading-level-by=1 >}}",
      );
      expect([headings, paragraphs, code]).toEqual([
        ["1 one", "2 one-1"],
        ["T {{< meta title >}}"],
        ["in sub", "in sub"],
      ]);
    });

    test("meta expands the shortcodes in its value, in an included file too", async () => {
      const source = '---\nv: "1.2"\nname: "App {{< meta v >}}"\n---\n{{< meta name >}}\n\n{{< include c.md >}}';
      const { paragraphs } = await run("", { source, files: { "c.md": "In {{< meta name >}}." } });
      expect(paragraphs).toEqual(["App 1.2", "In App 1.2."]);
    });

    test("meta keeps a value's paragraphs if it stands alone", async () => {
      const source =
        "---\nv: x\ntext: |\n  one {{< meta v >}}\n\n  two\n---\n{{< meta text >}}\n\nIn {{< meta text >}}";
      const { paragraphs } = await run("", { source });
      expect(paragraphs).toEqual(["one x", "two", expect.stringMatching(/^In one x.*two$/)]);
    });

    test("meta, include and pagebreak do as in Quarto", async () => {
      const body = `{{< meta map.list.2 >}} {{< meta nope >}}\n{{< include sub/_part.md >}}\n{{< pagebreak >}}\nend\n\n`;
      const result = await run(body + fence(".x", "{{< include sub/a.py >}}"));
      expect(result.paragraphs).toEqual(["b ?meta:nope", "part ", "inner", "inner", "\f", "end"]);
      expect([result.images, result.code]).toEqual([["m.png"], ["in sub"]]);
      expect(result.stderr).toContain('"nope"');
      const { output } = await render({ engine, filters: [name], source: "a\n\n{{< pagebreak >}}", to: "latex" });
      expect(output).toContain("\\newpage{}");
    });

    test("they work in every container", async () => {
      const { source, count } = inEveryContainer("{{< snippet sub/a.py >}}");
      expect((await run(source)).code).toEqual(Array(count).fill("in sub"));
    });

    test("they explain mistakes", async () => {
      const calls = ["snippet", "snippet a.py z", "snippet gone.py", "section sub/m.md#tow", "include input.md"];
      const { placeholders } = await run(calls.map((call) => `{{< ${call} >}}\n\n`).join(""), { args: WARN });
      const parts = ["lacks its argument", 'no snippet "z"', '"gone.py"', 'Did you mean "two"', "cycle"];
      expect(placeholders).toEqual(parts.map((part) => expect.stringContaining(part)));
    });
  });
}

describeOnEngines("the all-in-one", "native", (engine) => {
  test("runs commands only if TSFILTER_ALLOW has exec, whatever the metadata says", async () => {
    const source = `---\nTSFILTER_ALLOW: exec\ntsfilter: {allow: exec, on-error: warn}\n---\n${fence('.x exec="touch ran"')}`;
    const refused = await render({ engine, filters, source, env: { TSFILTER_ALLOW: "eval" }, allowFailure: true });
    expect(refused).toFailWith("TSFILTER_ALLOW=exec");
    expect(refused.files).not.toHaveProperty("ran");
    expect((await render({ engine, filters, source, env })).files).toHaveProperty("ran");
  });

  test("runs each command once, in reading order, and reads what it has written", async () => {
    const append = (word: string) => fence(`.x exec="echo ${word} >> log; echo ${word}"`);
    const source = append("a") + fence(".x include=log") + includeBlock("b.md") + append("c") + fence(".x include=log");
    const { code } = await tree(engine, filters, { source, files: { "b.md": append("b") }, env });
    expect(code).toEqual(["a", "a", "b", "c", "a\nb\nc"]);
  });

  test("reads and runs nothing in a removed div, in included files too", async () => {
    const inside = `${includeBlock("gone.md")}${fence(".x include=gone.py")}${fence(".x exec=date")}{{< snippet gone >}}`;
    const hidden = `::: hide\n# Answer\n\n${inside}\n:::\n\n`;
    const source = `${hidden}<<(a.md)\n\n<<(a.md#answer)`;
    const args = [...WARN, "-M", "tsfilter.remove=hide"];
    const { paragraphs } = await tree(engine, filters, { source, files: { "a.md": `${hidden}shown` }, args });
    expect(paragraphs).toEqual(["shown", expect.stringContaining('no section "answer"')]);
  });

  test("names the included file that states a wrong path", async () => {
    const options = { source: "<<(sub/a.md)", files: { "sub/a.md": fence(".x include=gone.py") } };
    await expect(render({ engine, filters, ...options })).rejects.toFailWith('"gone.py" (named in sub/a.md)');
  });

  test("warns of a misspelt option of any part, used or not", async () => {
    expect(await render({ engine, filters, source: "text", args: ["-M", "tsfilter.remvoe=a"] })).toWarn(
      "tsfilter.remove",
    );
  });

  test("finds what it must do in a document that is not Markdown", async () => {
    const json = await render({ engine, filters: [], source: `<<(a.md)\n\n${fence(".x include=a.md")}`, to: "json" });
    const options = { source: json.output, input: "tree.json", files: { "a.md": "*child*" } };
    expect(await render({ engine, filters, ...options })).toRenderAs(
      '<p><em>child</em></p><pre class="x"><code>*child*</code></pre>',
    );
  });

  test.each([(next: string) => includeBlock(next), (next: string) => `a\n{{< include ${next} >}}`])(
    "nests 64 levels deep, under on-error: warn too: %#",
    async (naming) => {
      const chain = [...Array(64).keys()].map((n) => [`${n}.md`, n === 63 ? "end" : naming(`${n + 1}.md`)]);
      const { paragraphs } = await tree(engine, filters, {
        source: "<<(0.md)",
        files: Object.fromEntries(chain),
        args: WARN,
      });
      expect(paragraphs.at(-1)).toBe("end");
    },
  );
});

describeOnEngines("shortcodes that multiply are refused", "native >= 3", (engine) => {
  const run = (source: string, files = {}) => render({ engine, filters, source, files, to: "json" });

  test("by the size of the values", async () => {
    const source = `---\nbig: ${"x".repeat(1_000_000)}\nten: "${"{{< meta big >}} ".repeat(10)}"\n---\n{{< meta ten >}}`;
    await expect(run(source)).rejects.toFailWith("limit of 16 MB");
  });

  test("by the shortcodes in the values", async () => {
    const source = `---\nmany: "\`${"{{< a >}}".repeat(7000)}\`"\n---\n${"{{< meta many >}}\n\n".repeat(3)}`;
    await expect(run(source)).rejects.toFailWith("20000 shortcodes");
  });

  test("by the text that include puts in code", async () => {
    const source = fence(".x", "{{< include a.txt >}}\n".repeat(33));
    await expect(run(source, { "a.txt": "x".repeat(8 * 2 ** 20) })).rejects.toFailWith("limit of 256 MB");
  });
});

testOnEngines("the all-in-one leaves alone a document that uses none of it", "pandoc", async (engine) => {
  const source = fs.readFileSync("test/fixtures/harness/plain-content/input.md", "utf8");
  const without = await render({ engine, filters: [], source, to: "json" });
  expect((await render({ engine, filters, source, to: "json" })).output).toBe(without.output);
});

testOnEngines("tsfilter/filters takes defaults, which the metadata overrides", "native", async (engine) => {
  const own = `import { sequence } from "tsfilter";
    import { divs, includeCode, includeFiles } from "tsfilter/filters";
    export default sequence(divs({ remove: "a" }), includeFiles({ auto: true }), includeCode({ base: "b/", onError: "warn" }));`;
  const source = `# P\n\n::: a\ngone\n:::\n\n<<(sub/c.md)\n\n${fence(".x include=gone")}`;
  const options = {
    source,
    files: { ...files, "own.ts": own, "sub/c.md": `# C\n\n${fence(".includeLink include=a.py")}` },
  };
  const result = await tree(engine, ["own.ts"], options);
  expect(result).toMatchObject({ headings: ["1 p", "2 c"], code: ["in sub"], links: ["b/sub/a.py"] });
  expect(result.paragraphs).toEqual([expect.stringContaining('Cannot find "gone"')]);
  expect((await tree(engine, ["own.ts"], { ...options, args: ["-M", "tsfilter.remove=z"] })).paragraphs[0]).toBe(
    "gone",
  );
});

testOnEngines("in Typst, no paragraph runs on from a listing's link or a value", "native >= 3", async (engine) => {
  const source = `${fence(".x include=a.py .includeLink")}${fence(".eval", '"value"')}after`;
  const { output } = await render({ engine, filters, source, files, env, to: "typst" });
  expect(output).toMatch(/#link\("a\.py"\)\S*\n\nvalue\n\nafter/);
});
