import { wordsOf } from "../_shared/text";

// One regular expression with alternatives could do each of these jobs, but its engine is half the size of this filter.

const CLASS_ATTRIBUTES = [
  /[ \t\r\n]class[ \t\r\n]*=[ \t\r\n]*"([^"]*)"/i,
  /[ \t\r\n]class[ \t\r\n]*=[ \t\r\n]*'([^']*)'/i,
  /[ \t\r\n]class[ \t\r\n]*=[ \t\r\n]*([^ \t\r\n>]+)/i,
];

/** Cuts HTML at its opening and closing div tags, which get the odd places. Those in comments do not count. */
export function splitAtDivTags(html: string): string[] {
  const pieces: string[] = [];
  let done = 0;
  for (let start = html.indexOf("<"); start !== -1; start = html.indexOf("<", Math.max(start + 1, done))) {
    const opening = html.slice(start, start + "</div>".length);
    if (opening.startsWith("<!--")) {
      start = html.indexOf("-->", start);
      if (start === -1) break;
    } else if (/^<\/?div[ \t\r\n>]/i.test(opening)) {
      const end = endOfTag(html, start);
      if (end === undefined) break;
      pieces.push(html.slice(done, start), html.slice(start, end));
      done = end;
    }
  }
  return [...pieces, html.slice(done)];
}

/** A ">" in a quoted value ends nothing. */
function endOfTag(html: string, start: number): number | undefined {
  let quote: string | undefined;
  for (let position = start; position < html.length; position++) {
    const character = html[position];
    if (quote !== undefined) quote = character === quote ? undefined : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === ">") return position + 1;
  }
  return undefined;
}

export function splitAtClasses(tag: string): [before: string, classes: string[], after: string] {
  for (const attribute of CLASS_ATTRIBUTES) {
    const match = attribute.exec(tag);
    if (match !== null) return [tag.slice(0, match.index), wordsOf(match[1]), tag.slice(match.index + match[0].length)];
  }
  return [tag, [], ""];
}
