import { expect, test } from "vitest";
import { describeOnEngines, render, testOnEngines } from "../../helpers/engines.js";
import { fence, includeBlock, inEveryContainer, tree, WARN } from "../support.js";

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
