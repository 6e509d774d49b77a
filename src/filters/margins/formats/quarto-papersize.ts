import { absolutePath, isInside, isQuarto, projectRoot, sourceFile } from "tsfilter";
import { setting, textIn, variable } from "../settings";
import { textOf } from "../values";

/**
 * Quarto sets `papersize: letter` for books and KOMA classes, and gives a filter no sign of having done so. Only the
 * writer's files tell whether they asked for it.
 */
export function isQuartosPapersize(meta: pandoc.Meta): boolean {
  if (!isQuarto() || variable("papersize") !== undefined || setting(meta, "papersize") !== "letter") return false;
  if (meta.book === undefined && !textOf(setting(meta, "documentclass")).startsWith("scr")) return false;
  const document = sourceFile() ?? "";
  const frontMatter = /^\s*---\n(.*?)\n---/s.exec(textIn(document))?.[1] ?? "";
  return ![frontMatter, ...settingsFiles(document).map((file) => textIn(file))].some((yaml) => asksForLetter(yaml));
}

function asksForLetter(yaml: string): boolean {
  return /papersize["']?: +["']?letter/.test(yaml.replace(/#[^\n]*/g, ""));
}

function settingsFiles(document: string): string[] {
  const root = projectRoot();
  if (root === undefined) return [];
  const stems = ["_quarto", ...quarto.project.profile.map((profile) => `_quarto-${profile}`)];
  const places = stems.map((stem) => absolutePath(stem, root));
  let folder = pandoc.path.directory(document);
  while (folder !== root && isInside(folder, root)) {
    places.push(absolutePath("_metadata", folder));
    folder = pandoc.path.directory(folder);
  }
  return [...places, absolutePath("_metadata", root)].flatMap((place) => [`${place}.yml`, `${place}.yaml`]);
}
