import { locate } from "../errors/failure";
import type { Callable } from "./lua";

// Lua nests only 200 protected calls, getters and coroutines, because each takes room on the C stack. A coroutine gives
// that room back when it yields. So ours do not resume each other: they yield, and ask the outermost to do it.

type Results = LuaMultiReturn<unknown[]>;

/** A coroutine that waits for another. */
interface Waiting {
  thread: LuaThread;
  below?: Waiting;
  count: number;
}

/** Each is more than Node's stack holds. Lua's own limit is so far off that an error would take minutes to come back. */
const mostWaiting = 20000;
const mostFrames = 50000;
const request = {};
const served: LuaTable<LuaThread, true | undefined> = setmetatable(new LuaTable(), { __mode: "k" });

export function createThread(body: Callable): LuaThread {
  const thread = coroutine.create(body);
  served.set(thread, true);
  return thread;
}

function canAsk(): boolean {
  return served.has(coroutine.running()[0]) && coroutine.isyieldable();
}

/** Goes on from what resuming `thread` gave, until the outermost thread has yielded or ended. */
function serve(thread: LuaThread, below: Waiting | undefined, ...outcome: unknown[]): Results {
  const [, first, wanted] = select(1, ...outcome);
  if (!rawequal(first, request)) {
    if (below === undefined) return $multi(...outcome);
    return serve(below.thread, below.below, ...coroutine.resume(below.thread, ...outcome));
  }
  if (wanted === undefined) return serve(thread, below, ...coroutine.resume(thread));
  const count = (below?.count ?? 0) + 1;
  if (count > mostWaiting) return serve(thread, below, ...coroutine.resume(thread, false, "stack overflow"));
  const next = wanted as LuaThread;
  return serve(next, { thread, below, count }, ...coroutine.resume(next, ...select(4, ...outcome)));
}

/** `coroutine.resume` for a thread from `createThread`. */
export function resumeThread(thread: LuaThread, ...values: unknown[]): Results {
  if (canAsk()) return coroutine.yield(request, thread, ...values);
  return serve(thread, undefined, ...coroutine.resume(thread, ...values));
}

function unlessFailed(...outcome: unknown[]): Results {
  const [succeeded, problem] = select(1, ...outcome);
  assert(succeeded, problem);
  return select(2, ...outcome);
}

let entries = 0;

/** Calls a function that takes room on the C stack. Looking at the depth is slow, so it is done now and then. */
export function callNested(work: (...values: unknown[]) => Results, ...values: unknown[]): Results {
  entries++;
  if (entries % 32 !== 0 || debug.getinfo(80, "l") === undefined) return work(...values);
  assert(debug.getinfo(mostFrames, "l") === undefined, "stack overflow");
  if (!canAsk()) return unlessFailed(...resumeThread(createThread(work as Callable), ...values));
  coroutine.yield(request);
  return work(...values);
}

/** `pcall` at any depth. An error is located while the calls that led to it can still be seen. */
export function attempt(body: Callable): Results {
  return callNested(xpcall as never, body, locate);
}

/** An accessor that may reach itself. */
export function nesting(accessor: Callable): Callable {
  return (...values) => callNested(accessor as never, ...values)[0];
}
