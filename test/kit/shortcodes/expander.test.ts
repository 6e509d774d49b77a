import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { describeOnEngines, render, testOnEngines } from "../../helpers/engines.js";
import { expand, expandStdin, samplesLua } from "./samples.js";

describeOnEngines("under plain pandoc", "native", (engine) => {
  const html = async (input: string, ...args: string[]) =>
    String((await expandStdin(engine, input, ...args)).stdout).trim();

  test("smart punctuation is undone when the source cannot be read again", async () => {
    const output = await html(`a {{< show "it's 1--2 --- *so*... Mr. X" b='c "d"' e="" >}}`, "-t", "plain");
    expect(output).toBe(`a inline(it's 1--2 --- *so*... Mr. X|b=c "d"|e=)`);
  });

  test("punctuation is left alone when the reader is not smart", async () => {
    expect(await html(`a {{< say "1–2 3--4" >}} [b]({{< say c >}})`, "-f", "gfm")).toBe(
      '<p>a 1–2 3--4 <a href="c">b</a></p>',
    );
  });

  // Pandoc 2.17 drops the "!" of what it cannot read as an image.
  test.skipIf(engine.version.startsWith("2."))(
    "an image with a quoted argument is a figure like any other",
    async () => {
      expect(await html('![A *cat*]({{< say "cat.png" >}}){#a width=1}', "-t", "native")).toBe(
        await html("![A *cat*](cat.png){#a width=1}", "-t", "native"),
      );
    },
  );

  test("headings, notes, tables, captions and definitions are reached", async () => {
    const source = (word: string) =>
      `# ${word} {#a}\n\nb^[c ${word}]\n\n| d ${word} |\n|---|\n| e ${word} |\n\n: f ${word}\n\ng ${word}\n:   h ${word}\n\n| i ${word}\n`;
    expect(await html(source("{{< say x >}}"))).toBe(await html(source("x")));
  });

  test("math, and what only looks like a shortcode, stay as they are", async () => {
    const source = '$a {{< say b >}}$ {{< >}} "{{<" *c >}}* {{ d }} {{< other "e -- f" >}}\n';
    const [plain, expanded] = await Promise.all([
      render({ source, filters: [], to: "native", engine }),
      expand(engine, source, { to: "native" }),
    ]);
    expect(expanded.output).toBe(plain.output);
  });

  test("a paragraph that HTML in an argument has cut in two is one again", async () => {
    expect(await html('{{< say "<p>a</p>" >}}\n\nb')).toBe("<p>&lt;p&gt;a&lt;/p&gt;</p>\n<p>b</p>");
  });

  test("so is one with a shortcode whose name is an HTML tag", async () => {
    expect(await html("a {{<section b>}} c\n\nd")).toBe("<p>a §b c</p>\n<p>d</p>");
  });

  test("a value given with -M is expanded as text", async () => {
    expect(await html("", "-s", "-M", "title={{< show a >}}")).toContain("<title>text(a)</title>");
  });

  test("a second file expands what the first does not know, and not what it has unescaped", async () => {
    const files = {
      "first.ts": `import { defineShortcodes, sequence } from "tsfilter";
        export default sequence(defineShortcodes({ first: () => "{{< say no >}}" }), { Strong: (s) => s.content });`,
      "samples.lua": samplesLua,
    };
    const source = '**{{< first >}}** {{< say "a -- b" >}} {{{< say c >}}}';
    const result = await render({ source, files, filters: ["first.ts", "samples.lua"], to: "html", engine });
    expect(result).toRenderAs("<p>{{&lt; say no &gt;}} a -- b {{&lt; say c &gt;}}</p>");
  });

  test.each([
    ["a byte-order mark and CRLF", (text: string) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["no final line end", (text: string) => Buffer.from(text.trimEnd())],
  ])("arguments are as typed in a file with %s", async (_, encode) => {
    const files = { "samples.lua": samplesLua, "a.md": encode('a {{< show "1–2"\n_b_ >}}\n') };
    const result = await render({ input: "a.md", files, filters: ["samples.lua"], to: "html", engine });
    expect(result).toRenderAs("<p>a inline(1–2|_b_)</p>");
  });

  test.each([
    ["Latin-1", "a.md", "latin1", {}],
    ["a name that the locale lacks", "é.md", "utf8", { LC_ALL: "C" }],
  ] as const)("arguments are as typed in a file with %s", async (_, input, encoding, env) => {
    const files = { "samples.lua": samplesLua, [input]: Buffer.from("a {{< show é _b_ >}}\n", encoding) };
    const { output } = await render({ input, files, filters: ["samples.lua"], to: "html", engine, env });
    expect(output).toContain("<p>a inline(é|_b_)</p>");
  });

  test("a missing or wrong argument is named", async () => {
    await expect(expand(engine, "{{< stars >}}")).rejects.toFailWith(
      'The argument "count" of the shortcode "stars" is missing',
    );
    await expect(expand(engine, "{{< stars 1 of=many >}}")).rejects.toFailWith(
      'The argument "of" of the shortcode "stars" must be a number, not "many"',
    );
  });

  test("an undeclared argument is a warning", async () => {
    expect(await expand(engine, "{{< stars 1 lod=true >}}")).toWarn('has no argument "lod". Did you mean "loud"?');
  });

  test("a value that refers to itself is an error", async () => {
    await expect(expand(engine, '---\na: "b {{< key a >}}"\n---\n')).rejects.toFailWith(
      "{{< key a >}} expands to itself",
    );
  });

  test("values that each name the next twice are refused", async () => {
    const values = Array.from({ length: 30 }, (_, n) => `a${n}: "${`{{< key a${n + 1} >}} `.repeat(2)}"`);
    await expect(expand(engine, `---\n${values.join("\n")}\na30: end\n---\n`)).rejects.toFailWith("at most 2000");
  });

  test("any mixture of markers and punctuation renders, and leaves no placeholder", async () => {
    const tokens = [
      "{{< ",
      "{{<",
      "{{{<",
      "{{</*",
      " >}}",
      ">}}",
      ">}}}",
      "*/>}}",
      "say ",
      "show ",
      "{{< say a >}}",
      "x=",
      "<p>",
      ..."\"' *_`$[](){}!\\=é–",
      "](",
      "\n",
    ];
    const paragraph = fc
      .array(fc.constantFrom(...tokens), { maxLength: 24, size: "max" })
      .map((parts) => `p ${parts.join("")}`);
    const result = await expand(engine, fc.sample(paragraph, { seed: 1, numRuns: 400 }).join("\n\n"), { to: "native" });
    expect(result.output.match(/Str "a"/g)!.length).toBeGreaterThan(50);
    expect(result.output).not.toContain("tsfilter");
  });

  test("thousands of unclosed shortcodes do not take quadratic time", async () => {
    const lines = ["{{< say ", '{{< say "', "{{<say", "{{{<", "{{</*"].map(
      (start) => "```\n" + start.repeat(20_000) + "\n```\n",
    );
    expect((await expand(engine, [...lines, "{{< say end >}}"].join("\n"))).output).toContain("<p>end</p>");
  });
});

testOnEngines("an error in a handler names its line", "native, quarto", async (engine) => {
  await expect(expand(engine, "a {{< fail >}}")).rejects.toFailWith(/samples\.ts:\d+.*It broke/s);
});

testOnEngines("a missing argument stops the render", "quarto", async (engine) => {
  await expect(expand(engine, "{{< stars >}}")).rejects.toFailWith('The argument "count" of the shortcode "stars"');
});

testOnEngines("an HTML dependency reaches the page once", "pandoc, quarto", async (engine) => {
  const folder = path.resolve(import.meta.dirname, "../../../examples/badge");
  const { output } = await render({
    folder,
    input: "input.md",
    shortcodes: ["badge.ts"],
    standalone: true,
    to: "html",
    engine,
  });
  expect(
    output.match(engine.kind === "quarto" ? /<link href="[^"]*badge\.css"/g : /\.label-badge-red \{/g),
  ).toHaveLength(1);
});

testOnEngines("Quarto expands marked shortcodes, its own included", "quarto", async (engine) => {
  const files = {
    "add.ts": `import { markShortcodes } from "tsfilter";
      const text = '{{< meta word >}} {{< show "a -- b" >}} [c]({{< meta word >}})\\n\\n{{< paras >}}';
      export default { HorizontalRule: () => markShortcodes(pandoc.read(text).blocks, text) };`,
  };
  const filters = [{ path: "add.ts", at: "pre-ast" as const }];
  const result = await expand(engine, "---\nword: tide\n---\n\n***\n", { files, filters });
  expect(result).toRenderAs('<p>tide inline(a -- b) <a href="tide">c</a></p><p>one</p><p>two</p>');
});
