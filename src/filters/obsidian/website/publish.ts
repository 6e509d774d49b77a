import { FilterError, inFolder } from "tsfilter";
import { htmlTarget, type Target } from "./html";
import { folderPage, tagPage } from "./list-pages";
import { pageCollector } from "./memory";
import { basePage, notePage } from "./note-page";
import type { Options } from "./options";
import { checkFolders, startPublication, type Page, type Publication } from "./publication";
import { quartoTarget } from "./quarto";

const PROGRESS_STEPS = 10;
const HOME_NOTES = ["index.md", "home.md", "readme.md"];

function say(line: string): void {
  io.stderr.write(`${line}\n`);
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function showsMistake(page: string): boolean {
  return (
    page.includes("tsfilter-error") && /class="tsfilter-error"|^:+ tsfilter-error$|\]\{\.tsfilter-error\}/m.test(page)
  );
}

/** Writes a vault's site, and tells whether every page came out whole. */
export function publishVault(options: Options): boolean {
  checkFolders(options);
  const target = options.isQuarto ? quartoTarget(options) : htmlTarget(options);
  // Messages then name files as the vault does, and those on a page do not say where the vault is kept.
  return inFolder(options.vault, () => {
    say(`Reading ${options.vault}`);
    const publication = startPublication(options);
    const { written, failed } = writePages(publication, target);
    try {
      target.finish(publication);
    } finally {
      publication.output.close();
    }
    const failures = failed.length === 0 ? "" : ` ${failed.length} failed: ${failed.join(", ")}`;
    print(
      `Wrote ${counted(written, "page")} to ${options.output}, with ${counted(publication.broken.size, "broken link")}.${failures}`,
    );
    return failed.length === 0;
  });
}

function writePages(publication: Publication, target: Target): { written: number; failed: string[] } {
  const { contents, addresses, output } = publication;
  const outcome = { written: 0, failed: [] as string[] };
  const collect = pageCollector();
  const write = (name: string, make: () => Page): void => {
    try {
      const page = make();
      const text = target.render(publication, page);
      output.write(page.address.file, text);
      outcome.written++;
      if (showsMistake(text)) {
        throw new FilterError("its page shows a mistake, which the warnings above describe.");
      }
    } catch (failure) {
      say(`[ERROR] ${name}: ${failure instanceof Error ? failure.message : String(failure)}`);
      outcome.failed.push(name);
    }
    collect();
  };
  const notes = [...contents.notes.keys()];
  const step = Math.max(PROGRESS_STEPS, Math.ceil(notes.length / PROGRESS_STEPS));
  notes.forEach((note, index) => {
    write(note, () => notePage(publication, note));
    if ((index + 1) % step === 0 || index + 1 === notes.length) say(`${index + 1} of ${counted(notes.length, "note")}`);
  });
  for (const base of publication.linkedBases) write(base, () => basePage(publication, base));
  for (const [path, entry] of contents.folders) {
    // The root's own list is not the home page if a note is.
    write(`${path}/`, () => ({ ...folderPage(publication, entry), address: addresses.ofFolder(path || "/") }));
  }
  for (const tag of contents.tags.size === 0 ? [] : ["", ...contents.tags.keys()])
    write(`#${tag}`, () => tagPage(publication, tag));
  const address = addresses.ofFolder("");
  if (notes.some((note) => addresses.ofFile(note).file === address.file)) return outcome;
  const [home] = HOME_NOTES.flatMap((name) => notes.filter((note) => note.toLowerCase() === name));
  const root = contents.folders.get("") ?? { path: "", title: "", position: 0 };
  write("the home page", () => ({
    ...(home === undefined ? folderPage(publication, root) : notePage(publication, home)),
    address,
  }));
  return outcome;
}
