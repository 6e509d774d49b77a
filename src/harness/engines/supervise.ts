import { spawnSync, type ChildProcess } from "node:child_process";
import fs from "node:fs";
import { UserError } from "../../support/user-error.js";
import type { Engine } from "./engine.js";

export interface Limits {
  /** Seconds. */
  timeout?: number;
  signal?: AbortSignal;
}

/**
 * Kills an engine's process when its time is up or its run is aborted. The function that it returns ends the watch,
 * and gives the error for a run that was stopped.
 */
export function supervise(
  engine: Engine,
  child: ChildProcess,
  { timeout, signal }: Limits,
): (messages: string) => UserError | undefined {
  let wasStopped = false;
  const stop = (): void => {
    if (child.pid !== undefined && child.exitCode === null && child.signalCode === null) killTree(child.pid);
    wasStopped = true;
    // A process that the engine left in the background may still hold the pipes.
    child.stdout?.destroy();
    child.stderr?.destroy();
  };
  const cancelLimit = afterSeconds(timeout, stop);
  signal?.addEventListener("abort", stop);
  if (signal?.aborted) stop();
  return (messages) => {
    cancelLimit();
    signal?.removeEventListener("abort", stop);
    if (signal?.aborted) return new UserError(`${engine.name} was interrupted`);
    return wasStopped ? new UserError(`${engine.name} timed out after ${timeout} s\n${messages}`.trimEnd()) : undefined;
  };
}

/** Counts in ticks, so that the time for which a compilation blocks this process is not held against an engine. */
function afterSeconds(seconds: number | undefined, action: () => void): () => void {
  let ticksLeft = Math.ceil((seconds ?? Infinity) * 10);
  const timer = setInterval(() => --ticksLeft === 0 && action(), 100);
  return () => clearInterval(timer);
}

/** Quarto's pandoc and a filter's commands are descendants. A process group of their own would escape Ctrl-C. */
function killTree(pid: number): void {
  if (process.platform === "win32") {
    spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"], { windowsHide: true });
    return;
  }
  try {
    process.kill(pid, "SIGSTOP");
    childrenOf(pid).forEach(killTree);
    process.kill(pid, "SIGKILL");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ESRCH") throw error;
  }
}

function childrenOf(pid: number): number[] {
  const tasks = `/proc/${pid}/task`;
  const lists = fs.existsSync(`${tasks}/${pid}/children`)
    ? fs.readdirSync(tasks).map((task) => fs.readFileSync(`${tasks}/${task}/children`, "utf8"))
    : [spawnSync("pgrep", ["-P", String(pid)], { encoding: "utf8" }).stdout];
  return (lists.join(" ").match(/\d+/g) ?? []).map(Number);
}
