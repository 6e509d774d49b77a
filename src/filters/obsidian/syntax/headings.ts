import { applyFilter } from "tsfilter";
import { isAscii } from "../text/names";

/** The identifier that the document's reader gives a heading with this text; GitHub's if it gives none. */
function identifierFor(text: string): string {
  // A custom reader is not told of these.
  const extensions = (PANDOC_READER_OPTIONS as pandoc.ReaderOptions | undefined)?.extensions ?? [];
  const isPandocStyle = extensions.includes("auto_identifiers") && !extensions.includes("gfm_auto_identifiers");
  const ascii = extensions.includes("ascii_identifiers") ? "+ascii_identifiers" : "";
  if (isPandocStyle && ascii === "") return pandocIdentifier(text);
  return readIdentifier(text, isPandocStyle ? ascii : `+gfm_auto_identifiers${ascii}`);
}

/** The identifier that pandoc's Markdown gives a heading with this text. */
export function pandocIdentifier(text: string): string {
  if (!isAscii(text)) return readIdentifier(text, "");
  const words = pandoc.text
    .lower(text)
    .replace(/[^\w.\t-\r -]/g, "")
    .trim();
  return words.replace(/[\t-\r ]+/g, "-").replace(/^[^a-z]+/, "") || "section";
}

function readIdentifier(text: string, extensions: string): string {
  const escaped = text.replace(/[\0- \x7f]/g, " ").replace(/[!-/:-@[-`{-~]/g, "\\$&");
  const [header] = pandoc.read(
    `# ${escaped}`,
    `markdown_strict+all_symbols_escapable+auto_identifiers${extensions}`,
  ).blocks;
  return (header?.t === "Header" && header.identifier) || "section";
}

export function hasAutomaticIdentifier(header: pandoc.Header): boolean {
  if (header.identifier === "") return true;
  const automatic = identifierFor(pandoc.utils.stringify(header));
  return header.identifier === automatic || header.identifier.replace(/-\d+$/, "") === automatic;
}

/** Gives an identifier to each heading that has none, since other notes may link to any of them. */
export function identifyHeadings(blocks: readonly pandoc.Block[], identifierOf = identifierFor): pandoc.Block[] {
  const taken = new Set<string>();
  const lastNumber = new Map<string, number>();
  const note = (header: pandoc.Header): void => void taken.add(header.identifier);
  const identify = (header: pandoc.Header): pandoc.Header | undefined => {
    if (header.identifier !== "") return undefined;
    const stem = identifierOf(pandoc.utils.stringify(header).replace(/ \^[\w-]+$/, ""));
    let number = lastNumber.get(stem) ?? 0;
    while (taken.has(number === 0 ? stem : `${stem}-${number}`)) number++;
    lastNumber.set(stem, number);
    header.identifier = number === 0 ? stem : `${stem}-${number}`;
    note(header);
    return header;
  };
  return applyFilter([{ Header: note }, { Header: identify }], blocks);
}
