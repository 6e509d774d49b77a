import fs from "node:fs";
import { createRequire, isBuiltin, builtinModules } from "node:module";
import path from "node:path";
import type * as esbuild from "esbuild";
import type { PackageImport } from "../../syntax/package-imports.js";
import { dependOnBundle, foldersAbove } from "./inputs.js";

export interface Bundle {
  /** One script. Its last statement passes a getter for each import to `__expose`. */
  code: string;
  /** The folder that the paths below, and those in the script's comments, start from. */
  folder: string;
  /** The files that it has code of, with the bytes of that code. */
  sizes: Map<string, number>;
  /** For each file that was read, the first that imports it. */
  importers: Map<string, string>;
  /** Imports that were left as calls of `require`, because nothing that can run in Lua meets them. */
  unmet: { name: string; importer: string }[];
}

/** What esbuild refuses, with the line of the entry (which is the place of the import) if that is where. */
export class BundleError extends Error {
  constructor(readonly problems: { text: string; file?: string; line?: number }[]) {
    super(problems[0]?.text);
  }
}

export const entryName = "<stdin>";

function entrySource(imports: PackageImport[]): string {
  const lines = imports.map(({ specifier, name }, place) => {
    if (specifier === undefined) return "";
    const isRelative = specifier.text.startsWith(".");
    const source = JSON.stringify(
      isRelative ? path.resolve(path.dirname(specifier.getSourceFile().fileName), specifier.text) : specifier.text,
    );
    if (name === "") return `import ${source};`;
    return `import ${name === "*" ? `* as import${place}` : `{ ${JSON.stringify(name)} as import${place} }`} from ${source};`;
  });
  const getters = imports.map(({ specifier, name, member }, place) => {
    const value = specifier === undefined ? name : name === "" ? "0" : `import${place}`;
    return `() => ${value}${member === undefined ? "" : `[${JSON.stringify(member)}]`}`;
  });
  return `${lines.join("\n")}\n__expose([${getters.join(", ")}]);\n`;
}

/** Syntax that esbuild rewrites in simpler terms, so that the lowering need not know it. */
const rewritten = [
  "optional-chain",
  "logical-assignment",
  "async-generator",
  "for-await",
  "dynamic-import",
  "using",
  "decorators",
];

function run(imports: PackageImport[], folder: string, forBrowser: boolean, missing: string[]): Bundle {
  const { buildSync } = createRequire(import.meta.url)("esbuild") as typeof esbuild;
  const importers = new Set(imports.flatMap(({ specifier }) => specifier?.getSourceFile().fileName ?? []));
  const moduleFolders = [...new Set([...importers].flatMap(foldersAbove))].map((place) =>
    path.join(place, "node_modules"),
  );
  const started = Date.now();
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: entrySource(imports), resolveDir: folder },
    absWorkingDir: folder,
    nodePaths: moduleFolders.filter((place) => fs.existsSync(place)),
    bundle: true,
    write: false,
    metafile: true,
    format: "cjs",
    logLevel: "silent",
    keepNames: true,
    legalComments: "none",
    tsconfigRaw: {},
    target: "esnext",
    supported: Object.fromEntries(rewritten.map((feature) => [feature, false])),
    platform: forBrowser ? "browser" : "neutral",
    mainFields: [...(forBrowser ? ["browser"] : []), "module", "main"],
    conditions: [...(forBrowser ? ["worker"] : []), "module"],
    define: { "process.env.NODE_ENV": '"production"' },
    external: [...(forBrowser ? [] : builtinModules), "node:*", ...missing],
  });
  dependOnBundle(metafile, folder, moduleFolders, started);
  const [output] = Object.values(metafile.outputs);
  const inputs = Object.entries(output?.inputs ?? {}).filter(([, { bytesInOutput }]) => bytesInOutput > 0);
  const sizes = new Map(inputs.map(([file, { bytesInOutput }]) => [file, bytesInOutput]));
  const left = new Set(output?.imports.map((found) => found.path));
  const bundle: Bundle = { code: outputFiles[0]?.text ?? "", folder, sizes, importers: new Map(), unmet: [] };
  for (const queue = [entryName]; queue.length > 0;) {
    const importer = queue.shift() as string;
    for (const { path: name, external } of metafile.inputs[importer]?.imports ?? []) {
      if (external && left.has(name)) bundle.unmet.push({ name, importer });
      if (external || bundle.importers.has(name)) continue;
      bundle.importers.set(name, importer);
      queue.push(name);
    }
  }
  return bundle;
}

function runLeavingUnmet(
  imports: PackageImport[],
  folder: string,
  forBrowser: boolean,
  missing: string[] = [],
): Bundle {
  try {
    return run(imports, folder, forBrowser, missing);
  } catch (error) {
    const { errors } = error as Partial<esbuild.BuildFailure>;
    if (errors === undefined) throw error;
    const names = errors.map(({ text }) => /^Could not resolve "([^.*/][^*]*)"$/.exec(text)?.[1]);
    if (names.every((name) => name !== undefined && !missing.includes(name)))
      return runLeavingUnmet(imports, folder, forBrowser, [...missing, ...(names as string[])]);
    const others = errors.filter((_, place) => names[place] === undefined);
    throw new BundleError(
      (others.length > 0 ? others : errors).map(({ text, location }) => ({
        text,
        file: location?.file,
        line: location?.line,
      })),
    );
  }
}

/** Takes each package's build for no platform in particular; if that needs Node's modules, the one for web workers. */
export function bundleImports(imports: PackageImport[], folder: string): Bundle {
  const neutral = runLeavingUnmet(imports, folder, false);
  if (!neutral.unmet.some(({ name }) => isBuiltin(name))) return neutral;
  const forBrowser = runLeavingUnmet(imports, folder, true);
  return forBrowser.unmet.length < neutral.unmet.length ? forBrowser : neutral;
}
