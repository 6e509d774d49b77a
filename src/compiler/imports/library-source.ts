import fs from "node:fs";
import path from "node:path";
import { dependOn, exists } from "../../support/inputs.js";
import { toPosix } from "../../support/installation.js";

const builtEnding = /\.(d\.[cm]?ts|[cm]?js)$/;

/**
 * The TypeScript source behind a built file of a package that is written for tsfilter. Its JavaScript is of no use:
 * the compiler needs the types to choose pandoc's operations.
 */
export function librarySource(built: string): string | undefined {
  const root = builtEnding.test(built) ? packageRoot(path.dirname(built)) : undefined;
  if (root === undefined || !usesTsfilter(root)) return undefined;
  const stem = built.replace(builtEnding, "");
  const mapped = [`${built}.map`, `${stem}.js.map`].flatMap(mappedSource);
  // Without a source map: dist/esm/a/b.js may come from src/esm/a/b.ts, src/a/b.ts or src/b.ts, in that order.
  const steps = path.relative(root, stem).split(path.sep);
  const guessed = steps.slice(0, 3).map((_, index) => `${path.join(root, "src", ...steps.slice(index))}.ts`);
  const source = [...mapped, ...guessed].find((file) => /(?<!\.d)\.[cm]?ts$/.test(file) && exists(file));
  return source && toPosix(source);
}

function packageRoot(folder: string): string | undefined {
  if (typeof readJson(path.join(folder, "package.json")).name === "string") return folder;
  const parent = path.dirname(folder);
  return parent === folder || path.basename(parent) === "node_modules" ? undefined : packageRoot(parent);
}

function usesTsfilter(root: string): boolean {
  const fields = readJson(path.join(root, "package.json"));
  return ["dependencies", "peerDependencies", "devDependencies"].some((kind) => "tsfilter" in Object(fields[kind]));
}

/** A bundle's map has several sources, and does not say which is its entry. */
function mappedSource(map: string): string[] {
  const { sources, sourceRoot = "" } = readJson(map);
  if (!Array.isArray(sources) || sources.length !== 1) return [];
  return [path.resolve(path.dirname(map), String(sourceRoot), String(sources[0]))];
}

function readJson(file: string): Record<string, unknown> {
  dependOn("content", file);
  try {
    return Object(JSON.parse(fs.readFileSync(file, "utf8")));
  } catch {
    return {};
  }
}
