import { HIDDEN_TAG } from "./lua";

/** Throws an error that travels as one of Lua's own, which keeps the Error classes out of a filter that has no `catch`. */
export function refuse(message: string, kind: "TypeError" | "RangeError" = "TypeError"): never {
  // The key of a private member goes on after its name.
  return assert(false, `${kind}: ${string.gsub(message, HIDDEN_TAG + "[%d:]*", "")[0]}`)[0] as never;
}

export const NO_OBJECT = "Cannot convert undefined or null to object";
