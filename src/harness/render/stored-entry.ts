import fs from "node:fs";
import path from "node:path";
import type { CompiledEntry } from "../../compiler/index.js";
import { findProjectRoot } from "../../extension/layout.js";
import { cacheEntry, type CacheEntry } from "../../support/cache.js";
import { libraryFingerprint } from "../../support/fingerprint.js";
import { installedPath, toPosix } from "../../support/installation.js";

let library: string | undefined;

/**
 * The cache's place for a compiled entry, where its inputs are known without compiling it: one of tsfilter's own,
 * or a file outside any project that imports nothing but tsfilter.
 */
export function storedEntry(file: string): CacheEntry<CompiledEntry> | undefined {
  const isShipped = toPosix(file).startsWith(installedPath("src") + "/");
  if (!isShipped && !standsAlone(file)) return undefined;
  const identity = (): string[] => (isShipped ? [file] : [path.basename(file), fs.readFileSync(file, "latin1")]);
  const entry = cacheEntry<CompiledEntry>(() => ["entry", (library ??= libraryFingerprint()), ...identity()]);
  return entry && { write: entry.write, read: () => movedTo(file, entry.read()) };
}

function standsAlone(file: string): boolean {
  const folder = path.dirname(file);
  if (!fs.existsSync(file) || path.parse(file).name === "index") return false;
  if (findProjectRoot(folder) !== undefined || fs.existsSync(path.join(folder, "package.json"))) return false;
  return importsOnlyTsfilter(fs.readFileSync(file, "latin1"));
}

/** It errs towards false: a string that only looks like an import counts as one. */
export function importsOnlyTsfilter(source: string): boolean {
  const otherImport = /\b(?:from|import|require)\s*\(?\s*(?:\/[*/]|["'`](?!tsfilter(?:\/filters)?["'`]))/;
  return !otherImport.test(source) && !/<reference\b|\0/.test(source);
}

function movedTo(file: string, entry: CompiledEntry | undefined): CompiledEntry | undefined {
  return entry && { ...entry, file, sources: entry.sources.map((source) => (source === entry.file ? file : source)) };
}
