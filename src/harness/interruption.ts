import { setMaxListeners } from "node:events";
import os from "node:os";

const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Lets `work` stop its engines and remove its temporary folders after Ctrl-C, and then ends the process.
 * A second Ctrl-C ends it at once. The reason for the abort is the signal's name.
 */
export async function interruptibly<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  let status: number | undefined;
  const interrupt = (name: NodeJS.Signals): void => {
    status = 128 + os.constants.signals[name];
    controller.abort(name);
  };
  for (const name of signals) process.once(name, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of signals) process.off(name, interrupt);
    if (status !== undefined) process.exit(status);
  }
}
