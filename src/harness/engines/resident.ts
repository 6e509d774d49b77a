import { spawn, type ChildProcess } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { withTemporaryFolder, writeInto } from "../temporary-folder.js";
import type { Reply, Request } from "./embedded-resident.js";
import { residentArguments } from "./embedded.js";
import type { Engine } from "./engine.js";
import { cannotStart, exitStatus, runEngine, type Run, type RunOptions } from "./process.js";
import { supervise } from "./supervise.js";

/** Embedded pandocs that wait for a run. They do not keep this process alive, and they end with it. */
const idle = new Set<ChildProcess>();

/** Like `runEngine`, for one of many runs: the embedded pandoc's process stays for the next. */
export function runResident(engine: Engine, args: readonly string[], options: RunOptions = {}): Promise<Run> {
  if (engine.kind !== "embedded") return runEngine(engine, args, options);
  return withTemporaryFolder(async (folder) => {
    writeInto(folder, "stdin", options.input ?? "");
    const stdout = writeInto(folder, "stdout", "");
    const stderr = writeInto(folder, "stderr", "");
    const [child = start(engine)] = idle;
    idle.delete(child);
    const endWatch = supervise(engine, child, options);
    const env = { ...process.env, ...options.env };
    const reply = await ask(child, { args: [...args], cwd: path.resolve(options.cwd ?? "."), env, folder });
    const messages = fs.readFileSync(stderr, "utf8");
    const failure = endWatch(messages);
    if (reply instanceof Error) throw cannotStart(engine, reply);
    if (failure === undefined && !reply.isSpent) idle.add(child);
    else if (child.connected) child.disconnect();
    if (failure) throw failure;
    return { status: reply.status, stdout: fs.readFileSync(stdout), stderr: messages };
  });
}

function start(engine: Engine): ChildProcess {
  const child = spawn(engine.command[0], residentArguments(engine), {
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    windowsHide: true,
  });
  // During a run, the timer of its watch keeps this process alive.
  child.unref();
  child.channel?.unref();
  return child.on("exit", () => idle.delete(child));
}

/** A process that ends in the middle of a run answers with its exit status. */
function ask(child: ChildProcess, request: Request): Promise<Reply | Error> {
  return new Promise((resolve) => {
    const answer = (reply: Reply | Error): void => {
      child.off("message", answer).off("error", answer).off("exit", ended);
      resolve(reply);
    };
    const ended = (code: number | null, signal: NodeJS.Signals | null): void =>
      answer({ status: exitStatus(code, signal), isSpent: true });
    child.on("message", answer).on("error", answer).on("exit", ended);
    // Sending fails only if the process is gone, which one of the events reports.
    child.send?.(request, () => undefined);
  });
}
