// Pandoc reads a table's keys in Lua's order, which changes from run to run. A list of pairs keeps its own.

type Fields = LuaTable<string | number, unknown>;

function sortedPairs(fields: Fields, isAttr: boolean): unknown[][] {
  const found: [string, unknown][] = [];
  for (const [key, value] of pairs(fields)) {
    if (!isAttr || (key !== "id" && key !== "class")) table.insert(found, [key as string, value]);
  }
  table.sort(found, (left, right) => left[0] < right[0]);
  return found;
}

/** Key-value pairs for pandoc, with those of an object in the order of their keys. */
export function orderedAttributes(attributes: Fields): unknown {
  return type(attributes) === "table" && !attributes.has(1) ? sortedPairs(attributes, false) : attributes;
}

/** The same for anything that pandoc takes for an Attr. */
export function orderedAttr(attr: Fields): unknown {
  if (type(attr) !== "table") return attr;
  if (attr.has(1)) return [attr.get(1), attr.get(2) ?? [], orderedAttributes((attr.get(3) ?? []) as Fields)];
  const classes: string[] = [];
  for (const [name] of string.gmatch((attr.get("class") ?? "") as string, "[^ \t\r\n]+")) table.insert(classes, name);
  return [attr.get("id") ?? "", classes, sortedPairs(attr, true)];
}
