import { beforeAll, expect, test } from "vitest";
import { compileSources } from "../../../helpers/compile.js";
import { describeOnEngines, render } from "../../../helpers/engines.js";

/** The body of a function of `doc`, and the text or the error that it must give. */
export type Cases = Record<string, [program: string, expected: string | RegExp]>;

/**
 * Runs type-checked programs on one document, all in one filter. A node that a program returns shows as Markdown, and
 * any other value as `String` gives it.
 */
export function describeOnDocument(title: string, source: string, cases: Cases, engines = "pandoc, quarto"): void {
  const programs = Object.values(cases).map(([program]) => `(doc) => {\n${program}\n},`);
  const filter = `import { defineFilter, find, skipChildren } from "tsfilter";
    const programs: ((doc: pandoc.Pandoc) => unknown)[] = [\n${programs.join("\n")}\n];
    function show(program: (typeof programs)[number], doc: pandoc.Pandoc): string {
      const [succeeded, result] = pcall(() => program(pandoc.Pandoc(doc.blocks, doc.meta)));
      if (!succeeded) return "fails: " + tostring(result);
      const kind = pandoc.utils.type(result);
      if (!/^(Pandoc|Blocks?|Inlines?)$/.test(kind)) return tostring(result);
      const blocks = kind === "Pandoc" ? (result as pandoc.Pandoc).blocks : pandoc.Blocks(result as pandoc.Block);
      return pandoc.write(pandoc.Pandoc(blocks), "markdown-simple_tables-multiline_tables").replace(/[ -]{2,}/g, " ").trim();
    }
    export default defineFilter({
      Pandoc(doc) {
        const file = io.open("results.json", "w")[0]!;
        file.write(JSON.stringify(programs.map((program) => show(program, doc))));
        file.close();
      },
    });`;
  let lua: string | undefined;
  describeOnEngines(title, engines, (engine) => {
    let results: string[];
    beforeAll(async () => {
      lua ??= compileSources({ "cases.ts": filter });
      const { files } = await render({
        engine,
        source,
        to: "html",
        files: { "cases.lua": lua },
        filters: ["cases.lua"],
      });
      results = JSON.parse(String(files["results.json"]));
    });
    Object.entries(cases).forEach(([name, [, expected]], index) =>
      test(name, () =>
        typeof expected === "string" ? expect(results[index]).toBe(expected) : expect(results[index]).toMatch(expected),
      ),
    );
  });
}
