import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { describeOnEngines, render } from "../../helpers/engines.js";
import { fence, inEveryContainer, lines, tree, WARN } from "../support.js";

const filters = ["include-code"];

const files = {
  "n.txt": lines("one", "two", "three", "four"),
  "empty.txt": "",
  "bare.txt": "no newline",
  "blank-end.txt": "a\n\n\n",
  "crlf.txt": "\ufeffé\r\nb\r\n",
  "utf16.txt": Buffer.from("\ufeffé\r\nb\r\n", "utf16le"),
  "cp1252.txt": Buffer.from("é\nb\n", "latin1"),
  "binary.bin": Buffer.from([0, 1, 2, 3, 0, 0, 0, 255, 0, 7]),
  "my file --_é_設定.txt": "literal\n",
  "load.py": lines(
    ...["# start snippet load-all", "everything()", "# end snippet load-all"],
    ...["# start snippet load", "one()", "# end snippet load"],
    ...["# start snippet two words", "two()", "# end snippet two words"],
  ),
  "server.js": lines(
    ...["head", "// start snippet server", "listen();", "  // start snippet route", "  get();"],
    ...["  // end snippet route", "close();", "// end snippet server", "tail"],
  ),
  "styles.txt": lines(
    ...[
      "/* start snippet c */",
      "C",
      "/* end snippet c */",
      "<!--start snippet html-->",
      "H",
      "<!--end snippet html-->",
    ],
    ...[
      "(* start snippet ml *)",
      "M",
      "(* end snippet ml *)",
      "{/* start snippet jsx */}",
      "J",
      "{/* end snippet jsx */}",
    ],
    ...["REM start snippet c++", "B", "REM end snippet c++", "-- start snippet 設定", "U", "-- end snippet 設定"],
  ),
  "overlap.txt": lines("# start snippet a", "1", "# start snippet b", "2", "# end snippet a", "3", "# end snippet b"),
  "lookalike.js": lines(
    ...["// start snippet all", "// here we start snippet parsing", "restart snippet x"],
    ...["if (a) { // start snippet body", "  b();", "} // end snippet body", "// end snippet all"],
  ),
  "open.txt": lines("# start snippet open", "rest", "# <<: unclosed"),
  "tokens.c": lines(
    ...["main() {", "    /* <<: outer */", "", "      deep();", "    // <<: inner", "    in();", "    // :>>"],
    ...["    log('x :>> ', x);", "    /* :>> */", "}"],
  ),
  "merge.yml": lines("# <<: job", "job:", "  <<: *defaults", "# :>>"),
  "indent.py": lines("x = 1", "", "    y  = 2", "      z = 3"),
  "common.py": lines("    if a:", "", "  ", "        b", "    c"),
  "pasted.py": lines(
    "# start snippet cafe\u0301",
    "f(' ') # <<: a",
    "1",
    "# :>>",
    "# end snippet cafe\u0301",
  ).replaceAll(" ", "\u00a0"),
  "tabs.mk": lines("\t\ta", "\tb"),
};

const listings: [attributes: string, text: string][] = [
  ["include=n.txt", "one\ntwo\nthree\nfour"],
  ["insert=n.txt", "one\ntwo\nthree\nfour"],
  ["include=empty.txt", ""],
  ["include=bare.txt startLine=1", "no newline"],
  ["include=blank-end.txt", "a"],
  ["include=crlf.txt", "é\nb"],
  ["include=utf16.txt", "é\nb"],
  ["include=cp1252.txt", "é\nb"],
  ['include="my file --_é_設定.txt"', "literal"],
  ["include=n.txt startLine=2 endLine=3", "two\nthree"],
  ["include=n.txt start-line=2 end-line=2", "two"],
  ["include=n.txt startLine=3", "three\nfour"],
  ["include=n.txt end-line=1", "one"],
  ["include=n.txt startLine=1 start-line=4 endLine=99", "four"],
  ["include=load.py snippet=load", "one()"],
  ["include=load.py snippet=load-all", "everything()"],
  ['include=load.py snippet="two words"', "two()"],
  ["include=server.js snippet=server", "listen();\n  get();\nclose();"],
  ["include=server.js snippet=route", "  get();"],
  ["include=server.js strip-markers=true", "head\nlisten();\n  get();\nclose();\ntail"],
  ["include=server.js endLine=2", "head\n// start snippet server"],
  ["include=overlap.txt snippet=b strip-markers=false", "2\n# end snippet a\n3"],
  ["include=styles.txt snippet=c", "C"],
  ["include=styles.txt snippet=html", "H"],
  ["include=styles.txt snippet=ml", "M"],
  ["include=styles.txt snippet=jsx", "J"],
  ["include=styles.txt snippet=c++", "B"],
  ["include=styles.txt snippet=設定", "U"],
  ["include=overlap.txt snippet=a", "1\n2"],
  ["include=overlap.txt snippet=b", "2\n3"],
  ["include=lookalike.js snippet=all", "// here we start snippet parsing\nrestart snippet x\nif (a) {\n  b();\n}"],
  ["insert=tokens.c token=outer", "\n  deep();\nin();\nlog('x :>> ', x);"],
  ["insert=tokens.c token=inner", "in();"],
  ["insert=tokens.c token=INNER dedent=0", "    in();"],
  ["insert=merge.yml token=job", "job:\n  <<: *defaults"],
  ["include=n.txt start-after=one end-before=four", "two\nthree"],
  ["include=n.txt start-after=hre", "four"],
  ["include=n.txt end-before=two", "one"],
  ["include=n.txt start-after=two end-before=o", "three"],
  ['include=server.js start-after="listen()" end-before="close()"', "  get();"],
  ["include=indent.py dedent=4", "x = 1\n\ny  = 2\n  z = 3"],
  ["include=indent.py dedent=-1", "x = 1\n\ny  = 2\nz = 3"],
  ["include=common.py dedent=auto", "if a:\n\n\n    b\nc"],
  ["include=tabs.mk dedent=1", "\ta\nb"],
  ["include=pasted.py snippet=café", "f('\u00a0')\n1"],
];

const mistakes: [attributes: string, ...parts: string[]][] = [
  ["include=laod.py", '"laod.py"', "input.md", 'Did you mean "load.py"', "Looked for"],
  ["include=binary.bin", "binary.bin is binary"],
  ['include=""', "empty"],
  ["include=load.py snippet=laod", 'no snippet "laod" in load.py', "input.md", 'Did you mean "load"'],
  ["include=server.js snippet=zzzzzz", 'It has "server", "route"'],
  ["include=tokens.c token=iner", 'no token "iner" in tokens.c', 'Did you mean "inner"'],
  ["include=open.txt token=unclosed", "line 3 of open.txt", ":>>"],
  ["include=load.py snippet=load startLine=1", "load.py", "both snippet and a line range"],
  ["include=tokens.c token=inner end-line=3", "both token and a line range"],
  ["include=n.txt startLine=3 endLine=2", "n.txt", "reversed"],
  ["include=n.txt startLine=9", "no line 9", "ends at line 4"],
  ["include=n.txt startLine=0", "startLine must be a whole number, at least 1"],
  ["include=n.txt end-line=two", "input.md", "n.txt", "end-line", '"two"'],
  ["include=n.txt dedent=some", "dedent", '"some"'],
  ["include=n.txt start-after=five", 'No line of n.txt has the text "five"'],
  ["include=n.txt start-after=three end-before=one", "after line 3", '"one"'],
];

describeOnEngines("include-code", "pandoc", (engine) => {
  const run = (source: string, options = {}) => tree(engine, filters, { source, files, ...options });
  let code: string[];
  let placeholders: string[];
  beforeAll(async () => {
    const source = [...listings, ...mistakes].map(([attributes]) => fence(`.x ${attributes}`, "old")).join("");
    ({ code, placeholders } = await run(source, { args: WARN }));
  });

  listings.forEach(([attributes, text], index) => test(attributes, () => expect(code[index]).toBe(text)));

  mistakes.forEach(([attributes, ...parts], index) =>
    test(`explains ${attributes}`, () => parts.forEach((part) => expect(placeholders[index]).toContain(part))),
  );

  test("finds the lines of a file that is too large to index each one", async () => {
    const large = { "large.txt": lines("-".repeat(9_000_000), ..."abcdef") };
    const source = fence(".x include=large.txt startLine=3 endLine=5") + fence(".x include=large.txt start-after=c");
    expect((await run(source, { files: large })).code).toEqual(["b\nc\nd", "d\ne\nf"]);
  });

  test("warns of a file that is neither UTF-8 nor Western", async () => {
    const saved = {
      "cp1251.txt": Buffer.from("2320cff0e8e2e5f22c20ece8f0", "hex"),
      "sjis.txt": Buffer.from("232082b182f182c982bf82cd", "hex"),
      "damaged.txt": Buffer.concat([Buffer.from("café naïve "), Buffer.from([0xe9])]),
      "western.txt": Buffer.from("ação, «été» ääni ······", "latin1"),
    };
    const source = Object.keys(saved).map((name) => fence(`.x include=${name}`));
    const { stderr } = await run(source.join(""), { files: saved });
    expect(stderr.match(/\S+(?= is not valid UTF-8)/g)).toEqual(["cp1251.txt", "sjis.txt", "damaged.txt"]);
  });

  test("a mistake stops the run, without a traceback", async () => {
    const result = await render({ engine, filters, source: fence(".x include=gone.py"), allowFailure: true });
    expect(result).toFailWith('Cannot find "gone.py"');
    expect(result.stderr).not.toContain("traceback");
  });

  test("a snippet without an end runs to the end of the file, with a warning", async () => {
    const result = await run(fence(".x include=open.txt snippet=open"));
    expect(result.code).toEqual(["rest\n# <<: unclosed"]);
    expect(result.stderr).toContain('no "end snippet open"');
  });

  test("keeps other attributes, and numbers lines as the source does", async () => {
    const { codeBlocks } = await run(
      fence("#id .js .numberLines filename=a.js include=server.js snippet=route dedent=auto k=v") +
        fence(".numberLines include=n.txt start-line=3") +
        fence(".numberLines include=n.txt startLine=3 startFrom=100") +
        fence(".numberLines include=n.txt") +
        fence(".x include=n.txt startLine=3") +
        fence(".x snippet=a", "not a listing"),
    );
    expect(codeBlocks[0]).toMatchObject({ id: "id", classes: ["js", "numberLines"], text: "get();" });
    expect(codeBlocks.map(({ attributes }) => attributes)).toEqual([
      { filename: "a.js", k: "v", startFrom: "5" },
      { startFrom: "3" },
      { startFrom: "100" },
      {},
      {},
      { snippet: "a" },
    ]);
  });

  test("links to the file from a base in an attribute, the metadata or -M", async () => {
    const source =
      "---\nbase: https://host/a--b/_c_/\n---\n" +
      fence(".x .includeLink include=n.txt") +
      fence('.x .includeLink include="my file --_é_設定.txt" base=other/');
    const result = await run(source);
    expect(result.links).toEqual(["https://host/a--b/_c_/n.txt", "other/my%20file%20--_é_設定.txt"]);
    expect(result.codeBlocks[1]).toEqual({ id: "", classes: ["x"], attributes: {}, text: "literal" });
    expect(result.blocks[1]).toEqual({
      t: "Plain",
      c: [{ t: "Link", c: [["", ["includeCodeLink"], []], [{ t: "Str", c: "n.txt" }], [result.links[0], ""]] }],
    });
    expect((await run(source, { args: ["-M", "base=flag/"] })).links[0]).toBe("flag/n.txt");
  });

  test("leaves an absolute path's link alone", async () => {
    const path = import.meta.filename.replaceAll("\\", "/");
    const { links } = await run(fence(`.x .includeLink include="${path}" base=other/`));
    expect(links.map(decodeURI)).toEqual([path]);
  });

  test("a link shows the file's name and leads to the file, whatever the name", async () => {
    const named = { "a b.py": "", "javascript:x.py": "", "a\\b.py": "", "é.py": "" };
    const source = ["a b.py", "javascript:x.py", "a\\\\b.py", "é.py"].map((name) =>
      fence(`.x .includeLink include="${name}"`),
    );
    const options = { engine, filters, source: source.join(""), files: named };
    expect((await run("", options)).links).toEqual(["a%20b.py", "./javascript:x.py", "a%5Cb.py", "é.py"]);
    const { output } = await render({ ...options, to: "latex" });
    expect(output).toContain("\\href{a\\%20b.py}{{a b.py}}");
    expect(output).toContain("\\href{\\%C3\\%A9.py}{{é.py}}");
  });

  test("folds a listing in HTML", async () => {
    const source =
      fence('.x include=bare.txt code-fold=show code-summary="<b>"') + fence(".x include=empty.txt code-fold=0");
    expect(await render({ engine, filters, source, files })).toRenderAs(
      '<details class="code-fold" open><summary>&lt;b&gt;</summary><pre class="x"><code>no newline</code></pre></details>' +
        '<pre class="x" data-code-fold="0"><code></code></pre>',
    );
  });

  test("fills a listing inside a bullet, a definition and every other container", async () => {
    const { source, count } = inEveryContainer(fence(".x include=bare.txt"));
    expect((await run(source)).code).toEqual(Array(count).fill("no newline"));
  });

  test("looks beside the document, then in the working directory, then on the resource path", async () => {
    const { code } = await run(["a", "b", "c"].map((name) => fence(`.x include=${name}`)).join(""), {
      input: "docs/guide.md",
      files: { "docs/a": "beside", a: "no", b: "working", "res/b": "no", "res/c": "resource" },
      args: ["--resource-path=res"],
    });
    expect(code).toEqual(["beside", "working", "resource"]);
  });

  test("TSFILTER_ROOT confines it", async () => {
    const options = { input: "docs/guide.md", env: { TSFILTER_ROOT: "docs" } };
    await expect(run(fence(".x include=../n.txt"), options)).rejects.toFailWith("outside TSFILTER_ROOT");
  });

  test("any nest of regions gives its lines, and no marker", async () => {
    const steps = fc.array(fc.constantFrom("open", "close", "line", "line"), { maxLength: 30 });
    const samples = fc.sample(fc.tuple(steps, fc.boolean()), { seed: 6, numRuns: 60 });
    const generated: Record<string, string> = {};
    const wanted = samples.flatMap(([list, isToken], file) => {
      const regions: { attributes: string; text: string[] }[] = [];
      const open: number[] = [];
      const text: string[] = [];
      const close = () => text.push(isToken ? (open.pop(), "/* :>> */") : `/* end snippet r${open.pop()} */`);
      for (const step of list) {
        if (step === "open") {
          const name = `r${regions.length}`;
          text.push(`/* ${isToken ? "<<:" : "start snippet"} ${name} */`);
          open.push(
            regions.push({ attributes: `include=${file} ${isToken ? "token" : "snippet"}=${name}`, text: [] }) - 1,
          );
        } else if (step === "line") {
          for (const index of open) regions[index]?.text.push(`line ${text.length}`);
          text.push(`line ${text.length}`);
        } else if (open.length > 0) close();
      }
      while (open.length > 0) close();
      generated[file] = lines(...text);
      return regions;
    });
    const { code } = await run(wanted.map(({ attributes }) => fence(`.x ${attributes}`)).join(""), {
      files: generated,
    });
    expect(code).toEqual(wanted.map(({ text }) => text.join("\n")));
  });
});
