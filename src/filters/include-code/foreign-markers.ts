/** The markers of other tools, which `snippet=` finds too. */
export type ForeignStyle = "anchor" | "tag" | "region";

export interface ForeignMarker {
  readonly style: ForeignStyle;
  readonly opens: boolean;
  /** The rest of the line, which may end in the comment's closing. Empty for a region that is not named. */
  readonly name: string;
  readonly before: string;
}

/** The texts of which every such marker has one. */
export const FOREIGN_MARKER_TEXTS = ["ANCHOR", "tag::", "end::", "region", "Region"];

export function readForeignMarker(line: string): ForeignMarker | undefined {
  return mdBookAnchor(line) ?? asciiDocTag(line) ?? editorRegion(line);
}

function mdBookAnchor(line: string): ForeignMarker | undefined {
  const match = /\bANCHOR(_END)?:[ \t]*([^ \t]+)/.exec(line);
  if (match === null) return undefined;
  return { style: "anchor", opens: match[1] === undefined, name: match[2], before: line.slice(0, match.index) };
}

function asciiDocTag(line: string): ForeignMarker | undefined {
  const match = /\b(tag|end)::([^ \t[]+)\[\]/.exec(line);
  if (match === null) return undefined;
  return { style: "tag", opens: match[1] === "tag", name: match[2], before: line.slice(0, match.index) };
}

/** `#region`, also behind a comment's opening; `#pragma region`; Visual Basic's `#End Region`; and `// region`. */
function editorRegion(line: string): ForeignMarker | undefined {
  const match = /^([^a-z0-9"]*)(pragma +)?(end ?)?region\b(.*)$/i.exec(line.replace(/^[ \t]*(::|@?rem )/i, "#"));
  if (match === null || !/(#|\/\/|--)[ \t]*$/.test(match[1]) || /^[^ \t*-]/.test(match[4])) return undefined;
  return {
    style: "region",
    opens: match[3] === undefined,
    name: match[4].trim().replace(/^"([^"]*)"/, "$1"),
    before: "",
  };
}
