import { expect, test } from "vitest";
import { compileSources } from "./helpers/compile.js";
import { describeOnEngines, render } from "./helpers/engines.js";
import { fencesOf, manual, RECIPES } from "./helpers/manual.js";

const recipes = manual
  .get(RECIPES)!
  .split(/^## /m)
  .slice(1)
  .map((section) => {
    const fences = fencesOf(section);
    const [filter, source, expected] = ["ts", "markdown", "html"].map(
      (wanted) => fences.find(({ language }) => language === wanted)!.code,
    );
    const files = Object.fromEntries(fences.flatMap(({ file, code }) => (file === undefined ? [] : [[file, code]])));
    const lines = fences.flatMap(({ code }) => code.trimEnd().split("\n")).length;
    return { title: section.split("\n")[0], filter, source, expected, files, lines };
  });

test("each recipe is under twenty lines, with its document and its result", () => {
  expect(recipes.length).toBeGreaterThan(0);
  expect(recipes.filter(({ lines }) => lines >= 20).map(({ title }) => title)).toEqual([]);
});

// One recipe starts a program, which the embedded pandoc cannot.
describeOnEngines("a recipe gives the result that it shows", "native", (engine) => {
  test.each(recipes)("$title", async ({ filter, source, expected, files }) => {
    const lua = compileSources({ "f.ts": filter });
    const result = await render({ engine, source, files: { ...files, "f.lua": lua }, filters: ["f.lua"], to: "html" });
    expect(result).toRenderAs(expected);
  });
});
