import os from "node:os";
import path from "node:path";
import { defineConfig } from "vitest/config";
import { findPandoc } from "./src/harness/engines/discover.ts";

/** `--mode all` tests on every engine present. Otherwise it is the pandoc that commands use, or TSFILTER_TEST_ENGINES. */
function enginesFor(mode) {
  if (mode === "all" || process.env.TSFILTER_TEST_ENGINES !== undefined) return {};
  const { kind, version } = findPandoc();
  return { TSFILTER_TEST_ENGINES: `${kind} ${version}` };
}

export default defineConfig(({ mode }) => ({
  test: {
    // The tests under test/install fetch packages from npm's registry, so only `npm run test:install` runs them.
    include: mode === "install" ? ["test/install/*.test.ts"] : ["test/**/*.test.ts", "!test/install/**"],
    env: {
      TSFILTER_CACHE: process.env.TSFILTER_CACHE ?? path.join(import.meta.dirname, "node_modules/.cache/tsfilter"),
      ...enginesFor(mode),
    },
    tags: [{ name: "slow", description: "Left to `npm run test:all`", skip: mode === "quick" }],
    // The files of a worker share its modules, and so one warm compiler and one search for engines.
    isolate: false,
    maxWorkers: os.availableParallelism(),
    experimental: { fsModuleCache: true },
    chaiConfig: { truncateThreshold: 400 },
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
}));
