import { applyFilter } from "../filter/apply";

/** The parts of a document that have an identifier. */
export interface SectionIndex {
  /** Those of the headings and the divs, each once. */
  readonly identifiers: readonly string[];
  /** A heading with all that follows it, up to the next one of its level or above; or a div. */
  readonly get: (identifier: string) => pandoc.Blocks | undefined;
}

/**
 * Finds the sections among blocks, at any depth, in one pass. A section inside a div or a list item ends with that.
 * Where an identifier stands twice, the one that comes first among the outermost blocks counts.
 *
 * @example
 * const install = indexSections(parseDocument(readText("README.md"), "README.md").blocks).get("install");
 */
export function indexSections(blocks: pandoc.Blocks): SectionIndex {
  const places = new Map<string, [list: pandoc.Blocks, index: number]>();
  const identifiers: string[] = [];
  const addList = (list: pandoc.Blocks): void => {
    list.forEach((block, index) => {
      if (block.t !== "Header" && block.t !== "Div") return;
      const { identifier } = block;
      if (identifier === "" || places.has(identifier)) return;
      places.set(identifier, [list, index]);
      identifiers.push(identifier);
    });
  };
  applyFilter({ traverse: "topdown", Blocks: addList }, blocks);
  return {
    identifiers,
    get: (identifier) => {
      const place = places.get(identifier);
      return place === undefined ? undefined : sectionAt(place[0], place[1]);
    },
  };
}

function sectionAt(blocks: pandoc.Blocks, index: number): pandoc.Blocks {
  const first = blocks[index];
  let end = index + 1;
  while (first.t === "Header" && end < blocks.length && !endsSection(blocks[end], first.level)) end++;
  return pandoc.Blocks(blocks.slice(index, end));
}

function endsSection(block: pandoc.Block, level: number): boolean {
  return block.t === "Header" && block.level <= level;
}
