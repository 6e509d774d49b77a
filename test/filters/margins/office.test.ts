import { expect, test } from "vitest";
import type { RenderOptions } from "../../../src/harness/index.js";
import { describeOnEngines, render, testOnEngines, type Engine } from "../../helpers/engines.js";
import { zipEntry } from "../support.js";

const A5 = { tsfilter: { margins: "1in 2in", paper: "a5 landscape" } };
const DOCX_PAGE = ['w:w="11906"', 'w:h="8391"', 'w:orient="landscape"', 'w:top="1440"', 'w:right="2880"'];
const ODT_PAGE = [
  'fo:margin-left="2in"',
  'fo:page-width="210mm"',
  'fo:page-height="148mm"',
  'style:print-orientation="landscape"',
];

/** The attributes of the tags that set the page. Their order depends on the pandoc. */
function expectPage(xml: string, attributes: string[]): void {
  const tags = xml.match(/<(w:pgSz|w:pgMar|style:page-layout-properties)\s[^>]*>/g) ?? [];
  expect(tags.join("").match(/[\w:-]+="[^"]*"/g)).toEqual(expect.arrayContaining(attributes));
}

const write = (engine: Engine, to: string, options: RenderOptions = {}) =>
  render({ engine, filters: ["margins"], source: "Text", metadata: A5, to, ...options });

/** Pandoc's own output serves as a reference document. */
async function withReference(engine: Engine, to: string, metadata: RenderOptions["metadata"] = A5) {
  const { bytes } = await write(engine, to, { metadata: { tsfilter: { margins: "3in", paper: "a3" } } });
  return write(engine, to, { metadata, files: { [`ref.${to}`]: bytes }, args: [`--reference-doc=ref.${to}`] });
}

describeOnEngines("margins", "pandoc", (engine) => {
  test("sets the page of docx and odt", async () => {
    const [docx, odt] = [await write(engine, "docx"), await write(engine, "odt")];
    expectPage(zipEntry(docx.bytes, "word/document.xml"), DOCX_PAGE);
    expectPage(zipEntry(odt.bytes, "content.xml"), ODT_PAGE);
    for (const result of [docx, odt]) expect(result).not.toWarn();
  });
});

describeOnEngines("margins with a reference document", "pandoc >= 3", (engine) => {
  test("changes the page of docx, and keeps what is not set", async () => {
    const xml = zipEntry(
      (await withReference(engine, "docx", { tsfilter: { margins: { left: "1cm" } } })).bytes,
      "word/document.xml",
    );
    expect(xml.match(/<w:sectPr/g)).toHaveLength(1);
    expectPage(xml, ['w:w="16838"', 'w:h="23811"', 'w:top="4320"', 'w:left="567"']);
  });

  test("changes the page of odt, and keeps its footer", async () => {
    const xml = zipEntry((await withReference(engine, "odt")).bytes, "styles.xml");
    expectPage(xml, ODT_PAGE);
    expect(xml).toContain("<style:footer>");
  });

  test("names a file that is no reference document", async () => {
    const options = { files: { "ref.docx": "text" }, args: ["--reference-doc=ref.docx"] };
    await expect(write(engine, "docx", options)).rejects.toFailWith("ref.docx is missing, or is no docx file");
  });
});

testOnEngines("margins warns that an old pandoc keeps its reference document", "native < 3", async (engine) => {
  expect(await withReference(engine, "docx")).toWarn("needs pandoc 3");
});

testOnEngines("fodt counts as odt for a page break and for the page", "pandoc >= 3.12", async (engine) => {
  const files = { "ref.odt": (await write(engine, "odt")).bytes };
  const options = {
    filters: ["tsfilter"],
    source: "a\n\n{{< pagebreak >}}\n\nb",
    files,
    args: ["--reference-doc=ref.odt"],
  };
  const xml = (await write(engine, "fodt", options)).bytes.toString();
  expect(xml).toContain('<text:p text:style-name="Pagebreak"');
  expect(xml).toContain('fo:page-width="210mm"');
  expect(await write(engine, "fodt")).toWarn("--reference-doc");
});
