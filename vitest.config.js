import { defineConfig } from "vitest/config";

// The tests under test/install fetch packages from npm's registry, so only `npm run test:install` runs them.
export default defineConfig(({ mode }) => ({
  test: {
    include: mode === "install" ? ["test/install/*.test.ts"] : ["test/**/*.test.ts", "!test/install/**"],
    chaiConfig: { truncateThreshold: 400 },
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
}));
