import { absolutePath, isFile, projectRoot, readText, relativePath } from "tsfilter";
import { orWarn } from "../failures";
import { fieldOf, parseYaml, textsOf, textsWithin, type Yaml } from "../text/yaml";
import { globPattern } from "./globs";

export interface QuartoProject {
  root: string;
  /** Whether Quarto turns a link to a source into one to its page, as it does in a website and a book. */
  resolvesLinks: boolean;
  /** Whether the file at an absolute path gets a page. */
  renders: (path: string) => boolean;
}

/** What Quarto never renders, whatever the settings say. */
const IGNORED =
  /(?:^|\/)(?:[_.]|(?:node_modules|renv|packrat|rsconnect|v?env)\/|(?:README\.[Rrq]?md|(?:CLAUDE|AGENTS)(?:\.local)?\.md)$)|\.llms\.md$/;

/** Quarto does not tell a filter its inputs, so they are worked out from the settings. */
export function readQuartoProject(): QuartoProject | undefined {
  const root = projectRoot();
  // Quarto 1.9 calls a lone document's folder a project too, but resolves no links there.
  if (root === undefined || settingsFiles(root, "").length === 0) return undefined;
  const settings = orWarn(() => readSettings(root), "Links to notes are shown as text.");
  if (settings === undefined) return { root, resolvesLinks: false, renders: () => false };
  const stated = (section: string, key: string): Yaml[] => settings.map((each) => fieldOf(fieldOf(each, section), key));
  const [type] = textsOf(stated("project", "type"));
  const chapters = [...stated("book", "chapters"), ...stated("book", "appendices")].flatMap(textsWithin);
  const isListed = listTest(chapters.length > 0 ? chapters : textsOf(stated("project", "render")));
  const renders = (path: string): boolean =>
    !IGNORED.test(relativePath(path, root)) && isListed(relativePath(path, root));
  return { root, resolvesLinks: type === "website" || type === "book", renders };
}

function settingsFiles(root: string, suffix: string): string[] {
  return ["yml", "yaml"].map((ending) => `${root}/_quarto${suffix}.${ending}`).filter((file) => isFile(file));
}

/** Quarto joins the lists of all these files. */
function readSettings(root: string): Yaml[] {
  const read = (file: string): Yaml => parseYaml(readText(file).replace(/!expr /g, ""), relativePath(file, root));
  const profiles = (os.getenv("QUARTO_PROFILE") ?? "").split(/[, ]+/).filter((name) => name !== "");
  const files = ["", ...profiles.map((name) => `-${name}`)].flatMap((suffix) => settingsFiles(root, suffix));
  const settings = [...files, `${root}/_quarto.yml.local`].filter((file) => isFile(file)).map(read);
  const included = textsOf(settings.map((each) => fieldOf(each, "metadata-files"))).map((file) =>
    absolutePath(file, root),
  );
  return [...settings, ...included.filter((file) => isFile(file)).map(read)];
}

/** An entry with a wildcard or a `!` counts in every folder, and a plain one from the project's root. */
function listTest(entries: string[]): (file: string) => boolean {
  const included = entries
    .filter((entry) => !entry.startsWith("!"))
    .map((entry) => globPattern(entry, !/[*?{[]/.test(entry)));
  const excluded = entries.filter((entry) => entry.startsWith("!")).map((entry) => globPattern(entry.slice(1)));
  const matches = (patterns: RegExp[], file: string): boolean => patterns.some((pattern) => pattern.test(file));
  return (file) => entries.length === 0 || (matches(included, file) && !matches(excluded, file));
}
