import { applyFilter } from "tsfilter";

/** Where each heading and div that has an identifier stands. */
export interface SectionIndex {
  readonly places: LuaMap<string, { readonly blocks: pandoc.Blocks; readonly index: number }>;
  readonly names: string[];
}

export function indexSections(blocks: pandoc.Blocks): SectionIndex {
  const sections: SectionIndex = { places: new LuaMap(), names: [] };
  const addList = (list: pandoc.Blocks): void => {
    list.forEach((block, index) => {
      if (block.t !== "Header" && block.t !== "Div") return;
      const { identifier } = block;
      if (identifier === "" || sections.places.has(identifier)) return;
      sections.places.set(identifier, { blocks: list, index });
      sections.names.push(identifier);
    });
  };
  applyFilter({ traverse: "topdown", Blocks: addList }, blocks);
  return sections;
}

/** A heading with all that follows it, up to the next one of its level or above; or a div. */
export function sectionOf(sections: SectionIndex, identifier: string): pandoc.Blocks | undefined {
  const place = sections.places.get(identifier);
  if (place === undefined) return undefined;
  const { blocks, index } = place;
  const first = blocks[index];
  let end = index + 1;
  while (first.t === "Header" && end < blocks.length && !endsSection(blocks[end], first.level)) end++;
  return pandoc.Blocks(blocks.slice(index, end));
}

function endsSection(block: pandoc.Block, level: number): boolean {
  return block.t === "Header" && block.level <= level;
}
