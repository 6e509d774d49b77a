import { expect, test } from "vitest";
import { describeOnEngines } from "../../helpers/engines.js";
import { listFiles } from "../../helpers/project.js";
import { convert, makeVault } from "./support.js";

const note = (frontMatter: string) => `---\n${frontMatter}\n---\n[[Page]]`;
const NOTES = {
  "Yes.md": note("publish: true"),
  "Quoted.md": note('Publish: "yes"'),
  "Silent.md": note("publish:"),
  "Bare.md": "[[Page]]",
  "No.md": note("publish: false"),
  "Pasted.md": note("publish:\u00a0false"),
  "Tight.md": note("publish:false"),
  "Faulty.md": note('a: "b\npublish: false'),
  "Late.md": `\n${note("publish: false")}`,
  "Odd.md": note("publish: later"),
};
const list = (settings: string) => `\`\`\`base\n${settings}\nviews: [{type: list, order: [formula.shown]}]\n\`\`\``;

describeOnEngines("tsfilter.publish", "pandoc", (engine) => {
  const publish = (vault: string, policy: string) =>
    convert(engine, vault, { args: ["-M", `tsfilter.publish=${policy}`, "-M", "tsfilter.site=site"] });

  test.each([
    ["all", "Bare Faulty Late No Odd Pasted Quoted Silent Tight Yes"],
    ["unless-false", "Bare Quoted Silent Yes"],
    ["if-true", "Quoted Yes"],
  ])("%s decides which notes are listed and count as backlinks", async (policy, names) => {
    const rows = list("filters: file != this\nformulas: {shown: file.name}");
    const backlinks = list(
      'filters: file == this\nformulas: {shown: file.backlinks.map(value.asFile().name).join(" ")}',
    );
    const { html } = await publish(
      makeVault({ ...NOTES, "Page.md": `---\npublish: true\n---\n${rows}\n\n${backlinks}` }),
      policy,
    );
    expect(html.replace(/(<[^>]*>)+/g, " ").trim()).toBe(`${names} ${names}`);
  });

  test("an unpublished note is only named, and its attachments stay behind", async () => {
    const vault = makeVault({
      "Page.md": [
        "[[Diary]] [[Diary#Gone|a]] ![[Diary]] [b](Diary.md) ![c](Diary.md) ![[Board.canvas]] %% ![[SECRET2.svg]] %%",
        list(
          'filters: file == this\nformulas: {shown: \'[file("Diary").mood, link("Diary").asFile().size, link("Diary").mood]\'}',
        ),
        list('filters: file.ext == "svg"\nformulas: {shown: image(file)}'),
      ].join("\n\n"),
      "Diary.md": "---\npublish: false\npermalink: SECRET\nmood: SECRET\n---\n# SECRET\n![[SECRET.svg]]",
      "Board.canvas": '{"text": "%%SECRET%%"}',
      "SECRET.svg": "<svg/>",
      "SECRET2.svg": "<svg/>",
      "unused.svg": "<svg/>",
    });
    const { html, stderr } = await publish(vault, "unless-false");
    const names = ["Diary", "a", "Diary", "b", "c", "Board.canvas"].map(
      (text) => `<span class="unresolved-link">${text}</span>`,
    );
    expect(html).toContain(`<p>${names.join(" ")}</p>`);
    expect(html + stderr).not.toContain("SECRET");
    expect(stderr).toContain("Diary.md is not published, so Page.md only names it.");
    expect(listFiles(vault, "site/**")).toEqual(["site/unused.svg", "site/unused.svg.meta"]);
  });

  test("the page of an unpublished note is empty", async () => {
    const vault = makeVault({ "Page.md": "---\npublish: false\n---\nSECRET ![[a.svg]]", "a.svg": "<svg/>" });
    const { html, stderr } = await publish(vault, "unless-false");
    expect([html, listFiles(vault, "site/**")]).toEqual(["", []]);
    expect(stderr).toContain("Page.md is not published (tsfilter.publish is unless-false), so its page is left empty.");
  });
});
