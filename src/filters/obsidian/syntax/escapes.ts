import type { Source } from "../../_shared/source";
import { isNote } from "../text/names";
import { recall, replaceInBlocks } from "./retyped";
import { typedSource } from "./typed-source";

/** A private-use character. Between two brackets, it keeps them from opening a wikilink. */
const SENTINEL = "\ue001";

/** The source's text with a sentinel after each escaped `[[`, or undefined if it has none. Readers drop the backslashes. */
export function flagEscapes(source: Source): string | undefined {
  const text = isNote(source.file ?? "") ? typedSource(source) : undefined;
  if (text === undefined || !text.includes("\\[")) return undefined;
  // An escaped backslash escapes nothing.
  const unpaired = text.replaceAll("\\\\", "/");
  const flagged = unpaired.replace(/\\?\[\\?\[(?!\[)/g, (opener) => (opener === "[[" ? opener : opener + SENTINEL));
  return flagged === unpaired ? undefined : flagged;
}

/** Hides each `\[\[text\]\]` from the passes that look for wikilinks, until `revealEscapes`. */
export function hideEscapes(source: Source, flagged: string, blocks: pandoc.Block[]): pandoc.Block[] {
  const isEscaped = recall(source, flagged, ({ path }) =>
    path.startsWith(SENTINEL) ? { path: path.slice(1).trim(), detail: true } : { path, detail: false },
  );
  return replaceInBlocks(blocks, (link) =>
    isEscaped(link) && link.typed[0].t === "Str"
      ? [pandoc.Str(`${link.embed ? "!" : ""}[${SENTINEL}[`), ...link.typed.slice(1)]
      : undefined,
  );
}

export function revealEscapes(): pandoc.Filter {
  return {
    Str: ({ text }) => (text.includes(SENTINEL) ? pandoc.Str(text.replaceAll(`[${SENTINEL}[`, "[[")) : undefined),
  };
}
