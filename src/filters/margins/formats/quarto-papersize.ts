import { absolutePath, isInside, isQuarto, projectRoot, sourceFile } from "tsfilter";
import { matches } from "../../_shared/text";
import { setting, textIn, variable } from "../settings";
import { textOf } from "../values";

/**
 * Quarto sets `papersize: letter` for books and KOMA classes, and gives a filter no sign of having done so. Only the
 * writer's files tell whether they asked for it.
 */
export function isQuartosPapersize(meta: pandoc.Meta): boolean {
  if (!isQuarto() || variable("papersize") !== undefined || setting(meta, "papersize") !== "letter") return false;
  if (meta.book === undefined && !matches(textOf(setting(meta, "documentclass")), "^scr")) return false;
  const document = sourceFile() ?? "";
  const frontMatter = string.match(textIn(document), "^%s*%-%-%-\n(.-)\n%-%-%-")[0] ?? "";
  return ![frontMatter, ...settingsFiles(document).map((file) => textIn(file))].some((yaml) => asksForLetter(yaml));
}

function asksForLetter(yaml: string): boolean {
  return matches(string.gsub(yaml, "#[^\n]*", "")[0], "papersize[\"']?: +[\"']?letter");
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
