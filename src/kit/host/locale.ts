import { isWindows } from "./host";

/** What pandoc gives for each byte of a name that its locale cannot decode. */
export const REPLACEMENT = "\ufffd";

/** A Lua pattern for one byte. */
export const NON_ASCII = "[^\0-\x7f]";

/** A name as pandoc gives it in a locale that has only ASCII. */
export function withLostLetters(name: string): string {
  return string.gsub(name, NON_ASCII, REPLACEMENT)[0];
}

export function isAscii(text: string): boolean {
  return utf8.len(text) === string.len(text);
}

/** The name of pandoc's locale, unless that is UTF-8. Windows and WebAssembly have no locale for names. */
function narrowLocale(): string | undefined {
  if (isWindows() || pandoc.system.arch === "wasm32") return undefined;
  const name: string = os.setlocale(undefined, "ctype") ?? "C";
  return /utf-?8/.test(string.lower(name)) ? undefined : name;
}

/** With `LANG=C`, pandoc's own functions take and give only ASCII names, while Lua's take any bytes. */
export function isBeyondLocale(text: string): boolean {
  return !isAscii(text) && narrowLocale() !== undefined;
}

/** The sentence that ends a message about a path, if the path's letters may be the cause. */
export function encodingHint(path: string): string {
  if (isWindows() && !isAscii(path) && pandoc.system.read_file === undefined) {
    return " On Windows, a name that the system's code page lacks needs pandoc 3.8 or newer.";
  }
  const locale = path.includes(REPLACEMENT) ? narrowLocale() : undefined;
  if (locale === undefined) return "";
  return ` In the locale "${locale}", pandoc loses the letters that are not ASCII. Set LC_ALL=C.UTF-8.`;
}
