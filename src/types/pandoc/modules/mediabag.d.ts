declare namespace pandoc {
  interface MediaSummary {
    path: string;
    /** The MIME type. */
    type: string;
    /** The size in bytes. */
    length: number;
  }

  /** The files that pandoc holds in memory, to embed in the output or write out with `--extract-media`. */
  const mediabag: {
    /** Drops one file, if it is there. */
    delete: (path: string) => void;
    /** Drops every file. */
    empty: () => void;
    /** Gets a file from the bag, the resource path or a URL. Throws if there is none. */
    fetch: (source: string) => LuaMultiReturn<[mimeType: string, contents: string]>;
    /**
     * Loads all the document's images into the bag. In the result, one that cannot be had is replaced by its text.
     * @since 2.19
     */
    fill: (document: Pandoc) => Pandoc;
    /** Adds or replaces a file. */
    insert: (path: string, mimeType: string | undefined, contents: string) => void;
    /** Visits every file with its contents. */
    items: () => LuaIterable<LuaMultiReturn<[path: string, mimeType: string, contents: string]>>;
    /** Describes every file. */
    list: () => List<MediaSummary>;
    /** Gets a file from the bag alone. */
    lookup: (path: string) => LuaMultiReturn<[mimeType: string, contents: string] | [undefined, undefined]>;
    /**
     * A `data:` URI that holds the bytes.
     * @since 3.7.1
     */
    make_data_uri: {
      (this: void, ...fetched: string[]): string;
      (this: void, mimeType: string, contents: string): string;
    };
    /**
     * Writes one file, or all of them, under a folder.
     * @since 3.0
     */
    write: (directory: string, path?: string) => void;
  };
}
