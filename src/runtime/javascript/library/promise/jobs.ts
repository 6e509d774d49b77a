import { toFunction } from "../../values/convert";
import type { Value } from "../../values/types";

const jobs = new LuaTable<number, (() => void) | undefined>();
let jobsAdded = 0;
let jobsStarted = 0;

export function addJob(job: () => void): void {
  jobsAdded++;
  jobs.set(jobsAdded, job);
}

/** Runs the jobs that wait, and those that they add. A job may call it again. */
export function runJobs(): void {
  while (jobsStarted < jobsAdded) {
    jobsStarted++;
    const job = jobs.get(jobsStarted)!;
    jobs.set(jobsStarted, undefined);
    job();
  }
}

/** @js queueMicrotask/1 */
export function queueJob(_self: Value, callback: Value): Value {
  const run = toFunction(callback);
  addJob(() => run(undefined));
  return undefined;
}
