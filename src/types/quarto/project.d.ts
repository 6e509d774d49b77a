/** The project that the document belongs to. */
declare namespace quarto.project {
  /** Its absolute path. Outside a project, Quarto 1.7 has none and 1.9 gives the document's folder. */
  const directory: string | undefined;
  /** The relative path from the document's folder to the project's. Outside a project, Quarto 1.4 has none. */
  const offset: string | undefined;
  /** The absolute path of its output folder. */
  const output_directory: string | undefined;
  /** The active profiles. */
  const profile: pandoc.List<string>;
}
