const PAGE_KILOBYTES = 512;

/**
 * Gives a function to call after each page, when no walk is under way. Pandoc keeps the handlers of every walk in Lua's
 * registry for good, and through them a page's whole content: over 1 GB for 5,000 notes.
 */
export function pageCollector(): () => void {
  const registry = debug.getregistry() as unknown as LuaTable<number, unknown>;
  let seen = rawlen(registry);
  return () => {
    while (registry.has(seen + 1)) if (typeof registry.get(++seen) === "function") registry.set(seen, false);
    // Lua does not know how much memory pandoc's objects hold, and would wait too long.
    collectgarbage("step", PAGE_KILOBYTES);
  };
}
