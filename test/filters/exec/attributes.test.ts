import { expect, test } from "vitest";
import { describeOnEngines } from "../../helpers/engines.js";
import { listFiles, makeFolder, readFile, run, writeFiles } from "../../helpers/project.js";
import { allInOneLua, elements, fence, lines, tree, WARN } from "../support.js";

describeOnEngines("exec", "native", (engine) => {
  test("output= reads the output as a part of the document", async () => {
    const markdown = lines("# Notes", "", "| a |", "|---|", "| 1[^n] |", "", "![](m.png) [site]", "", "<<(b.md)");
    const files = {
      "sub/a.md":
        fence('.text exec="cat t.txt" output=markdown') + fence(".text #web exec=cat output=html", "<p>From HTML</p>"),
      "sub/t.txt": markdown,
      "sub/m.png": "",
      "sub/b.md": "Included.",
    };
    const source = `# Notes\n\n${fence(".include shift-heading-level-by=1", "sub/a.md")}[site]: #notes\n\n[^n]: Note.`;
    const result = await tree(engine, ["tsfilter"], { source, files, env: { TSFILTER_ALLOW: "exec" } });
    expect([result.headings, result.images, result.links]).toEqual([
      ["1 notes", "2 notes-1"],
      ["sub/m.png"],
      ["#notes"],
    ]);
    expect(result.paragraphs).toEqual(["Note.", " site", "Included.", "From HTML"]);
    expect([elements(result.blocks, "Table").length, elements(result.blocks, "Div")[0].c[0][0]]).toEqual([1, "web"]);
  });

  test("stderr= shows stderr in its place, and status= expects a failure", async () => {
    const source =
      fence('.text exec="echo a; echo b >&2; echo c; exit 1" stderr=true status=1') +
      fence('.text exec="sleep 600 & echo $! >pid; echo hi" timeout=500') +
      fence('.text exec="kill $(cat pid)"');
    const { code, codeBlocks } = await tree(engine, ["exec"], { source });
    expect(code).toEqual(["a\nb\nc", "hi", ""]);
    expect(codeBlocks.map(({ attributes }) => attributes)).toEqual([{}, {}, {}]);
  });

  test("explains each mistake", async () => {
    const cases = {
      "exec=true status=1": "succeeded, but the block expects status 1",
      'exec="echo why >&2; exit 2" status=1 stderr=true': "status 2, but the block expects status 1. Its stderr: why",
      'exec="sleep 600" timeout=0.1': '"sleep 600" was stopped at its time limit of 0.1 s',
      "exec=true timeout=soon": "In input.md, a block with exec: The attribute timeout must be a number",
      "exec=true output=nonsense": 'Cannot read the output of "true" as nonsense',
      'exec="cat input.md | head -2" output=markdown cache=true depends=gone.csv': 'Cannot find "gone.csv"',
      'exec="cat self.md" output=markdown': "form a cycle",
    };
    const source = [...Object.keys(cases), "exec=true timout=1"]
      .map((attributes) => fence(`.text ${attributes}`))
      .join("");
    const files = { "self.md": fence('.text exec="cat self.md" output=markdown') };
    const result = await tree(engine, ["exec"], { source, files, args: WARN });
    expect(result.placeholders).toEqual(Object.values(cases).map((cause) => expect.stringContaining(cause)));
    expect(result).toWarn('Did you mean "timeout"?');
  });

  test("cache= runs a command again only when it, its stdin or what it depends on has changed", () => {
    const lua = allInOneLua();
    const block = (body: string, command = "cat - a.csv") =>
      fence(`.text exec="echo >>runs; ${command}" cache=true depends="a.csv, my b.csv"`, body);
    const folder = makeFolder({ "f.lua": lua, "doc.md": block("in"), "a.csv": "1", "my b.csv": "" });
    const pandoc = (allow = "exec") =>
      run([...engine.command, "-L", "f.lua", "doc.md", "-t", "plain"], folder, { TSFILTER_ALLOW: allow });
    const after = (changes: Record<string, string>) => {
      writeFiles(folder, changes);
      return `${pandoc().stdout.replace(/\s/g, "")} after ${readFile(folder, "runs").length}`;
    };
    expect([after({}), after({})]).toEqual(["in1 after 1", "in1 after 1"]);
    expect(pandoc("").stderr).toContain("TSFILTER_ALLOW=exec");

    const [entry] = listFiles(folder, ".tsfilter-cache/**");
    const stored = readFile(folder, entry);
    expect(stored).toMatch(/^tsfilter-exec 1 \w{40} \w{40}\nin\n1$/);
    expect(after({ [entry]: stored.slice(0, -1) })).toBe("in1 after 2");
    expect(after({ [entry]: stored.replace("exec 1", "exec 2") })).toBe("in1 after 3");

    expect([after({ "a.csv": "2" }), after({ "my b.csv": "x" })]).toEqual(["in2 after 4", "in2 after 5"]);
    expect([after({ "doc.md": block("new") }), after({ "doc.md": block("new", "cat") })]).toEqual([
      "new2 after 6",
      "new after 7",
    ]);
  });

  test("a cache that cannot be written gets a warning", async () => {
    const source = fence('.text exec="echo hi" cache=true');
    const result = await tree(engine, ["exec"], { source, files: { ".tsfilter-cache": "a file" } });
    expect(result.code).toEqual(["hi"]);
    expect(result).toWarn('The output of "echo hi" is not cached');
  });
});
