import type { Page } from "../page";
import { freeSides } from "../sides";
import { withAttributes } from "./xml";

/** A page like pandoc's own: US letter with margins of an inch, and its number at the foot. */
export const DEFAULT_STYLES = `<office:automatic-styles>
<style:style style:name="tsfilter-footer" style:family="paragraph" style:parent-style-name="Footer">
<style:paragraph-properties fo:text-align="center"/></style:style>
<style:page-layout style:name="tsfilter-page">
<style:page-layout-properties fo:page-width="8.5in" fo:page-height="11in"
 fo:margin-top="1in" fo:margin-right="1in" fo:margin-bottom="1in" fo:margin-left="1in"/>
<style:footer-style><style:header-footer-properties fo:min-height="0.4in" fo:margin-top="0.2in"/></style:footer-style>
</style:page-layout></office:automatic-styles>
<office:master-styles><style:master-page style:name="Standard" style:page-layout-name="tsfilter-page">
<style:footer><text:p text:style-name="tsfilter-footer"><text:page-number text:select-page="current"/></text:p></style:footer>
</style:master-page></office:master-styles>`;

/** Sets the page in each page layout of a file's styles. All else stays. */
export function withLayoutPage(xml: string, { margins, paper }: Page): string {
  const values = freeSides(margins, () => false).map(([side, length]): [string, string] => [
    `fo:margin-${side}`,
    length.text,
  ]);
  if (paper !== undefined) {
    const { width, height } = paper;
    const orientation = width.points > height.points ? "landscape" : "portrait";
    values.push(
      ["fo:page-width", width.text],
      ["fo:page-height", height.text],
      ["style:print-orientation", orientation],
    );
  }
  return xml.replace(/<style:page-layout-properties\s[^>]*>/g, (tag) => withAttributes(tag, values));
}
