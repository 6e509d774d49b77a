/** The text of each entry of a page's endnotes, in order. */
export function entriesOf(html: string): string[] {
  const section = /<section[^>]*role="doc-endnotes"[^]*?<\/section>/.exec(html)?.[0] ?? "";
  const entries = section.split(/(?=<(?:p|div) id="fn\d+")/).slice(1);
  return entries.map((entry) =>
    entry
      .replace(/<[^>]*>/g, "")
      .replace(/\s+/g, " ")
      .trim(),
  );
}

export const markerIdsOf = (html: string) => [...html.matchAll(/ id="(fnref[\d-]+)"/g)].map((match) => match[1]);

/** What `entriesOf` gives for notes with these texts. */
export const numbered = (texts: string[]) => texts.map((text, index) => `${index + 1}. ${text} ↩︎`);

/** What `markerIdsOf` gives for notes that are each cited once, in reading order. */
export const inOrder = (texts: string[]) => texts.map((_, index) => `fnref${index + 1}`);
