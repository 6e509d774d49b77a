import type { Table } from "../core/lua";

/** A table that only forwards to pandoc, as `PANDOC_STATE` does. Reading a key that it lacks is an error. */
export function isHostProxy(object: Table): boolean {
  const meta = getmetatable(object) as Table | undefined;
  return meta?.__name !== undefined && type(meta.__index) === "function";
}

/** The text that pandoc or Lua gives one of its own values. Undefined for those that are shown field by field. */
export function hostText(value: unknown): string | undefined {
  const meta = getmetatable(value as object) as { __tostring?: unknown } | undefined;
  if (type(value) === "table")
    return meta?.__tostring !== undefined || isHostProxy(value as Table) ? tostring(value) : undefined;
  // pandoc.json.null is a userdata with no metatable.
  if (type(value) === "userdata" && meta === undefined) return "null";
  if (pandoc.utils.type(value) === "AttributeList") return undefined;
  // Pandoc fails to give the text of its read-only options.
  const [hasText, text] = pcall(tostring, value);
  return hasText ? text : undefined;
}
