export type NoteLocation = "block" | "section" | "document";

export function noteLocation(): NoteLocation {
  const location = PANDOC_WRITER_OPTIONS.reference_location;
  return /block$/i.test(location) ? "block" : /section$/i.test(location) ? "section" : "document";
}

/** Cuts the document where pandoc would write the notes so far: after each top-level block, or wherever a section ends. */
export function splitAtNotePlaces(blocks: pandoc.Blocks, location: NoteLocation): pandoc.Block[][] {
  if (location === "document" || blocks.length === 0) return [blocks];
  if (location === "block") return blocks.map((block) => [block]);
  const stretches: pandoc.Block[][] = [[]];
  let level = 0;
  for (const block of blocks) {
    if (block.t === "Header") {
      if (block.level <= level) stretches.push([]);
      level = block.level;
    }
    stretches[stretches.length - 1].push(block);
  }
  return stretches;
}
