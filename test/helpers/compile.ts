import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { createCompiler } from "../../src/compiler/index.js";
import { importsOnlyTsfilter } from "../../src/harness/render/stored-entry.js";
import { cached } from "../../src/support/cache.js";
import { libraryFingerprint } from "../../src/support/fingerprint.js";
import { writeFiles } from "./project.js";

/** The compiler that all the test files of a worker share. A new one takes seconds to warm up. */
export const compiler = createCompiler();

const library = libraryFingerprint();

/** Compiles TypeScript sources, of which the first is the entry. */
export function compileSources(files: Record<string, string>): string {
  const sources = Object.values(files);
  if (!sources.every(importsOnlyTsfilter)) return compileInFolder(files);
  const usesLibrary = sources.some((source) => source.includes("tsfilter"));
  return cached(
    () => ["sources", usesLibrary ? library : "", JSON.stringify(files)],
    () => compileInFolder(files),
  );
}

function compileInFolder(files: Record<string, string>): string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "tsfilter-source-"));
  try {
    writeFiles(folder, files);
    return compiler.compile([path.join(folder, Object.keys(files)[0])])[0].lua;
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
