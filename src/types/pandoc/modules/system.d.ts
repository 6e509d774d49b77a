/** Files, folders, processes and the environment. A failure is thrown. */
declare namespace pandoc.system {
  /** The processor's architecture, such as `x86_64`. */
  const arch: string;
  /** The operating system: `linux`, `darwin`, `mingw32` for Windows… */
  const os: string;

  interface CommandOptions {
    /** The folder to run in. */
    cwd?: string;
    /** The whole environment of the program. */
    env?: Readonly<Record<string, string>>;
  }
  /**
   * Runs a program, with no shell. The status is `false` when it succeeds.
   * @since 3.7.1
   */
  function command(
    program: string,
    args: readonly string[],
    input?: string,
    options?: CommandOptions,
  ): LuaMultiReturn<[status: number | false, stdout: string, stderr: string]>;
  /**
   * Copies a file and its permissions, replacing the target.
   * @since 3.7.1
   */
  function copy(source: string, target: string): void;
  /**
   * The processor time used so far, in picoseconds.
   * @since 3.1.1
   */
  function cputime(): number;
  /** All environment variables. */
  function environment(): Record<string, string | undefined>;
  /** The absolute path of the current folder. */
  function get_working_directory(): string;
  /**
   * The names in a folder, by default the current one, in no set order.
   * @since 2.19
   */
  function list_directory(directory?: string): string[];
  /**
   * Creates a folder and, if asked, those above it.
   * @since 2.19
   */
  function make_directory(directory: string, createParents?: boolean): void;
  /**
   * A file's bytes.
   * @since 3.7.1
   */
  function read_file(path: string): string;
  /**
   * Deletes a file.
   * @since 3.7.1
   */
  function remove(path: string): void;
  /**
   * Deletes a folder, which must be empty unless `recursive` is set.
   * @since 2.19
   */
  function remove_directory(directory: string, recursive?: boolean): void;
  /**
   * Moves a file or folder within one file system.
   * @since 3.7.1
   */
  function rename(from: string, to: string): void;
  /**
   * When a file was last changed and last read, in ISO 8601.
   * @since 3.7.1
   */
  function times(path: string): LuaMultiReturn<[modified: string, accessed: string]>;
  /** Calls `action` with these environment variables and no others. */
  function with_environment<T>(variables: Readonly<Record<string, string | undefined>>, action: () => T): T;
  /** Calls `action` with a new folder, whose name starts with `prefix`, and deletes the folder afterwards. */
  function with_temporary_directory<T>(prefix: string, action: (directory: string) => T): T;
  function with_temporary_directory<T>(parent: string, prefix: string, action: (directory: string) => T): T;
  /** Calls `action` with another current folder. */
  function with_working_directory<T>(directory: string, action: () => T): T;
  /**
   * Writes bytes to a file, replacing it.
   * @since 3.7.1
   */
  function write_file(path: string, contents: string): void;
  /**
   * One of the user's XDG folders, with `path` appended, or one of the XDG search paths.
   * @since 3.7.1
   */
  function xdg(kind: "config" | "data" | "cache" | "state", path?: string): string;
  function xdg(kind: "datadirs" | "configdirs"): string[];
}
