import { systemText } from "../files/open";
import { commandLine, contentOf } from "../host/command-line";
import { isQuarto } from "../host/host";
import { NON_ASCII, withLostLetters } from "../host/locale";

/**
 * The text of the document's source files. The host has read them already, so they need none of `readText`'s limits and
 * guesses. Standard input cannot be read again, and a docx is not text.
 */
export function sourceText(): string {
  const text = isQuarto()
    ? bytesOf(quarto.doc.input_file)
    : table.concat(PANDOC_STATE.input_files.map(inputText), "\n\n");
  return string.gsub(text, "\r\n?", "\n")[0];
}

function inputText(file: string): string {
  const bytes = file === "-" || file.startsWith("/dev/") ? "" : bytesOf(file);
  if (bytes.includes("\0")) return "";
  // Pandoc takes what is not UTF-8 for Latin-1.
  return utf8.len(bytes) !== undefined
    ? bytes
    : string.gsub(bytes, NON_ASCII, (byte) => utf8.char(string.byte(byte)))[0];
}

/** On Windows only pandoc opens every name, and in a narrow locale only Lua does. */
function bytesOf(file: string): string {
  const [isRead, bytes] = pcall(pandoc.system.read_file, file);
  if (isRead) return bytes;
  const [isOpened, content] = pcall(() => contentOf(isQuarto() ? file : systemText(asGiven(file))));
  return isOpened && content !== undefined ? content : "";
}

/** A name with the letters that pandoc's locale has lost. */
function asGiven(file: string): string {
  for (const [word] of string.gmatch(commandLine() ?? "", "[^\0]+")) if (withLostLetters(word) === file) return word;
  return file;
}
