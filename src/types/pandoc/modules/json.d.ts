declare namespace pandoc {
  /**
   * JSON that knows pandoc's elements. `JSON.parse` and `JSON.stringify` work on every version.
   * @since 3.1.1
   */
  const json: {
    /** Stands for JSON's `null`. */
    readonly null: LuaUserdata;
    /** Parses JSON. What has the shape of an element or document becomes one, unless `elements` is false. */
    decode: (json: string, elements?: boolean) => unknown;
    /** Writes a value as JSON, and elements in pandoc's JSON format. */
    encode: (value: unknown) => string;
  };
}
