declare namespace pandoc {
  /**
   * Pandoc's list, which is an array: it counts from 0, and `map`, `filter`, `find`, `includes`, `at` and `sort` are
   * JavaScript's. The methods declared here are pandoc's own, so their positions count from 1.
   */
  interface List<T> extends Array<T> {
    /** A copy of the list that shares its items. From pandoc 3.1.13, `Inlines` and `Blocks` copy their items too. */
    clone(): this;
    /** Appends the items. */
    extend(items: readonly T[]): void;
    /** The first item that passes the test, and its position counted from 1. */
    find_if(test: (item: T) => boolean, start?: number): LuaMultiReturn<[T, number] | [undefined, undefined]>;
    /** Appends an item. */
    insert(item: T): void;
    /** Inserts an item at a position counted from 1. */
    insert(position: number, item: T): void;
    /**
     * Visits every `step`th item, from the end if `step` is negative.
     * @since 3.5
     */
    iter(step?: number): LuaIterable<T>;
    /** Takes out the item at a position counted from 1, or else the last. */
    remove(position?: number): T | undefined;
  }

  interface ListConstructor {
    /**
     * Gives an array pandoc's list methods, in place.
     * @example pandoc.List(["a", "b"])
     */
    <T>(this: void, items?: readonly T[]): List<T>;
    /** The same as calling `pandoc.List`. */
    "new"<T>(items?: readonly T[]): List<T>;
  }
  const List: ListConstructor;
}
