/** Throws an error that travels as one of Lua's own, which keeps the Error classes out of a filter that has no `catch`. */
export function refuse(message: string, kind: "TypeError" | "RangeError" = "TypeError"): never {
  return assert(false, `${kind}: ${message}`)[0] as never;
}

export const NO_OBJECT = "Cannot convert undefined or null to object";
