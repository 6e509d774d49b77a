/** The endings and file names that are not themselves the name of a language in pandoc's highlighting. */
const LANGUAGES: Record<string, string | undefined> = {
  cc: "cpp",
  cjs: "javascript",
  clj: "clojure",
  "cmakelists.txt": "cmake",
  cts: "typescript",
  cxx: "cpp",
  erl: "erlang",
  ex: "elixir",
  exs: "elixir",
  f90: "fortran",
  fs: "fsharp",
  h: "c",
  hpp: "cpp",
  hs: "haskell",
  htm: "html",
  jl: "julia",
  js: "javascript",
  kt: "kotlin",
  md: "markdown",
  mjs: "javascript",
  mk: "makefile",
  ml: "ocaml",
  mts: "typescript",
  pl: "perl",
  ps1: "powershell",
  py: "python",
  qmd: "markdown",
  rb: "ruby",
  rmd: "markdown",
  rs: "rust",
  scm: "scheme",
  sh: "bash",
  svg: "xml",
  tex: "latex",
  ts: "typescript",
  tsx: "typescript",
  txt: "text",
  typ: "typst",
  yml: "yaml",
};

export function languageOf(path: string): string | undefined {
  const name = pandoc.path.filename(path).toLowerCase();
  const ending = /.\.([a-z0-9]+)$/s.exec(name)?.[1];
  if (ending === undefined) return name === "makefile" || name === "dockerfile" ? name : undefined;
  return LANGUAGES[name] ?? LANGUAGES[ending] ?? ending;
}
