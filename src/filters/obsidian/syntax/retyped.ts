import { applyFilter, parseDocument } from "tsfilter";
import { nameOf, type Source } from "../../_shared/source";
import { replaceWikilinks, type Replacer, type Wikilink } from "./wikilinks";

export function replaceInBlocks(blocks: pandoc.Block[], replace: Replacer): pandoc.Block[] {
  return applyFilter({ Inlines: (inlines) => replaceWikilinks(inlines, replace) }, blocks);
}

/**
 * Finds out what the reader lost of each wikilink, by reading `retyped`: the source's text, altered to keep it.
 * `describe` gives the path and the lost fact of a link there. The result gives the fact for each link of the source,
 * and must be asked in the same order, since one target may be written in both ways.
 */
export function recall(
  source: Source,
  retyped: string,
  describe: (link: Wikilink) => { path: string; fact: boolean },
): (link: Wikilink) => boolean {
  const targets = new Map<string, { facts: boolean[]; seen: number }>();
  replaceInBlocks(parseDocument(retyped, nameOf(source)).blocks, (link) => {
    const { path, fact } = describe(link);
    const key = `${path}#${link.fragment}`;
    if (!targets.has(key)) targets.set(key, { facts: [], seen: 0 });
    targets.get(key)?.facts.push(fact);
    return undefined;
  });
  return (link) => {
    const target = targets.get(`${link.path}#${link.fragment}`);
    return target !== undefined && target.facts[Math.min(target.seen++, target.facts.length - 1)];
  };
}
