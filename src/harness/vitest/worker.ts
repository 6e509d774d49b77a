import type * as Vitest from "vitest";
import { matchers } from "./matchers.js";

interface Worker {
  config?: { testTimeout?: number; snapshotOptions?: { updateSnapshot?: string } };
}

/** Vitest's API tells its settings only to a running test, not while tests are collected. */
function currentWorker(): Worker | undefined {
  return Reflect.get(globalThis, "__vitest_worker__") as Worker | undefined;
}

const vitestsOwnLimit = 5_000;
const limitForRenders = 180_000;

/** Vitest, set up for renders. It is loaded only inside one of its own workers, so `render` also works without it. */
export async function joinVitest(): Promise<typeof Vitest | undefined> {
  const worker = currentWorker();
  if (worker === undefined) return undefined;
  const vitest = await import("vitest");
  vitest.expect.extend(matchers);
  // A first compilation or a Quarto render may outlast the default, and each render has a limit of its own.
  if (worker.config?.testTimeout === vitestsOwnLimit) vitest.vi.setConfig({ testTimeout: limitForRenders });
  return vitest;
}

/** Whether Vitest was started with `--update`. */
export function isUpdatingSnapshots(): boolean {
  return currentWorker()?.config?.snapshotOptions?.updateSnapshot === "all";
}
