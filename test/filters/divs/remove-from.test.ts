import { expect, test } from "vitest";
import { describeOnEngines, render } from "../../helpers/engines.js";
import { fence } from "../support.js";

const source = `# Task

It is [42]{.solution} or \`43\`{.solution} [so]{.other}.

${fence(".solution", "code")}::: solution
Div, with [a link](#x){.solution}.
:::

## Marking {.solution}

Points.

### Detail

More points.

## Next

End.`;

describeOnEngines("tsfilter.remove-from", "pandoc", (engine) => {
  const run = (kinds?: string, text = source) => {
    const args = ["-M", "tsfilter.remove=solution", ...(kinds ? ["-M", `tsfilter.remove-from=${kinds}`] : [])];
    return render({ engine, filters: ["divs"], source: text, args });
  };

  test("removes spans, code and sections too", async () => {
    const result = await run("div,span,code,section");
    expect(result).toRenderAs(
      '<h1 id="task">Task</h1><p>It is or <span class="other">so</span>.</p><h2 id="next">Next</h2><p>End.</p>',
    );
    expect(result).not.toWarn();
  });

  test("by default removes only divs, and warns of what stays", async () => {
    const result = await run();
    for (const kind of ["span", "code", "section"]) expect(result).toWarn(`add "${kind}" to tsfilter.remove-from`);
    expect(result).not.toWarn("a link");
    expect(result.output).toMatch(/42[^]*Points/);
    expect(result.output).not.toContain("Div");
  });

  test("without div, keeps the divs and warns of them and of what it cannot remove", async () => {
    const result = await run("span", `${source}\n\n<b class="x solution">raw</b>`);
    expect(result).toWarn('In input.md, a div of class "solution" stays in the document. To remove it, add "div"');
    for (const what of ["a link", "raw HTML"]) expect(result).toWarn(`${what} of class "solution" stays`);
  });

  test.each([
    ["<b class='x solution'>", true],
    ["<b class=solution id=x>", true],
    ["<b class=x title=solution>", false],
    ['<b class="x" title="solution">', false],
  ])("in raw HTML %s, the class is found: %s", async (tag, isFound) => {
    const { stderr } = await run("span", `${tag}raw</b>`);
    expect(stderr.includes("raw HTML of class")).toBe(isFound);
  });

  test("refuses an unknown kind", async () => {
    await expect(run("spans")).rejects.toFailWith('not "spans". Did you mean "span"?');
  });
});
