import path from "node:path";
import type { KeyPath } from "./manifest.js";
import { isMapping, type Mapping } from "./package-json.js";

/** A file, folder or glob that the manifest names. */
export interface Reference {
  at: KeyPath;
  target: string;
  /** False where Quarto also takes something else: a theme's name, a command, a file of the writer's. */
  required: boolean;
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
  if (!shippedFileKeys.has(option)) return [];
  // Inside a format, a bare word may be a built-in theme or an embedded extension.
  const isContribution = at[1] === option;
  return [{ at, target, required: isContribution || path.extname(target) !== "" }];
}
