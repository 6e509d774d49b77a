import path from "node:path";
import type { CompiledEntry, CompileOptions, Compiler } from "../compiler/index.js";
import { cacheEntry } from "../support/cache.js";
import { areUnchanged, type Input, withInputs } from "../support/inputs.js";

/** Runs `work` with a compiler. It may start it twice, so `work` must compile before it changes anything. */
export type LazyCompiler = <T>(work: (compiler: Compiler) => T) => Promise<T>;

const recordVersion = "1";

class NotStored extends Error {}

/** Loading TypeScript takes longer than most renders, so it waits until the cache lacks a result. */
export function createLazyCompiler({ coverage = false, analyze = false } = {}): LazyCompiler {
  const usesCache = !coverage && !analyze;
  let loading: Promise<Compiler> | undefined;
  async function load(): Promise<Compiler> {
    const { createCompiler } = await import("../compiler/index.js");
    const compiler = createCompiler({ coverage, analyze });
    return usesCache ? throughCache(compiler) : compiler;
  }
  return async (work) => {
    try {
      if (usesCache && loading === undefined) return work(throughCache(undefined));
    } catch (error) {
      if (!(error instanceof NotStored)) throw error;
    }
    return work(await (loading ??= load()));
  };
}

function throughCache(compiler: Compiler | undefined): Compiler {
  function storing<Method extends keyof Compiler>(method: Method) {
    type Result = ReturnType<Compiler[Method]>;
    return (files: string[], options: CompileOptions = {}): Result => {
      const place = {
        files: files.map((file) => path.resolve(file)),
        root: options.root && path.resolve(options.root),
      };
      const entry = cacheEntry<{ result: Result; inputs: Input[]; workingFolder?: string }>(() => [
        recordVersion,
        method,
        JSON.stringify({ ...options, ...place }),
        process.env.TSFILTER_READABLE_RUNTIME ?? "",
      ]);
      const stored = entry?.read();
      if (stored && (stored.workingFolder ?? process.cwd()) === process.cwd() && areUnchanged(stored.inputs))
        return stored.result;
      if (compiler === undefined) throw new NotStored();
      const compile = (): Result => compiler[method](place.files, { ...options, root: place.root }) as Result;
      if (entry === undefined) return compile();
      const { result, inputs } = withInputs(compile);
      // A warning names its file from the working folder, so it holds only there.
      const hasWarnings = (result as Partial<CompiledEntry>[]).some(({ warnings }) => warnings?.length);
      if (inputs) entry.write({ result, inputs, workingFolder: hasWarnings ? process.cwd() : undefined });
      return result;
    };
  }
  return { compile: storing("compile"), compileShared: storing("compileShared") };
}
