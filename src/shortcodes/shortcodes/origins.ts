import {
  applyFilter,
  expandShortcodes,
  parseDocument,
  perSourceFile,
  readText,
  sourceFile,
  type ShortcodeCall,
} from "tsfilter";
import { attempt } from "../../filters/_shared/attempt";

/** Quarto shows a shortcode neither the document nor its place in it, so pandoc's input is read once more. */
export function reparseDocument(): pandoc.Blocks {
  for (const file of [PANDOC_STATE.input_files[0], sourceFile()]) {
    // TSFILTER_ROOT may put Quarto's temporary file out of reach.
    const doc = attempt(() => parseDocument(readText(file ?? ""), "the document"));
    if (doc !== undefined) return doc.blocks;
  }
  return pandoc.Blocks([]);
}

/** Returns a function that tells the file of each call in turn. In a joined book, that is its chapter. */
export function traceCalls(blocks: pandoc.Blocks, meta: pandoc.Meta): (call: ShortcodeCall) => string | undefined {
  const calls = new Map<string, { files: (string | undefined)[]; used: number }>();
  const keyOf = ({ name, context, args }: ShortcodeCall): string => `${name} ${context} ${args.join(" ")}`;
  const recorder = perSourceFile((file) => {
    const record = (call: ShortcodeCall): void => {
      const alike = calls.get(keyOf(call)) ?? { files: [], used: 0 };
      alike.files.push(file);
      calls.set(keyOf(call), alike);
    };
    return expandShortcodes({ snippet: record, section: record });
  });
  if (meta.book !== undefined) applyFilter(recorder, pandoc.Pandoc(blocks, { book: true }));
  return (call) => {
    const alike = calls.get(keyOf(call));
    return alike?.files[alike.used++] ?? sourceFile();
  };
}
