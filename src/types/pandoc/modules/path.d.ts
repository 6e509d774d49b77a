/** Works on paths as text, by the rules of the running system. Only `exists` looks at the disk. */
declare namespace pandoc.path {
  /** `/`, or `\` on Windows. */
  const separator: string;
  /** What divides the entries of `PATH`: `:`, or `;` on Windows. */
  const search_path_separator: string;
  /** All but the last part of the path; `.` if there is only one. */
  function directory(path: string): string;
  /**
   * Whether anything is at the path or, given `kind`, something of that kind.
   * @since 3.7.1
   */
  function exists(path: string, kind?: "file" | "directory" | "symlink"): boolean;
  /** The last part of the path. */
  function filename(path: string): string;
  function is_absolute(path: string): boolean;
  function is_relative(path: string): boolean;
  /** Joins the parts. An absolute part discards those before it. */
  function join(parts: readonly string[]): string;
  /** The path as seen from `root`. It gains `..` parts only if `allowParents` is set. */
  function make_relative(path: string, root: string, allowParents?: boolean): string;
  /** Drops `.` parts and doubled separators. It keeps `..` parts. */
  function normalize(path: string): string;
  /** The parts of the path. */
  function split(path: string): string[];
  /**
   * Takes the last extension off a path. The extension keeps its dot, and is empty if there is none.
   * @example const [stem, extension] = pandoc.path.split_extension("a.tar.gz");
   */
  function split_extension(path: string): LuaMultiReturn<[stem: string, extension: string]>;
  /** The entries of a list such as `PATH`. */
  function split_search_path(searchPath: string): string[];
  /** Adds these functions to every Lua string, which affects all other filters in a Quarto render. */
  function treat_strings_as_paths(): void;
}
