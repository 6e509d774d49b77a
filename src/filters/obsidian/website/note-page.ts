import { applyFilter, perDocument, readText, recover } from "tsfilter";
import { expansionOf, startJob } from "../../_shared/pipeline";
import { fillPlaceholders } from "../../_shared/placeholders";
import { scan } from "../../_shared/scan";
import type { Source } from "../../_shared/source";
import { readBase, settingOf } from "../bases/base";
import { propertyValues } from "../bases/language/files";
import { renderView } from "../bases/render";
import { inlinesOf } from "../bases/views/cells";
import { rulesOf, startRun, type Context } from "../context";
import { tagInline } from "../links/tags";
import { readObsidian } from "../reader/read-note";
import { conversionStages } from "../stages";
import { pandocIdentifier } from "../syntax/headings";
import { outlineOf } from "../syntax/outline";
import { division } from "../text/blocks";
import { fileNameOf, nameKey, withoutExtension } from "../text/names";
import { textsOf } from "../text/yaml";
import { backlinksOf } from "../vault/mentions";
import { bodyOf, propertyOf } from "../vault/notes";
import { pathOf } from "../vault/vault";
import { linkList } from "./list-pages";
import type { Page, Publication } from "./publication";

/** These say how to publish a note, and are nothing to its readers. */
const SETTINGS = ["title", "publish", "permalink", "cssclass", "cssclasses", "tsfilter"];

/** A mistake leaves a message on the page, so that the links to it still work. */
function contextFor({ settings, warned, broken }: Publication, file: string, doc: pandoc.Pandoc): Context {
  const run = { ...startRun(settings), warned, broken };
  const job = startJob([{ options: {}, start: () => conversionStages(run) }], { "on-error": "warn" }, doc);
  const source: Source = { job, file: pathOf(run.vault, file), json: scan(doc), placeholders: [] };
  return { run, source, page: source.file, file, outline: outlineOf([]) };
}

export function notePage(publication: Publication, note: string): Page {
  const { settings, contents, addresses } = publication;
  const { vault } = settings;
  const doc = pandoc.Pandoc(readObsidian(bodyOf(vault, note), rulesOf(settings), note));
  const context = contextFor(publication, note, doc);
  const { source, run } = context;
  const tags: pandoc.Filter = {
    Span: (span) => (span.classes.includes("tag") ? tagInline(run, pandoc.utils.stringify(span)) : undefined),
  };
  const passes = [
    expansionOf(source),
    perDocument(() => fillPlaceholders(source)),
    source.job.parts[0].finish?.() ?? [],
    tags,
  ];
  const [first, ...rest] = applyFilter(passes, doc).blocks;
  const entry = contents.notes.get(note);
  const title = entry?.title ?? "";
  const repeatsTitle =
    first?.t === "Header" && first.level === 1 && nameKey(pandoc.utils.stringify(first)) === nameKey(title);
  const opening = first === undefined ? [] : [repeatsTitle ? pandoc.Div([], pandoc.Attr(first.identifier)) : first];
  const backlinks = backlinksOf(vault, note);
  const heading = pandoc.Header(2, "Links to this page", pandoc.Attr("links-to-this-page"));
  const closing = backlinks.length === 0 ? [] : [division("backlinks", [heading, linkList(publication, backlinks)])];
  for (const key of ["description", "cssclasses"]) {
    const text = textsOf(propertyOf(vault, note, key)).join(" ");
    if (text !== "") doc.meta[key === "description" ? "description-meta" : "body-classes"] = pandoc.Inlines(text);
  }
  const blocks = [...properties(context, note), ...opening, ...rest, ...closing];
  return { address: addresses.ofFile(note), title, blocks, meta: doc.meta, entry };
}

function properties(context: Context, note: string): pandoc.Block[] {
  const shown = [...propertyValues(context.run.vault, note)].filter(([name]) => !SETTINGS.includes(nameKey(name)));
  const items = shown.flatMap(([name, value]): [pandoc.Inline[], pandoc.Block[][]][] => {
    const inlines = inlinesOf(context, value, note);
    return inlines.length === 0 ? [] : [[pandoc.Inlines(name), [[pandoc.Plain(inlines)]]]];
  });
  return items.length === 0 ? [] : [division("properties", [pandoc.DefinitionList(items)])];
}

/** The page of a base has all its views. */
export function basePage(publication: Publication, file: string): Page {
  const doc = pandoc.Pandoc([]);
  const context = contextFor(publication, file, doc);
  const blocks = recover("warn", "block", () => {
    const base = readBase(context, readText(pathOf(context.run.vault, file)), file);
    return (base.views.length === 0 ? [new Map()] : base.views).flatMap((view) => {
      const name = settingOf(view, "name");
      const heading =
        name === undefined ? [] : [pandoc.Header(2, pandoc.Inlines(name), pandoc.Attr(pandocIdentifier(name)))];
      return [...heading, renderView(base, view)];
    });
  });
  const title = withoutExtension(fileNameOf(file));
  return { address: publication.addresses.ofFile(file), title, blocks: pandoc.Blocks(blocks), meta: doc.meta };
}
