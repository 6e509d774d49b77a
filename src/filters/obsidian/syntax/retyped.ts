import { applyFilter, parseDocument } from "tsfilter";
import { nameOf, type Source } from "../../_shared/source";
import { cached } from "../vault/vault";
import { replaceWikilinks, type Replacer, type Wikilink } from "./wikilinks";

export function replaceInBlocks(blocks: pandoc.Block[], replace: Replacer): pandoc.Block[] {
  return applyFilter({ Inlines: (inlines) => replaceWikilinks(inlines, replace) }, blocks);
}

/**
 * Finds out what the reader lost of each wikilink, by reading `retyped`: the source's text, altered to keep it.
 * `describe` gives the path and the lost detail of a link there. The result gives the detail for each link of the source,
 * and must be asked in the same order, since one target may be written in both ways.
 */
export function recall<T>(
  source: Source,
  retyped: string,
  describe: (link: Wikilink) => { path: string; detail: T },
): (link: Wikilink) => T | undefined {
  const targets = new Map<string, { details: T[]; seen: number }>();
  replaceInBlocks(parseDocument(retyped, nameOf(source)).blocks, (link) => {
    const { path, detail } = describe(link);
    cached(targets, `${path}#${link.fragment}`, () => ({ details: [], seen: 0 })).details.push(detail);
    return undefined;
  });
  return (link) => {
    const target = targets.get(`${link.path}#${link.fragment}`);
    return target?.details[Math.min(target.seen++, target.details.length - 1)];
  };
}
