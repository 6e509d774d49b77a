// What the kit needs of src/runtime, and has no syntax for. The compiler links the export of the same name.

/**
 * Gives an error of Lua's or pandoc's its TypeScript position and its stack. It must run where the error arose.
 * @helper
 */
export declare function locate(problem: unknown): unknown;

/**
 * Sends on an error that `pcall` or `locate` gave.
 * @helper
 */
export declare function rethrow(problem: unknown): never;

/**
 * Makes one of Lua's numbers an integer or a float, as JavaScript's number of that value is stored.
 * @helper
 */
export declare function exact(value: number): number;

/**
 * Stops the run with this text alone.
 * @helper
 */
export declare function raiseFailure(failure: { text: string }): never;

/**
 * Makes a table an object even while it is empty, as one must be that goes to an author.
 * @helper
 */
export declare function tagObject<T extends object>(object: T): T;
