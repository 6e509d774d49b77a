import os from "node:os";
import type { LineCoverage } from "./coverage/lines.js";
import { discoverEngines } from "./engines/discover.js";
import type { Engine, MissingEngine } from "./engines/engine.js";
import { narrowEngines } from "./engines/selection.js";
import { createLimiter, type Limiter } from "./limiter.js";
import { createLuaCache, type LuaCache } from "./render/lua-cache.js";

/** What the renders of one process share, since finding engines and compiling are slow. */
export interface Session {
  engines(): (Engine | MissingEngine)[];
  readonly lua: LuaCache;
  readonly coverage?: LineCoverage;
  readonly limit: Limiter;
  readonly signal?: AbortSignal;
}

export interface SessionOptions {
  /** Narrows the engines, in place of TSFILTER_TEST_ENGINES. */
  engines?: readonly string[];
  jobs?: number;
  /** Collects the TypeScript lines that renders run. */
  coverage?: LineCoverage;
  /** Stops the engines that are running, and keeps others from starting. */
  signal?: AbortSignal;
}

export function createSession(options: SessionOptions = {}): Session {
  let engines: (Engine | MissingEngine)[] | undefined;
  return {
    engines: () =>
      (engines ??= narrowEngines(discoverEngines(), options.engines ?? process.env.TSFILTER_TEST_ENGINES ?? [])),
    signal: options.signal,
    coverage: options.coverage,
    lua: createLuaCache(options.coverage),
    limit: createLimiter(options.jobs ?? os.availableParallelism()),
  };
}
