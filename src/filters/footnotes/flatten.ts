import { applyFilter } from "tsfilter";
import { noteLocation, splitAtNotePlaces } from "./location";
import { inReadingOrder, type NoteReplacer } from "./reading-order";
import { defaultMarker, defaultNote, notesSection, type NoteRenderers } from "./render";

interface Entry {
  readonly number: number;
  readonly id: string;
  readonly markerIds: string[];
  content: pandoc.Blocks;
}

const TITLE_BLOCK = ["title", "subtitle", "author", "date", "abstract"];

/** Puts markers in the place of the notes, and the notes where `--reference-location` says. */
export function flattenNotes(doc: pandoc.Pandoc, merges: boolean, renderers: NoteRenderers): pandoc.Pandoc {
  const entries: Entry[] = [];
  const entriesByContent = new Map<string, Entry>();

  const cite: NoteReplacer = (note, isInHeading) => {
    const key = merges ? contentKey(note) : undefined;
    let entry = key === undefined ? undefined : entriesByContent.get(key);
    if (entry === undefined) {
      entry = { number: entries.length + 1, id: `fn${entries.length + 1}`, markerIds: [], content: note.content };
      entries.push(entry);
      if (key !== undefined) entriesByContent.set(key, entry);
    }
    const { number, markerIds } = entry;
    const id = markerIds.length === 0 ? `fnref${number}` : `fnref${number}-${markerIds.length + 1}`;
    markerIds.push(id);
    const marker = { number, id, noteId: entry.id };
    return pandoc.Inlines(renderers.renderMarker?.(marker) ?? defaultMarker(marker, isInHeading));
  };

  // A fragment shows no metadata.
  if (PANDOC_WRITER_OPTIONS.template !== undefined) doc.meta = markMetadata(doc.meta, cite);
  const marking = inReadingOrder(doc.meta, cite);
  const location = noteLocation();
  const stretches = splitAtNotePlaces(doc.blocks, location).map((stretch, index) => {
    // The first also takes the notes of the title block.
    const start = index === 0 ? 0 : entries.length;
    const body = applyFilter(marking, stretch);
    markNestedNotes(entries, start, marking);
    return { body, cited: entries.slice(start) };
  });
  if (entries.length === 0) return doc;
  // Only now, because a merged note links back to later markers too.
  let count = 0;
  const blocks = stretches.flatMap(({ body, cited }) => {
    const notes = cited.flatMap((entry) => pandoc.Blocks(renderers.renderNote?.(entry) ?? defaultNote(entry)));
    return cited.length === 0 ? body : [...body, notesSection(notes, location, ++count)];
  });
  return pandoc.Pandoc(blocks, doc.meta);
}

/** A note within a note is read after all those of the text. Each walk takes one level, and adds the next's entries. */
function markNestedNotes(entries: Entry[], start: number, marking: pandoc.Filter): void {
  let done = start;
  while (done < entries.length) {
    const level = entries.slice(done).map((entry) => pandoc.Div(entry.content));
    for (const marked of applyFilter(marking, level)) entries[done++].content = (marked as pandoc.Div).content;
  }
}

/** Pandoc would write any note that is left in the metadata, under a number that is taken. */
function markMetadata(meta: pandoc.Meta, cite: NoteReplacer): pandoc.Meta {
  const markers = new Map<string, pandoc.Inline[]>();
  const titleMarking = inReadingOrder(meta, (note) => {
    const marker = cite(note, false);
    markers.set(contentKey(note), marker);
    return marker;
  });
  for (const key of TITLE_BLOCK) {
    const value = meta[key];
    if (value !== undefined) meta[key] = applyFilter(titleMarking, pandoc.Meta({ value })).value;
  }
  // Quarto keeps copies of the title block under other keys.
  return applyFilter(
    inReadingOrder(meta, (note) => markers.get(contentKey(note)) ?? cite(note, false)),
    meta,
  );
}

/** Readers drop a note's label, so its content must identify it. Citations record which marker they were read for. */
function contentKey(note: pandoc.Note): string {
  return nativeText(note).replace(/citationNoteNum = \d+/g, "");
}

/** An element in pandoc's native format, without the document and the layout that `pandoc.write` would need. */
function nativeText(note: pandoc.Note): string {
  return tostring(note);
}
