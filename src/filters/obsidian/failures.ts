import { FilterError, warn } from "tsfilter";

/** What `action` returns. If it meets a writer's mistake, `handle` gets the message. */
export function orElse<T>(action: () => T, handle: (problem: string) => T): T {
  try {
    return action();
  } catch (failure) {
    if (!(failure instanceof FilterError)) throw failure;
    return handle(failure.message);
  }
}

/** What `action` returns, or undefined and a warning if it meets a writer's mistake. */
export function orWarn<T>(action: () => T, consequence: string): T | undefined {
  return orElse<T | undefined>(action, (problem) => void warn(`${problem} ${consequence}`));
}
