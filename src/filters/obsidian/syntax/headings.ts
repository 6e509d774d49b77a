import { applyFilter } from "tsfilter";

/** The identifier that the document's reader gives a heading with this text; GitHub's if it gives none. */
export function identifierFor(text: string): string {
  const { extensions } = PANDOC_READER_OPTIONS;
  const isPandocStyle = extensions.includes("auto_identifiers") && !extensions.includes("gfm_auto_identifiers");
  const ascii = extensions.includes("ascii_identifiers") ? "+ascii_identifiers" : "";
  const reader = `markdown_strict+all_symbols_escapable+auto_identifiers${isPandocStyle ? "" : "+gfm_auto_identifiers"}`;
  const [escaped] = string.gsub(string.gsub(text, "%c", " ")[0], "[!-/:-@[-`{-~]", "\\%0");
  const [header] = pandoc.read(`# ${escaped}`, reader + ascii).blocks;
  return (header?.t === "Header" && header.identifier) || "section";
}

export function hasAutomaticIdentifier(header: pandoc.Header): boolean {
  const automatic = identifierFor(pandoc.utils.stringify(header));
  return header.identifier === automatic || string.gsub(header.identifier, "%-%d+$", "")[0] === automatic;
}

/** Gives an identifier to each heading that has none, since other notes may link to any of them. */
export function identifyHeadings(blocks: readonly pandoc.Block[]): pandoc.Block[] {
  const taken = new Set<string>();
  const lastNumber = new Map<string, number>();
  const note = (header: pandoc.Header): void => void taken.add(header.identifier);
  const identify = (header: pandoc.Header): pandoc.Header | undefined => {
    if (header.identifier !== "") return undefined;
    const stem = identifierFor(pandoc.utils.stringify(header));
    let number = lastNumber.get(stem) ?? 0;
    while (taken.has(number === 0 ? stem : `${stem}-${number}`)) number++;
    lastNumber.set(stem, number);
    header.identifier = number === 0 ? stem : `${stem}-${number}`;
    note(header);
    return header;
  };
  return applyFilter([{ Header: note }, { Header: identify }], blocks);
}
