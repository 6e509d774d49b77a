import path from "node:path";
import { watch } from "chokidar";
import { type Compiler, createCompiler } from "../compiler/index.js";
import type { BuildResult } from "./build-result.js";
import { extensionsFolder, isInside, luaFolder } from "./layout.js";

export interface WatchOptions {
  folders: string[];
  /** How many levels below each folder to watch; all by default. The entries' sources are watched wherever they are. */
  depth?: number;
  build: (compiler: Compiler) => BuildResult;
  onResult: (result: BuildResult, milliseconds: number) => void;
  onError: (error: unknown) => void;
}

export interface Watcher {
  close: () => Promise<void>;
}

// Chokidar drops a file's further changes for 50 ms after one, so an earlier read could miss the end of a save.
const settleMilliseconds = 55;

const sourcePattern = /\.ts$|(^|[/\\])(package\.json|tsconfig.*\.json|_extension\.ya?ml)$/;

/** Builds now and after every change, on one compiler. An error is reported and the watch goes on. */
export async function watchAndBuild({ folders, depth, build, onResult, onError }: WatchOptions): Promise<Watcher> {
  const compiler = createCompiler();
  const watcher = watch(folders, { ignoreInitial: true, depth, ignored: (file) => isIgnored(file, folders) });
  let timer: NodeJS.Timeout | undefined;
  let sourceChanged = true;
  let failure: string | undefined;
  let written: string[] = [];
  const watchedSources = new Set<string>();

  // Any file may be an asset, so any change starts a build; one that turns out to change nothing is not reported.
  function rebuild(): void {
    const started = performance.now();
    try {
      const result = build(compiler);
      written = result.written;
      watchSources(result);
      const changes = result.written.length + result.removed.length;
      if (sourceChanged || failure !== undefined || changes > 0) onResult(result, performance.now() - started);
      failure = undefined;
    } catch (error) {
      if (sourceChanged || failure !== String(error)) onError(error);
      failure = String(error);
    }
    sourceChanged = false;
  }

  function watchSources({ entries }: BuildResult): void {
    for (const source of entries.flatMap(({ sources }) => sources)) {
      const isCovered = depth === undefined && folders.some((folder) => isInside(source, folder));
      if (!isCovered && !watchedSources.has(source)) watcher.add(source);
      watchedSources.add(source);
    }
  }

  watcher.on("error", onError).on("all", (event, file) => {
    if (event !== "unlink" && written.includes(file)) return;
    sourceChanged ||= sourcePattern.test(file) || watchedSources.has(file);
    clearTimeout(timer);
    timer = setTimeout(rebuild, settleMilliseconds);
  });
  await new Promise<void>((resolve) => watcher.once("ready", resolve));
  rebuild();
  return {
    close: async () => {
      await watcher.close();
      clearTimeout(timer);
    },
  };
}

const ignoredNames = new Set(["node_modules", luaFolder, extensionsFolder, "_site", "_book", "_freeze"]);

function isIgnored(file: string, folders: string[]): boolean {
  const folder = folders.find((candidate) => isInside(file, candidate));
  const names = folder === undefined ? [] : path.relative(folder, file).split(path.sep);
  return names.some((name) => name.startsWith(".") || ignoredNames.has(name));
}
