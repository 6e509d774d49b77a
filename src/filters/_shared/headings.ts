import { applyFilter } from "tsfilter";
import type { Job, Renames, Source } from "./source";
import { headingIdentifiers } from "./scan";

/** The document's own headings keep their identifiers, wherever they stand. */
function identifiersInUse(job: Job): Map<string, number> {
  if (job.identifiers !== undefined) return job.identifiers;
  const used = new Map<string, number>();
  applyFilter({ Header: (header) => void used.set(header.identifier, 0) }, job.doc.blocks);
  job.identifiers = used;
  return used;
}

/** Takes the identifiers of a source's headings if all are free, which spares it the pass of `adoptHeadings`. */
export function reserveIdentifiers(source: Source): boolean {
  const identifiers = headingIdentifiers(source);
  const used = identifiersInUse(source.job);
  if (identifiers === undefined || identifiers.some((identifier) => used.has(identifier))) return false;
  for (const identifier of identifiers) used.set(identifier, 0);
  return true;
}

/** The pass that shifts an included file's headings and makes their identifiers unique. It fills in `renames`. */
export function adoptHeadings(job: Job, shift: number, renames: Renames): pandoc.Filter {
  const used = identifiersInUse(job);
  const own = new Map<string, pandoc.Header>();
  return {
    Header: (header) => {
      const { identifier } = header;
      const collides = identifier !== "" && used.has(identifier);
      if (collides) header.identifier = nextFree(used, stemOf(header, own));
      else used.set(identifier, 0);
      if (!own.has(identifier)) {
        own.set(identifier, header);
        if (collides) renames.set(identifier, header.identifier);
      }
      if (shift !== 0) header.level = Math.max(1, Math.min(6, header.level + shift));
      return collides || shift !== 0 ? header : undefined;
    },
  };
}

/** A file's second "Notes" comes as `notes-1`. In one document, pandoc would go on counting from `notes`. */
function stemOf(header: pandoc.Header, own: Map<string, pandoc.Header>): string {
  const stem = header.identifier.replace(/-\d+$/, "");
  const namesake = own.get(stem);
  const hasOwnNumber = namesake === undefined || digitsOf(namesake) !== digitsOf(header);
  return hasOwnNumber ? header.identifier : stem;
}

function digitsOf(header: pandoc.Header): string {
  return pandoc.utils.stringify(header).replace(/\D/g, "");
}

function nextFree(used: Map<string, number>, stem: string): string {
  let suffix = (used.get(stem) ?? 0) + 1;
  while (used.has(`${stem}-${suffix}`)) suffix++;
  used.set(stem, suffix);
  used.set(`${stem}-${suffix}`, 0);
  return `${stem}-${suffix}`;
}
