import type { Callable } from "../../core/lua";
import { newPromise, promiseResolve, rejectPromise, resolvePromise, subscribe } from "../library/promise/state";
import type { JsObject, Value } from "../values/types";
import { tryCall } from "./catching";
import { resumable, type Mode } from "./generators";

/** Runs the body of an async function as a coroutine, which yields what it awaits. */
export function startAsync(body: Callable): JsObject {
  const promise = newPromise();
  const resume = resumable(body);
  const advance = (mode: Mode, sent: Value): void => {
    let isWaiting = false;
    const [succeeded, value] = tryCall(() => {
      const [more, result] = resume(mode, sent);
      isWaiting = more;
      return result;
    });
    if (!succeeded) rejectPromise(promise, value);
    else if (!isWaiting) resolvePromise(promise, value);
    else
      subscribe(
        promiseResolve(value),
        (result) => advance("next", result),
        (reason) => advance("throw", reason),
      );
  };
  advance("next", undefined);
  return promise;
}
