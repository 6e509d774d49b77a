declare namespace pandoc {
  /**
   * A version number, as the array of its parts. `<`, `>=` and `==` compare two versions part by part.
   * @example PANDOC_VERSION >= pandoc.types.Version("3.1")
   */
  interface Version extends ReadonlyArray<number> {
    /** Throws if this version is older. In `message`, the first `%s` is the minimum and the second this version. */
    must_be_at_least(minimum: VersionLike, message?: string): void;
  }
  type VersionLike = string | number | readonly number[];

  /** Input text with the name of the file that it came from. */
  interface Source {
    readonly name: string;
    readonly text: string;
  }

  namespace types {
    /**
     * Makes named inputs for `pandoc.read`.
     * @since 3.9.1
     */
    function Sources(sources: string | readonly (string | Source)[]): List<Source>;
    /** Makes a version from `"3.1.2"` or `[3, 1, 2]`. */
    function Version(version: VersionLike): Version;
  }
}
