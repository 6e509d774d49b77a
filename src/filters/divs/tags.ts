import { wordsOf } from "../_shared/text";

// One regular expression with alternatives could do each of these jobs, but its engine would add a sixth to the filter.
// Plain ones cost nothing, so these mark the places to cut, with a character that HTML cannot hold.

const QUOTES = ['"', "'"] as const;

type State = "text" | "comment" | "tag" | (typeof QUOTES)[number];

/** A complete opening or closing div tag, or other HTML. */
export interface Piece {
  readonly html: string;
  readonly isTag: boolean;
}

/** Cuts HTML at its div tags. Those in comments do not count, and a ">" in a quoted value ends none. */
export function splitAtDivTags(html: string): Piece[] {
  const pieces: Piece[] = [];
  let tag: string[] = [];
  let state: State = "text";
  for (const token of html.replace(/</g, "\0<").replace(/[>"']/g, "$&\0").split("\0")) {
    if (state === "text")
      state = token.startsWith("<!--") ? "comment" : /^<\/?div[ \t\r\n>]/i.test(token) ? "tag" : "text";
    if (state === "text" || state === "comment") pieces.push({ html: token, isTag: false });
    else tag.push(token);
    state = stateAfter(token, state);
    if (state === "text" && tag.length > 0) {
      pieces.push({ html: tag.join(""), isTag: true });
      tag = [];
    }
  }
  pieces.push({ html: tag.join(""), isTag: false });
  return pieces;
}

function stateAfter(token: string, state: State): State {
  if (state === "text") return state;
  if (state === "comment") return token.endsWith("-->") ? "text" : state;
  if (state !== "tag") return token.endsWith(state) ? "tag" : state;
  return token.endsWith(">") ? "text" : (QUOTES.find((quote) => token.endsWith(quote)) ?? state);
}

export function splitAtClasses(tag: string): [before: string, classes: string[], after: string] {
  const marked = [
    tag.replace(/[ \t\r\n]class[ \t\r\n]*=[ \t\r\n]*"([^"]*)"/i, "\0$1\0"),
    tag.replace(/[ \t\r\n]class[ \t\r\n]*=[ \t\r\n]*'([^']*)'/i, "\0$1\0"),
    tag.replace(/[ \t\r\n]class[ \t\r\n]*=[ \t\r\n]*([^ \t\r\n>]+)/i, "\0$1\0"),
  ];
  const [before, names = "", after = ""] = (marked.find((each) => each !== tag) ?? tag).split("\0");
  return [before, wordsOf(names), after];
}
