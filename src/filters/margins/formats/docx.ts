import type { Length } from "../length";
import type { Page } from "../page";
import { freeSides } from "../sides";
import { withAttributes } from "./xml";

export const DEFAULT_SECTION = "<w:sectPr></w:sectPr>";

/** Word wants every one of these. */
const DEFAULT_MARGINS =
  '<w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="720" w:footer="720" w:gutter="0"/>';

const SIZE_TAG = /<w:pgSz\b[^>]*\/>/;
const MARGIN_TAG = /<w:pgMar\b[^>]*\/>/;

/** The children of a section that the schema puts before the page. */
const LEADING =
  /^[^]*(<\/w:(footnotePr|endnotePr)>|<w:(headerReference|footerReference|footnotePr|endnotePr|type)\b[^>]*\/>)/;

/** Sets the page of the first section, which is the one that pandoc copies. All else stays. */
export function withSectionPage(xml: string, page: Page): string {
  const section = /(<w:sectPr\b[^>]*?)(?:\/>|>([^]*?)<\/w:sectPr>)/;
  const complete = section.test(xml) ? xml : xml.replace("</w:body>", `${DEFAULT_SECTION}</w:body>`);
  return complete.replace(
    section,
    (_, start: string, content?: string) => `${start}>${withPage(content ?? "", page)}</w:sectPr>`,
  );
}

function withPage(content: string, { margins, paper }: Page): string {
  let size = SIZE_TAG.exec(content)?.[0] ?? "";
  if (paper !== undefined) {
    const orientation = paper.width.points > paper.height.points ? ' w:orient="landscape"' : "";
    size = `<w:pgSz w:w="${twips(paper.width)}" w:h="${twips(paper.height)}"${orientation}/>`;
  }
  const sides = freeSides(margins, () => false).map(([side, length]): [string, string] => [`w:${side}`, twips(length)]);
  const margin = withAttributes(MARGIN_TAG.exec(content)?.[0] ?? DEFAULT_MARGINS, sides);
  const rest = content.replace(SIZE_TAG, "").replace(MARGIN_TAG, "");
  const leading = LEADING.exec(rest)?.[0] ?? "";
  return leading + size + margin + rest.slice(leading.length);
}

function twips({ points }: Length): string {
  return `${Math.round(points * 20)}`;
}
