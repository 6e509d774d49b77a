import { spawn } from "node:child_process";
import os from "node:os";
import { UserError } from "../../support/user-error.js";
import type { Engine } from "./engine.js";
import { supervise, type Limits } from "./supervise.js";

export interface RunOptions extends Limits {
  cwd?: string;
  /** Added to this process's environment. `undefined` removes a variable. */
  env?: Readonly<Record<string, string | undefined>>;
  input?: string | Uint8Array;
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
    const endWatch = supervise(engine, child, options);
    child.stdout.on("data", (chunk: Buffer) => stdout.push(chunk));
    child.stderr.on("data", (chunk: Buffer) => stderr.push(chunk));
    // An engine that stops before it has read its input says why through its status and stderr.
    child.stdin.on("error", () => undefined).end(options.input);
    child.on("error", (error) => reject(cannotStart(engine, error)));
    child.on("close", (code, signal) => {
      const messages = Buffer.concat(stderr).toString();
      const failure = endWatch(messages);
      if (failure) reject(failure);
      else resolve({ status: exitStatus(code, signal), stdout: Buffer.concat(stdout), stderr: messages });
    });
  });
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

export function cannotStart(engine: Engine, cause: Error): UserError {
  return new UserError(`${engine.name} cannot be started: ${cause.message}`);
}

export function exitStatus(code: number | null, signal: NodeJS.Signals | null): number {
  return code ?? 128 + (signal === null ? 0 : os.constants.signals[signal]);
}
