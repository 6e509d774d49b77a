import { byteLength, textsAfter } from "../../_shared/text";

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
  const pieces = text.split("[");
  for (let index = 1; index < pieces.length; index++) {
    const match = /^([^\]]+)\]([(:]?)/.exec(pieces[index]);
    if (match === null) continue;
    const [, label, next] = match;
    if (next === "(" || byteLength(label) > MAX_LABEL_BYTES || label.includes("\n\n")) continue;
    if (label.endsWith("\\") || pieces[index - 1].endsWith("\\")) labels.escaped.push(label);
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
  const beforeRules = ["\n=", "\n--"].flatMap((rule) => lines.split(rule).slice(0, -1));
  const headings = [
    ...textsAfter(lines, "\n#").map((rest) => /^[^\n]*/.exec(rest)?.[0] ?? ""),
    ...beforeRules.map((before) => before.slice(before.lastIndexOf("\n") + 1)),
  ];
  return headings.map((line) => line.replace(/\{[^{}]*\} *$/, "").replace(/\]\([^()]*\)/g, ""));
}

/** The labels that may be those of examples. */
export function exampleLabelsIn(text: string): string[] {
  return textsAfter(text, "@").flatMap((rest) => /^([^ \t\n().]+)[.)][ \t\n]/.exec(rest)?.slice(1) ?? []);
}

/** The same for a label as it is typed and as it is shown: it has no case, spaces or punctuation. */
export function looseKey(label: string): string {
  const bare = label.replace(/[ -/:-@[-`{-~\t\n]+/g, "");
  return pandoc.text.lower(bare).replace(/[‘’“”–—…\u00a0]/g, "");
}

/** Two labels mean the same if they have the same key. As in pandoc, case does not count and emphasis does. */
export function exactKey(label: readonly pandoc.Inline[]): string {
  const pieces = label.map((inline) => {
    const text = pandoc.utils.stringify(inline);
    return inline.t === "Str" || inline.t === "Space" || inline.t === "SoftBreak" ? text : `<${inline.t}>${text}<>`;
  });
  return pandoc.text.lower(pieces.join("")).trim();
}
