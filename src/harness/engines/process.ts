import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import { UserError } from "../../support/user-error.js";
import type { Engine } from "./engine.js";

export interface RunOptions {
  cwd?: string;
  /** Added to this process's environment. `undefined` removes a variable. */
  env?: Readonly<Record<string, string | undefined>>;
  input?: string | Uint8Array;
  /** Seconds. */
  timeout?: number;
  signal?: AbortSignal;
}

export interface Run {
  status: number;
  stdout: Buffer;
  stderr: string;
}

/** Runs an engine and collects what it prints. Rejects only if it cannot start, runs out of time or is aborted. */
export function runEngine(engine: Engine, args: readonly string[], options: RunOptions = {}): Promise<Run> {
  const [program, ...prefix] = engine.command;
  const env = { ...process.env, ...options.env };
  return new Promise((resolve, reject) => {
    const child = spawn(program, [...prefix, ...args], { cwd: options.cwd, env, windowsHide: true });
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    let wasStopped = false;
    const stop = (): void => {
      if (child.pid !== undefined && child.exitCode === null && child.signalCode === null) killTree(child.pid);
      wasStopped = true;
      // A process that the engine left in the background may still hold the pipes.
      child.stdout.destroy();
      child.stderr.destroy();
    };
    const cancelLimit = afterSeconds(options.timeout, stop);
    options.signal?.addEventListener("abort", stop);
    if (options.signal?.aborted) stop();
    child.stdout.on("data", (chunk: Buffer) => stdout.push(chunk));
    child.stderr.on("data", (chunk: Buffer) => stderr.push(chunk));
    // An engine that stops before it has read its input says why through its status and stderr.
    child.stdin.on("error", () => undefined).end(options.input);
    child.on("error", (error) => reject(cannotStart(engine, error)));
    child.on("close", (code, signal) => {
      cancelLimit();
      options.signal?.removeEventListener("abort", stop);
      const messages = Buffer.concat(stderr).toString();
      if (options.signal?.aborted) reject(new UserError(`${engine.name} was interrupted`));
      else if (wasStopped)
        reject(new UserError(`${engine.name} timed out after ${options.timeout} s\n${messages}`.trimEnd()));
      else resolve({ status: exitStatus(code, signal), stdout: Buffer.concat(stdout), stderr: messages });
    });
  });
}

/** Counts in ticks, so that the time for which a compilation blocks this process is not held against an engine. */
function afterSeconds(seconds: number | undefined, action: () => void): () => void {
  let ticksLeft = Math.ceil((seconds ?? Infinity) * 10);
  const timer = setInterval(() => --ticksLeft === 0 && action(), 100);
  return () => clearInterval(timer);
}

/** Runs an engine on this process's own stdin, stdout and stderr, and gives its exit status. */
export function runAttached(engine: Engine, args: readonly string[], interruption: AbortSignal): Promise<number> {
  const [program, ...prefix] = engine.command;
  return new Promise((resolve, reject) => {
    interruption.throwIfAborted();
    const child = spawn(program, [...prefix, ...args], { stdio: "inherit" });
    interruption.addEventListener("abort", () => child.kill(interruption.reason as NodeJS.Signals));
    child.on("error", (error) => reject(cannotStart(engine, error)));
    child.on("close", (code, signal) => resolve(exitStatus(code, signal)));
  });
}

function cannotStart(engine: Engine, cause: Error): UserError {
  return new UserError(`${engine.name} cannot be started: ${cause.message}`);
}

function exitStatus(code: number | null, signal: NodeJS.Signals | null): number {
  return code ?? 128 + (signal === null ? 0 : os.constants.signals[signal]);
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
