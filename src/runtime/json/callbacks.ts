// A reviver or replacer keeps a property by returning null, and removes it by returning undefined. Both are nil, so the
// compiler has it return one of these markers wherever the source tells which is meant.

export type JsonCallback = (key: string, value: unknown) => unknown;

export const nullResult = {};
export const undefinedResult = {};
const sameResult = {};

/** The value that a callback was given, as its result. */
export function handedBack(value: unknown): unknown {
  return value === undefined ? sameResult : value;
}

/** Marks a callback's nil results; if it may hand back its value unmarked, then only those for a value that was not nil. */
export function withMeaningOfNil(
  callback: JsonCallback | undefined,
  marker: object,
  mayHandBack?: true,
): JsonCallback | undefined {
  if (callback === undefined) return undefined;
  return (key, value) => {
    const result = callback(key, value);
    return result !== undefined || (mayHandBack === true && value === undefined) ? result : marker;
  };
}

/** A callback's result and, if that is nil, whether it is null. An unmarked nil is undefined, or the nil that it was given. */
export function callBack(
  callback: JsonCallback,
  key: string,
  value: unknown,
  isNull: boolean,
): LuaMultiReturn<[unknown, boolean]> {
  const result = callback(key, value);
  if (result === undefined || rawequal(result, sameResult)) return $multi(undefined, value === undefined && isNull);
  if (rawequal(result, nullResult)) return $multi(undefined, true);
  return $multi(rawequal(result, undefinedResult) ? undefined : result, false);
}
