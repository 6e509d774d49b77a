import { expect, test } from "vitest";
import { describeOnEngines } from "../../helpers/engines.js";
import { fence, lines, tree, WARN } from "../support.js";

const files = {
  "n.txt": lines(..."abcdefghij"),
  "book.rs": lines(
    "// ANCHOR: all",
    "use a;",
    "// ANCHOR: never-closed",
    "/* ANCHOR: main */",
    "fn main() {}",
    "/* ANCHOR_END: main */",
    "// ANCHOR_END: all",
  ),
  "doc.xml": lines(
    "<!-- tag::setup[] -->",
    "<a/>",
    "<!--tag::inner[]-->",
    "<b/>",
    "<!--end::inner[]-->",
    "<!-- end::setup[] -->",
    "<skipped/>",
    "<!-- tag::setup[] -->",
    "<c/>",
    "<!-- end::setup[] -->",
  ),
  "app.cs": lines(
    "// start snippet ours",
    "#region Public API",
    "  a();",
    "  #region inner",
    "  // region of interest",
    "  b(region);",
    "  #endregion",
    "#endregion Public API",
    "// end snippet ours",
  ),
  "styles.txt": lines(
    ...["// #region ts", "ts", "// #endregion", "/*#region css*/", "css", "/*#endregion*/"],
    ...["<!-- #region html -->", "html", "<!-- #endregion -->", "# region py", "py", "# endregion"],
    ...["#pragma region cpp", "cpp", "#pragma endregion", '#Region "vb"', "vb", "#End Region"],
    ...[
      "--#region lua",
      "lua",
      "--#endregion",
      "::#region bat",
      "bat",
      "::#endregion",
      "(* #region ml *)",
      "ml",
      "(* #endregion *)",
    ],
  ),
  "two.py": lines(
    "  # start snippet a",
    "    x = 1",
    "  # end snippet a",
    "  hidden",
    "  # ANCHOR: b",
    "  y = 2",
    "  # ANCHOR_END: b",
  ),
};

describeOnEngines("include-code", "pandoc", (engine) => {
  const run = (blocks: string[], args: string[] = []) =>
    tree(engine, ["tsfilter"], { source: blocks.map((attributes) => fence(`.x ${attributes}`)).join(""), files, args });

  test("finds mdBook's anchors and AsciiDoc's tags, and drops the inner ones", async () => {
    const names = ["book.rs snippet=all", "book.rs snippet=main", "doc.xml snippet=setup", "doc.xml snippet=inner"];
    const { code } = await run(names.map((name) => `include=${name}`));
    expect(code).toEqual(["use a;\nfn main() {}", "fn main() {}", "<a/>\n<b/>\n<c/>", "<b/>"]);
  });

  test("finds nested editors' regions, whose lines stay in a snippet of our own style", async () => {
    const { code } = await run(
      ['snippet="Public API"', "snippet=inner", "snippet=ours"].map((name) => `include=app.cs ${name}`),
    );
    const inner = "  // region of interest\n  b(region);";
    expect(code).toEqual([`  a();\n${inner}`, inner, files["app.cs"].split("\n").slice(1, -2).join("\n")]);
  });

  test("finds regions in any comment style", async () => {
    const names = ["ts", "css", "html", "py", "cpp", "vb", "lua", "bat", "ml"];
    expect((await run(names.map((name) => `include=styles.txt snippet=${name}`))).code).toEqual(names);
  });

  test("takes several ranges or snippets, with a line between them", async () => {
    const { code, codeBlocks } = await run([
      'include=n.txt lines="2-3,9-" .numberLines',
      'include=n.txt lines="-1, 2, 5,10-99" elide="..."',
      'include=two.py snippet="b, a" elide="&#32; # …" dedent=auto',
    ]);
    expect(code).toEqual(["b\nc\ni\nj", "a\nb\n...\ne\n...\nj", "y = 2\n  # …\n  x = 1"]);
    expect(codeBlocks.map(({ attributes }) => attributes)).toEqual([{ startFrom: "2" }, {}, {}]);
  });

  test("explains a wrong list", async () => {
    const wrong = ['lines=""', "lines=0", 'lines="1 2"', "lines=3-2", "lines=11", "lines=1 startLine=1", "snippet=a,b"];
    const { placeholders } = await run(
      wrong.map((attributes) => `include=n.txt ${attributes}`),
      WARN,
    );
    const causes = [
      'not ""',
      'not "0"',
      'not "1 2"',
      "3-2 in the attribute lines is reversed",
      "no line 11",
      "both",
      'no snippet "a"',
    ];
    expect(placeholders).toEqual(causes.map((cause) => expect.stringContaining(cause)));
  });

  test("warns of a near miss of an attribute, and not of the host's own", async () => {
    const result = await run(["include=n.txt snipet=a", "include=n.txt startline=2", ".include fromat=html"]);
    for (const text of ['"snipet". Did you mean "snippet"?', '"start-line"?', '"format"?']) expect(result).toWarn(text);
    expect(await run(["inlcude=n.txt"])).toWarn('In input.md, a code block has the unknown attribute "inlcude"');
    expect(
      await run(["include=n.txt filename=a startFrom=2 lst-cap=c code-line-numbers=1 linenos=1 title=t"]),
    ).not.toWarn();
  });
});
