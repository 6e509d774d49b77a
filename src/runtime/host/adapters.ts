// What pandoc and Quarto need beyond a plain call or assignment. src/compiler/lowering/pandoc says when.

type Handler = (node: unknown, scaffold: unknown) => LuaMultiReturn<[unknown, unknown]>;
type Fields = LuaTable<string | number, unknown>;

/** Lets the handlers of a top-down filter give pandoc's second result, `false`, as a pair's second item. */
export function topDown(filter: Fields): Fields {
  for (const [name, handler] of pairs(filter)) {
    if (type(handler) !== "function") continue;
    const unpackPair: Handler = (node, scaffold) => {
      const [result, descend] = (handler as Handler)(node, scaffold);
      const second = type(result) === "table" ? (result as Fields).get(2) : undefined;
      if (type(second) === "boolean") return $multi((result as Fields).get(1), second);
      return $multi(result, descend);
    };
    filter.set(name, unpackPair);
  }
  return filter;
}

/** Gives an array the methods of the lists that `create` makes, without copying it. */
export function asHostList(create: (items: unknown[]) => object, items: object): object {
  return getmetatable(items) === undefined ? setmetatable(items, getmetatable(create([]))) : items;
}

/** Makes an empty array one of pandoc's lists, and if `isDeep`, those that a value holds. */
export function withEmptyLists(value: object, isDeep: boolean): object {
  if (type(value) !== "table") return value;
  if (next(value)[0] === undefined) return asHostList(pandoc.List, value);
  if (isDeep) for (const [, member] of pairs(value as Fields)) withEmptyLists(member as object, true);
  return value;
}

/** Drops the further results of a function, which would otherwise join a list of arguments or items. */
export function firstResult(create: (fields: unknown) => unknown, fields: unknown): unknown {
  const first = create(fields);
  return first;
}

/** Quarto calls `map` on the tabs. 1.4 has no default class for a tabset, and then shows every panel at once. */
export function withListOfTabs(create: (fields: unknown) => unknown, fields: Fields): unknown {
  pandoc.List(fields.get("tabs") as unknown[]);
  fields.set("attr", fields.get("attr") ?? pandoc.Attr("", ["panel-tabset"]));
  return firstResult(create, fields);
}

/** An object's keys are strings, but LPeg looks for a grammar's first rule under the number 1. */
export function withFirstRule(create: (value: unknown) => unknown, value: unknown): unknown {
  if (type(value) !== "table") return create(value);
  const grammar: Fields = new LuaTable();
  for (const [name, rule] of pairs(value as Fields)) grammar.set(name === "1" ? 1 : name, rule);
  return create(grammar);
}

export function versionParts(version: unknown): number[] {
  const parts: number[] = [];
  for (const [digits] of string.gmatch(tostring(version), "%d+")) table.insert(parts, tonumber(digits)!);
  return parts;
}

/** What a handler may return for `pandoc.Str(text)`. Pandoc would split a string at spaces, and drop an empty one. */
export function asWord(text: string): string | pandoc.Str {
  return string.find(text, "^[^ \t\r\n]+$")[0] === undefined ? pandoc.Str(text) : text;
}
