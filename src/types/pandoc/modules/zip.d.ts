/**
 * Zip archives, which include docx, odt and epub files.
 * @since 3.0
 */
declare namespace pandoc.zip {
  interface Options {
    /** Takes in all that a folder holds. */
    recursive?: boolean;
    /** Reports progress on stdout. */
    verbose?: boolean;
    /** The folder to extract into. */
    destination?: string;
    /** The folder inside the archive for added files. */
    location?: string;
    /** Stores links as links. */
    preserve_symlinks?: boolean;
  }

  interface Archive {
    get entries(): List<Entry>;
    set entries(value: readonly Entry[]);
    /** The bytes of the zip file. */
    bytestring(): string;
    /** Writes every entry to disk. */
    extract(options?: Options): void;
  }
  /** Opens the bytes of a zip file, or makes an archive of entries. */
  function Archive(source?: string | readonly Entry[]): Archive;

  interface Entry {
    /** With `/` between its parts. */
    path: string;
    /** In seconds since 1970. */
    modtime: number;
    /** The uncompressed bytes. */
    contents(password?: string): string;
    /** Where the entry points, if it is a symbolic link. */
    symlink(): string | undefined;
  }
  /** Makes an entry from bytes. */
  function Entry(path: string, contents: string, modtime?: number): Entry;

  /** Makes an entry from a file. */
  function read_entry(path: string, options?: Options): Entry;
  /** Makes an archive from files. */
  function zip(paths: readonly string[], options?: Options): Archive;
}
