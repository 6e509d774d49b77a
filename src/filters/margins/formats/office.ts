import { FilterError, includeInHeader, isFile, warn } from "tsfilter";
import { attempt } from "../../_shared/attempt";
import { carryGeometry, type Page } from "../page";
import { variable } from "../settings";
import { DEFAULT_SECTION, withSectionPage } from "./docx";
import { DEFAULT_STYLES, withLayoutPage } from "./odt";

/** Pandoc takes the page of docx and odt from the reference document, and from nowhere else. */
export function setOfficePage(doc: pandoc.Pandoc, asked: Page): void {
  const reference = PANDOC_WRITER_OPTIONS.reference_doc;
  // A geometry is meant for LaTeX, so it gives way to a reference document.
  if (reference !== undefined) return changeReference(reference, asked);
  const page = carryGeometry(asked, doc.meta, false);
  if (isEmpty(page)) return;
  if (FORMAT === "fodt" || isFile(`${PANDOC_STATE.user_data_dir ?? ""}/reference.${FORMAT}`)) {
    warn(
      `The margins and the paper of this ${FORMAT} can be set only if a reference document is named with --reference-doc.`,
    );
  } else if (FORMAT === "odt") {
    includeInHeader(doc.meta, withLayoutPage(DEFAULT_STYLES, page));
  } else {
    appendLast(doc, pandoc.RawBlock("openxml", withSectionPage(DEFAULT_SECTION, page)));
  }
}

function isEmpty({ margins, paper }: Page): boolean {
  return paper === undefined && Object.keys(margins).length === 0;
}

/** After the bibliography and whatever later filters add, where the writer has a template with such a place. */
function appendLast({ meta, blocks }: pandoc.Pandoc, block: pandoc.Block): void {
  const hasPlace = PANDOC_VERSION >= pandoc.types.Version("3.2.1") && variable("include-after") === undefined;
  if (hasPlace && meta["include-after"] === undefined) meta["include-after"] = pandoc.List([pandoc.Blocks([block])]);
  else blocks.push(block);
}

/** Pandoc looks in the media bag before it looks on the disk, so a changed copy there stands in for the file. */
function changeReference(reference: string, page: Page): void {
  if (isEmpty(page)) return;
  if (pandoc.zip === undefined) {
    return warn(`Setting the margins and the paper over the reference document ${reference} needs pandoc 3 or newer.`);
  }
  const [part, change] = FORMAT === "docx" ? ["word/document.xml", withSectionPage] : ["styles.xml", withLayoutPage];
  const entries = attempt(() => pandoc.zip.Archive(pandoc.mediabag.fetch(reference)[1]).entries);
  if (entries === undefined || !entries.some(({ path }) => path === part)) {
    throw new FilterError(
      `Cannot set the page: the reference document ${reference} is missing, or is no ${FORMAT} file.`,
    );
  }
  const changed = entries.map((entry) =>
    entry.path === part ? pandoc.zip.Entry(part, change(entry.contents(), page), entry.modtime) : entry,
  );
  pandoc.mediabag.insert(reference, "application/octet-stream", pandoc.zip.Archive(changed).bytestring());
}
