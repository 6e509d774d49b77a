import { wordsOf } from "../_shared/text";

// One regular expression with alternatives could do each of these jobs, but its engine would add a fifth to the filter.
// Plain ones cost nothing, so these mark the places to cut, with a character that HTML cannot hold.

const DIV_TAG = /^<\/?div[ \t\r\n>]/i;
const QUOTES = ['"', "'"];

/** Replaces each div tag, and each piece of the HTML around them. A comment is one piece. */
export function replacePieces(html: string, replace: (piece: string, isDivTag: boolean) => string): string {
  const tokens = html.replace(/</g, "\0<").replace(/[>"']/g, "$&\0").split("\0");
  const lastCommentEnd = tokens.findLastIndex((token) => token.endsWith("-->"));
  const replaced: string[] = [];
  let pending: string[] = [];
  // What ends the comment, the tag or the quoted value that is open.
  let closer = "";
  tokens.forEach((token, index) => {
    // A comment that is never closed ends like a tag, so that it shields no div from removal.
    if (closer === "" && token.startsWith("<!--")) closer = index <= lastCommentEnd ? "-->" : ">";
    else if (closer === "" && DIV_TAG.test(token)) closer = ">";
    pending.push(token);
    if (token.endsWith(closer)) closer = QUOTES.includes(closer) ? ">" : "";
    else if (closer === ">") closer = QUOTES.find((quote) => token.endsWith(quote)) ?? closer;
    if (closer !== "") return;
    const piece = pending.join("");
    replaced.push(replace(piece, DIV_TAG.test(piece)));
    pending = [];
  });
  return replaced.join("") + replace(pending.join(""), false);
}

export function splitAtClasses(tag: string): { before: string; classes: string[]; after: string } {
  const marked = [
    tag.replace(/[ \t\r\n]class[ \t\r\n]*=[ \t\r\n]*"([^"]*)"/i, "\0$1\0"),
    tag.replace(/[ \t\r\n]class[ \t\r\n]*=[ \t\r\n]*'([^']*)'/i, "\0$1\0"),
    tag.replace(/[ \t\r\n]class[ \t\r\n]*=[ \t\r\n]*([^ \t\r\n>]+)/i, "\0$1\0"),
  ];
  const [before, names = "", after = ""] = (marked.find((each) => each !== tag) ?? tag).split("\0");
  return { before, classes: wordsOf(names), after };
}
