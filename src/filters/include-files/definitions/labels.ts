import { positionsOf } from "../../_shared/text";

/**
 * What a text seems to define and to refer to. It is found without parsing, so code counts too: it tells which files are
 * worth asking pandoc about.
 */
export interface Labels {
  /** What stands in brackets, but for notes and inline links. */
  readonly bracketed: Set<string>;
  /** The labels of link definitions. */
  readonly links: string[];
  readonly notes: string[];
  readonly citedNotes: string[];
  /** What stands in brackets of which one is escaped. */
  readonly escaped: string[];
}

const MAX_LABEL_BYTES = 999;

export function labelsIn(text: string): Labels {
  const labels: Labels = { bracketed: new Set(), links: [], notes: [], citedNotes: [], escaped: [] };
  for (const position of positionsOf(text, "[")) {
    const [label, next] = string.match(text, "^%[([^%[%]]+)%](.?)", position);
    if (label === undefined || next === "(" || string.len(label) > MAX_LABEL_BYTES || label.includes("\n\n")) continue;
    if (label.endsWith("\\") || string.sub(text, position - 1, position - 1) === "\\") labels.escaped.push(label);
    if (label.startsWith("^")) {
      (next === ":" ? labels.notes : labels.citedNotes).push(label.slice(1));
    } else {
      labels.bracketed.add(label);
      if (next === ":") labels.links.push(label);
    }
  }
  return labels;
}

/** The lines that look like headings, without their attributes and their links' targets. */
export function headingsIn(text: string): string[] {
  const lines = `\n${text}`;
  const headings = positionsOf(lines, "\n#").map((position) => string.match(lines, "^[^\n]*", position + 1)[0]);
  for (const position of [...positionsOf(lines, "\n="), ...positionsOf(lines, "\n--")]) {
    let start = position - 1;
    while (start > 0 && string.sub(lines, start, start) !== "\n") start--;
    headings.push(string.sub(lines, start + 1, position - 1));
  }
  return headings.map((line) => line.replace(/\{[^{}]*\} *$/, "").replace(/\]\([^()]*\)/g, ""));
}

/** The labels that may be those of examples. */
export function exampleLabelsIn(text: string): string[] {
  return positionsOf(text, "@").flatMap((position) => {
    const [label] = string.match(text, "^@([^%s@().]+)[.)]%s", position);
    return label === undefined ? [] : [label];
  });
}

/** The same for a label as it is typed and as it is shown: it has no case, spaces or punctuation. */
export function looseKey(label: string): string {
  const bare = label.replace(/[ -/:-@[-`{-~\t\n]+/g, "");
  return utf8.len(bare) === string.len(bare)
    ? string.lower(bare)
    : pandoc.text.lower(bare).replace(/[‘’“”–—…\u00a0]/g, "");
}

/** Two labels mean the same if they have the same key. As in pandoc, case does not count and emphasis does. */
export function exactKey(label: readonly pandoc.Inline[]): string {
  const pieces = label.map((inline) => {
    const text = pandoc.utils.stringify(inline);
    return inline.t === "Str" || inline.t === "Space" || inline.t === "SoftBreak" ? text : `<${inline.t}>${text}<>`;
  });
  return pandoc.text.lower(pieces.join("")).trim();
}
