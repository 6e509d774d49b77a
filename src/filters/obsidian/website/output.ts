import { FilterError, inFolder, isFile, makeFolder, readText, removeFile, writeFile } from "tsfilter";
import { attempt } from "../../_shared/attempt";
import { folderOf } from "../text/names";

/** The file in which a site lists what was written to it: a heading with a version, then a path a line, in JSON. */
export const MANIFEST = ".tsfilter-vault";
const HEADING = "tsfilter vault 1";

/** The folder of a site. It replaces and removes only the files that it wrote. */
export class Output {
  private readonly earlier: Set<string>;
  /** By their names in lower case, which some file systems take for the same. */
  private readonly namesakes: Map<string, string>;
  private readonly written = new Set<string>();
  private readonly journal: LuaFile;

  constructor(readonly folder: string) {
    makeFolder(folder);
    this.earlier = new Set(readManifest(`${folder}/${MANIFEST}`));
    this.namesakes = new Map([...this.earlier].map((file) => [file.toLowerCase(), file]));
    this.saveManifest(this.earlier);
    const journal = inFolder(folder, () => io.open(MANIFEST, "ab")[0]);
    if (journal === undefined) throw new FilterError(`Cannot write ${folder}/${MANIFEST}.`);
    this.journal = journal;
  }

  /** To be called before a file is written. It is listed first, so that a run that is cut short leaves none unlisted. */
  claim(file: string): void {
    if (this.written.has(file)) throw new FilterError(`Two files of the site would be called ${file}.`);
    if (!this.earlier.has(file)) {
      const namesake = this.namesakes.get(file.toLowerCase());
      if (namesake !== undefined && !this.written.has(namesake)) this.remove(namesake);
      if (isFile(`${this.folder}/${file}`)) {
        throw new FilterError(
          `${this.folder}/${file} is in the way. This command did not write it, so it is left as it is.`,
        );
      }
      this.journal.write(`${JSON.stringify(file)}\n`);
      this.journal.flush();
    }
    this.written.add(file);
  }

  write(file: string, content: string): void {
    this.claim(file);
    makeFolder(folderOf(`${this.folder}/${file}`));
    writeFile(`${this.folder}/${file}`, content);
  }

  /** Removes what an earlier run wrote and this one did not. */
  close(): void {
    this.journal.close();
    for (const file of this.earlier) if (!this.written.has(file)) this.remove(file);
    this.saveManifest(this.written);
  }

  private remove(file: string): void {
    this.earlier.delete(file);
    if (isFile(`${this.folder}/${file}`)) removeFile(`${this.folder}/${file}`);
    // An empty folder would still give a note's name away. The system refuses to remove any other.
    for (let folder = folderOf(file); folder !== ""; folder = folderOf(folder)) os.remove(`${this.folder}/${folder}`);
  }

  private saveManifest(files: Set<string>): void {
    const lines = [HEADING, ...[...files].sort().map((file) => JSON.stringify(file))];
    writeFile(`${this.folder}/${MANIFEST}`, `${lines.join("\n")}\n`);
  }
}

function readManifest(path: string): string[] {
  if (!isFile(path)) return [];
  const [heading, ...lines] = readText(path).split("\n");
  if (heading !== HEADING)
    throw new FilterError(`${path} is damaged, or is from a later version. Publish to an empty folder.`);
  return lines.flatMap((line) => {
    const file = attempt((): unknown => JSON.parse(line));
    // These files get deleted, so none may lie outside the site.
    return typeof file === "string" && !/(?:^|[/\\])\.{0,2}(?:[/\\]|$)/.test(file) ? [file] : [];
  });
}
