/** What the compiler knows of a logged value that the value itself does not tell. */
export interface Hint {
  /** Nil here is null. */
  isNull?: boolean;
  /** For a function, its kind and name, as in "Function: parse". */
  label?: string;
  /** The object has no prototype, like the `groups` of a match. */
  isBare?: boolean;
  /** For the fields and elements that are known by their key. */
  fields?: Record<string, Hint | undefined>;
  /** For all others, and for the values of a Map or a Set. */
  item?: Hint;
  /** For the keys of a Map. */
  key?: Hint;
}

export function hintAt(hint: Hint | undefined, key: string | number): Hint | undefined {
  return hint?.fields?.[tostring(key)] ?? hint?.item;
}
