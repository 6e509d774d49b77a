/** The name of pandoc's writer, without extensions: `html`, `latex`, `docx`… */
declare const FORMAT: string;
/** The version of the running pandoc. */
declare const PANDOC_VERSION: pandoc.Version;
/** The version of the document model, as JSON output states it. */
declare const PANDOC_API_VERSION: pandoc.Version;
/** The options that the input was read with. */
declare const PANDOC_READER_OPTIONS: Readonly<pandoc.ReaderOptions>;
/** The options that the output will be written with. Changing them has no effect on it. */
declare const PANDOC_WRITER_OPTIONS: pandoc.WriterOptions;
/** The path of the running Lua file, as pandoc was given it. */
declare const PANDOC_SCRIPT_FILE: string;
/** What pandoc knows about this conversion. */
declare const PANDOC_STATE: pandoc.CommonState;

declare namespace pandoc {
  interface CommonState {
    /** The inputs named on the command line. Under Quarto this is a temporary file: see `quarto.doc.input_file`. */
    readonly input_files: List<string>;
    readonly output_file: string | undefined;
    /** The messages logged so far. */
    readonly log: List<LogMessage>;
    /** Sent with each HTTP request. */
    readonly request_headers: [name: string, value: string][];
    /** The folders searched for images and the like. */
    readonly resource_path: List<string>;
    /** Where the first input came from, if that is a URL. */
    readonly source_url: string | undefined;
    readonly user_data_dir: string | undefined;
    readonly trace: boolean;
    readonly verbosity: "INFO" | "WARNING" | "ERROR";
  }

  interface StateOptions {
    request_headers?: readonly (readonly [name: string, value: string])[];
    resource_path?: readonly string[];
    user_data_dir?: string;
  }
  /**
   * Calls `action` with parts of `PANDOC_STATE` replaced, then puts them back.
   * @since 3.9
   */
  function with_state<T>(
    options: Omit<StateOptions, "request_headers"> & { request_headers?: readonly (readonly string[])[] },
    action: () => T,
  ): T;
}

/**
 * The arguments of a script that `tsfilter run` or `pandoc lua` started. A filter has none.
 *
 * @example
 * print(`Hello, ${arg[0] ?? "world"}`);
 */
declare const arg: string[];
