/** Throws a TypeError. It travels as one of Lua's own, which keeps the Error classes out of a filter that has no `catch`. */
export function refuse(message: string): never {
  return assert(false, `TypeError: ${message}`)[0] as never;
}

/** A value in such a message. None of its methods is called. */
export function shortText(value: unknown): string {
  return value === undefined ? "undefined" : type(value) === "table" ? "#<Object>" : tostring(value);
}
