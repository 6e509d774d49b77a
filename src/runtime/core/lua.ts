/** The number of bytes in a string. */
export declare const byteLength: LuaLength<string, number>;

/** A Lua table, whatever it stands for. Keys and values are used as they are. */
export type Table = Record<string | number | symbol, unknown>;

export type Callable = (...values: unknown[]) => unknown;

export function doNothing(): void {}

/** What the compiler puts into each key that is not the program's own. */
export const HIDDEN_TAG = string.char(0, 255);
