import { expect, test } from "vitest";
import { describeOnEngines, render } from "../../helpers/engines.js";
import { inEveryContainer } from "../support.js";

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

  test("a comment that is never closed shields no div", async () => {
    const source = '<div>kept<!-- note <b><div class="hide">gone</div></div>';
    const { output } = await render({ engine, filters, source, metadata, from: "gfm" });
    expect(output.trim()).toBe("<div>kept<!-- note <b></div>");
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
