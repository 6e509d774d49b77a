// What filters have of JavaScript's library beyond ES2023.

interface ObjectConstructor {
  /**
   * Sorts items into arrays, under the key that the callback gives for each. The result has no prototype.
   * @example const { Header: headings = [] } = Object.groupBy(document.blocks, (block) => block.t);
   */
  groupBy<K extends PropertyKey, T>(
    items: Iterable<T>,
    callback: (item: T, index: number) => K,
  ): Partial<Record<K, T[]>>;
}

interface MapConstructor {
  /**
   * Sorts items into arrays, under the key that the callback gives for each. Keys stay in the order in which they came.
   * @example const byLevel = Map.groupBy(headings, (heading) => heading.level);
   */
  groupBy<K, T>(items: Iterable<T>, callback: (item: T, index: number) => K): Map<K, T[]>;
}

/**
 * A deep copy of data or of pandoc's values. An instance of a class becomes a plain object, and a function is an error.
 * @example const copy = structuredClone(header);
 */
declare function structuredClone<T>(value: T): T;

/**
 * Decodes Base64 to a string with one character for each byte. For text or a file, use `Bytes` from tsfilter.
 * @example atob("aGk=") // "hi"
 */
declare function atob(data: string): string;

/**
 * Encodes a string of characters up to U+00FF as Base64. For other text or a file, use `Bytes` from tsfilter.
 * @example btoa("hi") // "aGk="
 */
declare function btoa(data: string): string;
