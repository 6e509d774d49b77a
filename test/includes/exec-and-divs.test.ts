import { expect, test } from "vitest";
import { describeOnEngines, render, testOnEngines } from "../support/engines.js";
import { fence, includeBlock, inEveryContainer, tree, WARN } from "./support.js";

describeOnEngines("exec", "native", (engine) => {
  test("pipes the body, or the inserted file, through the command", async () => {
    const source =
      fence('#id .text exec="sort | tr a-z A-Z" k=v', "b\na") +
      fence(".text exec=\"wc -c | tr -d ' '\"") +
      fence(".text insert=a.txt exec=\"wc -l | tr -d ' '\"") +
      fence(".text insert=a.txt startLine=2 exec=cat") +
      fence(".text exec=cat", "$(echo no) `echo no`") +
      fence('.text exec="echo noise >&2"', "old");
    const { code, codeBlocks } = await tree(engine, ["exec"], { source, files: { "a.txt": "1\n2\n\n" } });
    expect(code).toEqual(["A\nB", "0", "3", "2", "$(echo no) `echo no`", ""]);
    expect(codeBlocks[0]).toEqual({ id: "id", classes: ["text"], attributes: { k: "v" }, text: "A\nB" });
  });

  test("runs in the folder of the file that states the command, also after include-files", async () => {
    const here = fence('.text exec="cat here"');
    const files = { here: "root", "docs/here": "docs", "docs/sub/here": "sub", "docs/sub/a.md": here };
    const options = { source: here + includeBlock("sub/a.md"), files, input: "docs/guide.md" };
    expect((await tree(engine, ["include-files", "exec"], options)).code).toEqual(["docs", "sub"]);
  });

  test("works in every container", async () => {
    const { source, count } = inEveryContainer(fence('.text exec="echo ran"'));
    expect((await tree(engine, ["exec"], { source })).code).toEqual(Array(count).fill("ran"));
  });

  test("a command that is not installed, and one that exits 3", async () => {
    const missing = fence(".text exec=no-such-program");
    const failing = fence('.text exec="echo partial; echo broken >&2; exit 3"');
    await expect(render({ engine, filters: ["exec"], source: failing })).rejects.toFailWith("exit status 3");
    expect((await tree(engine, ["exec"], { source: missing + failing, args: WARN })).placeholders).toEqual([
      expect.stringMatching(/input.md.*"no-such-program" failed with exit status 127.*not found/),
      expect.stringMatching(/"echo partial; echo broken >&2; exit 3" failed with exit status 3. Its stderr: broken/),
    ]);
  });
});

testOnEngines("exec asks for a native pandoc", "embedded", async (engine) => {
  const source = fence(".text exec=date");
  await expect(render({ engine, filters: ["exec"], source })).rejects.toFailWith("needs a native pandoc");
});

describeOnEngines("divs", "pandoc", (engine) => {
  const filters = ["divs"];
  const metadata = { tsfilter: { promote: ["show", "both"], remove: ["hide", "both"] } };

  test("promotes and removes fenced and HTML divs", async () => {
    const source = [
      ...[
        "::: show\nbare\n:::",
        "::: {.show .wide}\nclass\n:::",
        "::: {#id .show}\nid\n:::",
        "::: {.show k=v}\nkey\n:::",
      ],
      ...[
        "::: hide\n::: show\ngone\n:::\n:::",
        "::: {.show .hide}\ngone\n:::",
        "::: both\nboth\n:::",
        "::: {}\nplain\n:::",
      ],
      ...['<div class="hide">\ngone\n</div>', '<div class="show">\n\nhtml\n\n</div>'],
    ].join("\n\n");
    expect(await render({ engine, filters, source, metadata })).toRenderAs(
      '<p>bare</p><div class="wide"><p>class</p></div><div id="id"><p>id</p></div><div data-k="v"><p>key</p></div>' +
        "<p>both</p><div><p>plain</p></div><p>html</p>",
    );
  });

  test("does the same where a div is raw HTML", async () => {
    const source = [
      ...['<div title="a>b" class="x hide">', "gone", "<div>", "gone", "</div>", "<!-- </div> -->", "gone", "</div>"],
      ...["<div class=show>", "# Kept", "</div>", "<div class='show wide'>\n<div class=\"hide\">gone</div>in\n</div>"],
    ].join("\n\n");
    expect(await render({ engine, filters, source, metadata, from: "gfm" })).toRenderAs(
      '<h1 id="kept">Kept</h1><div class="wide">in</div>',
    );
  });

  test("a promoted div's headings reach the table of contents", async () => {
    const source = "---\ntitle: T\n---\n::: show\ntext\n\n# Inner\n:::\n";
    const args = ["--toc", "-M", "tsfilter.promote=show"];
    expect((await render({ engine, filters, source, args, standalone: true })).output).toContain('href="#inner"');
  });

  test("works in every container, with classes from -M", async () => {
    const { source } = inEveryContainer("::: b\ngone\n:::");
    const { output } = await render({ engine, filters, source, args: ["-M", "tsfilter.remove=a,b"] });
    expect(output).toContain("Meaning");
    expect(output).not.toContain("gone");
  });
});
