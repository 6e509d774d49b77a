import { runJobs } from "../library/promise/jobs";
import { promiseResolve, promiseState } from "../library/promise/state";
import { throwError, throwValue } from "../values/errors";
import { errorPrototype } from "../values/prototypes";
import type { Value } from "../values/types";
import { callPackage } from "./functions";
import { pairOfView, viewMembers } from "./outer-views";

function settled(value: Value): Value {
  const promise = promiseResolve(value);
  runJobs();
  const [status, result] = promiseState(promise);
  if (status === "pending")
    throwError(
      errorPrototype,
      "The promise never settles: it waits for a timer or for input, which a filter does not have.",
    );
  return status === "rejected" ? throwValue(result) : result;
}

/** @startsWith /kit.packages.wait/ */
export function startWaiting(): void {
  viewMembers["tsfilter wait"] = (view: unknown): unknown => callPackage(pairOfView(view)!.name, settled, view);
}
