import { expect, test } from "vitest";
import { describeOnEngines, render } from "../../helpers/engines.js";

const source = "# A\n\nOne^[a] two^[b].\n\nNone.\n\n## B\n\n> Three^[c].\n\n# C\n\nFour^[a].\n\nEnd.";

/** The headings, some words and the notes, in the order of the page. */
const outline = (html: string) => html.match(/<h\d|None|End|id="fn\d+"/g);

describeOnEngines("flat footnotes", "pandoc", (engine) => {
  test.each(["block", "section", "document"])(
    "stand where pandoc's do with --reference-location=%s",
    async (location) => {
      const args = [`--reference-location=${location}`];
      const { output } = await render({ engine, filters: ["footnotes"], source, args });
      expect(outline(output)).toEqual(outline((await render({ engine, source, args })).output));
      expect(output).toContain(`footnotes-end-of-${location}`);
      const identifiers = output.match(/\bid="[^"]*"/g)!;
      expect(new Set(identifiers).size).toBe(identifiers.length);
    },
  );

  test("a merged note stands at its first marker, and links back to all", async () => {
    const args = ["--reference-location=block", "-M", "tsfilter.merge-footnotes"];
    const { output } = await render({ engine, filters: ["footnotes"], source, args });
    expect(output).toMatch(/href="#fnref1-2"[^]*None/);
    expect(output).not.toContain('id="fn4"');
  });
});
