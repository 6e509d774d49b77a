import { Kind } from "./kinds.js";

// Beside kinds, a value's strays hold these marks.

/** An `undefined` that the type does not admit. */
export const gap = Kind.Missing;

/** A number that is not whole, which is a stray as an index. */
export const fraction = gap << 1;

/** A function, a class of the author's or a standard one. These show what is behind an `any`. */
export const ownFunction = gap << 2;
export const ownClass = gap << 3;
export const builtinClass = gap << 4;
/** The same for an array that the program made, and for a value of pandoc's. */
export const ownArray = gap << 5;
export const hostValue = gap << 6;

/** The strays of a value that may be anything. */
export const unchecked = (Kind.Any & ~Kind.Nil) | gap | fraction;

/** Among a member's kinds: its owner may lack the key. */
export const absent = Kind.Missing;

/** What values of these kinds are where no type admits them. */
export function asStrays(kinds: number): number {
  return (kinds & Kind.Any & ~Kind.Nil) | (kinds & Kind.Nil ? gap : 0);
}
