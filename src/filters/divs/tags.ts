import { wordsOf } from "../_shared/text";

// One regular expression with alternatives could do each of these jobs, but its engine would add a sixth to the filter.
// Plain ones cost nothing, so these mark the places to cut, with a character that HTML cannot hold.

const DIV_TAG = /^<\/?div[ \t\r\n>]/i;
const QUOTES = ['"', "'"] as const;

type State = "text" | "comment" | "tag" | (typeof QUOTES)[number];

/** A complete opening or closing div tag, or other HTML. */
export interface Piece {
  readonly html: string;
  readonly isTag: boolean;
}

/** Cuts HTML at its div tags. Those in comments do not count, and a ">" in a quoted value ends none. */
export function splitAtDivTags(html: string): Piece[] {
  const tokens = html.replace(/</g, "\0<").replace(/[>"']/g, "$&\0").split("\0");
  const lastCommentEnd = tokens.findLastIndex((token) => token.endsWith("-->"));
  const pieces: Piece[] = [];
  let pending: string[] = [];
  let state: State = "text";
  tokens.forEach((token, index) => {
    // A comment that is never closed ends like a tag, so that it shields no div from removal.
    if (state === "text" && token.startsWith("<!--")) state = index <= lastCommentEnd ? "comment" : "tag";
    else if (state === "text" && DIV_TAG.test(token)) state = "tag";
    pending.push(token);
    state = stateAfter(token, state);
    if (state !== "text") return;
    pieces.push({ html: pending.join(""), isTag: DIV_TAG.test(pending[0]) });
    pending = [];
  });
  pieces.push({ html: pending.join(""), isTag: false });
  return pieces;
}

function stateAfter(token: string, state: State): State {
  if (state === "text") return state;
  if (state === "comment") return token.endsWith("-->") ? "text" : state;
  if (state !== "tag") return token.endsWith(state) ? "tag" : state;
  return token.endsWith(">") ? "text" : (QUOTES.find((quote) => token.endsWith(quote)) ?? state);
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
