import { isQuarto } from "../host/host";
import { byChapter } from "./chapters";
import type { Checked, FilterLike } from "./define";

/**
 * Like `perSourceFile`, for a filter that opens no files, and much smaller. The working directory stays as it is, and
 * `name` is for messages: a chapter's path in the book, or the input's name. It is undefined for stdin.
 *
 * @example
 * export default perChapter((name) => ({ Note: () => warn(`${name ?? "The input"} has a footnote.`) }));
 */
export function perChapter<F extends FilterLike>(create: (name: string | undefined) => Checked<F>): pandoc.Filter {
  return byChapter(create, { nameOf: (chapter) => chapter ?? inputName(), within: (_name, action) => action() });
}

function inputName(): string | undefined {
  if (isQuarto()) return pandoc.path.filename(quarto.doc.input_file);
  return PANDOC_STATE.input_files.find((input) => input !== "-");
}
