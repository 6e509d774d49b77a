import { findPandoc } from "../engines/discover.js";
import { runAttached } from "../engines/process.js";
import { interruptibly } from "../interruption.js";
import { createLuaCache } from "../render/lua-cache.js";
import { withTemporaryFolder } from "../temporary-folder.js";
import { withLuaFiles } from "./lua-filters.js";

/** Runs pandoc on this process's own streams, and gives its exit status. */
export function runPandoc(args: readonly string[]): Promise<number> {
  const pandoc = findPandoc();
  return interruptibly((signal) =>
    withTemporaryFolder(async (scratch) =>
      runAttached(pandoc, await withLuaFiles(args, scratch, createLuaCache()), signal),
    ),
  );
}
