import { Kind } from "./kinds.js";

// A set of ill-typed kinds has room for these flags too.

/** An `undefined` that the type does not admit. */
export const missing = Kind.Missing;

/** A number that is not whole, which is ill-typed as an index. */
export const fraction = missing << 1;

/** A function, a class of the author's or a standard one. These show what is behind an `any`. */
export const ownFunction = missing << 2;
export const ownClass = missing << 3;
export const builtinClass = missing << 4;
/** The same for an array that the program made, and for a value of pandoc's. */
export const ownArray = missing << 5;
export const hostValue = missing << 6;
/** A value of the document's metadata, or a part of one. */
export const metaValue = missing << 7;
/** A value that is typed as pandoc's on the author's word alone. */
export const unverified = missing << 8;
/** The result of a spread of one of pandoc's nodes. */
export const nodeCopy = missing << 9;
/** The flags that a value's members and elements have too. */
export const inheritedFlags = hostValue | metaValue;

/** The ill-typed kinds of a value that may be anything. */
export const unchecked = (Kind.Any & ~Kind.Nil) | missing | fraction;

/** Among a member's kinds: its owner may lack the key. */
export const absent = Kind.Missing;

/** What values of these kinds are where no type admits them. */
export function asIllTyped(kinds: number): number {
  return (kinds & Kind.Any & ~Kind.Nil) | (kinds & Kind.Nil ? missing : 0);
}
