import path from "node:path";
import type { KeyPath } from "./manifest.js";
import { isMapping, type Mapping } from "./package-json.js";

/** A file, folder or glob that the manifest names. */
export interface Reference {
  at: KeyPath;
  target: string;
  /** False where Quarto also takes something else: a theme's name, a command, a file of the writer's. */
  required: boolean;
  /** It may instead be the name of an embedded extension. */
  embeddable?: boolean;
  /** It is some other option's value, which counts only if a file has exactly that name. */
  incidental?: boolean;
}

const shippedFileKeys = new Set([
  ...["filters", "shortcodes", "revealjs-plugins", "plugin", "script", "stylesheet"],
  ...["css", "theme", "highlight-style", "syntax-highlighting", "syntax-definition", "syntax-definitions"],
  ...["template", "template-partials", "reference-doc", "format-resources"],
  ...["include-in-header", "include-before-body", "include-after-body"],
]);

const possibleFileKeys = new Set([
  ...["bibliography", "csl", "citation-abbreviations", "language", "resources", "engines"],
  ...["brand", "logo", "favicon", "cover-image", "epub-cover-image", "pre-render", "post-render"],
]);

/** These name what a render writes. */
const outputKeys = new Set(["output-dir", "output-file", "lib-dir", "extract-media", "fig-path", "method"]);

/** Keys that only refine their parent, as in `theme: { dark: dark.scss }`. */
const refiningKeys = new Set(["path", "file", "light", "dark"]);

/** Everything in a valid manifest that has to be copied into the extension. */
export function findReferences(fields: Mapping): Reference[] {
  const assets = ((fields.assets ?? []) as string[]).map((target, i) => ({
    at: ["assets", i],
    target,
    required: true,
  }));
  return [...referencesIn(fields.contributes, ["contributes"], ""), ...assets];
}

function referencesIn(value: unknown, at: KeyPath, option: string): Reference[] {
  if (typeof value === "string") return referenceTo(value, at, option);
  if (Array.isArray(value)) return value.flatMap((item, i) => referencesIn(item, [...at, i], option));
  if (!isMapping(value)) return [];
  return Object.entries(value).flatMap(([key, field]) => [
    ...(isCustomWriter(key, at) ? [{ at: [...at, key], target: key, required: true }] : []),
    ...referencesIn(field, [...at, key], refiningKeys.has(key) ? option : key),
  ]);
}

function isCustomWriter(key: string, at: KeyPath): boolean {
  return at.length === 2 && key.endsWith(".lua");
}

function referenceTo(target: string, at: KeyPath, option: string): Reference[] {
  if (target === "" || /^([a-z]+:)?\/\//i.test(target)) return [];
  if (possibleFileKeys.has(option)) return [{ at, target, required: false }];
  // Quarto resolves any string that names a file of the extension. A project's pages are the writer's, though.
  const isInFormat = at.includes("formats") || at.includes("format");
  const mayBeFile = !outputKeys.has(option) && (isInFormat || (path.extname(target) !== "" && !isDocument(target)));
  if (!shippedFileKeys.has(option)) return mayBeFile ? [{ at, target, required: false, incidental: true }] : [];
  if (/^formats?$/.test(String(at[1])) && at[3] === option && /^(filters|shortcodes|revealjs-plugins)$/.test(option)) {
    const isMarker = option === "filters" && target === "quarto";
    return isMarker ? [] : [{ at, target, required: true, embeddable: at.length === 5 }];
  }
  // Elsewhere a bare word may be a built-in theme, or another extension of the writer's.
  const isContribution = at[1] === option;
  return [{ at, target, required: isContribution || path.extname(target) !== "" }];
}

export function isDocument(target: string): boolean {
  return /\.(q?md|rmd|ipynb)$/i.test(target);
}

export function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}
