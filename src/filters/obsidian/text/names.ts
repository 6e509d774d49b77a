import { unescapeUrl } from "tsfilter";

const TYPED_AS: Record<string, string> = { "–": "--", "—": "---", "…": "...", "‘": "'", "’": "'", "“": '"', "”": '"' };

/** Undoes the reader's smart punctuation, and the no-break space that it puts after "Dr.". */
export function withoutSmartPunctuation(text: string): string {
  const [plain] = string.gsub(text, `${string.char(0xe2, 0x80)}.`, TYPED_AS);
  return string.gsub(plain, "\u00a0", " ")[0];
}

/**
 * The form in which names are compared. It ignores letter case and Unicode composition, as Obsidian does, and what a
 * Markdown reader loses of a name: smart punctuation, runs of spaces, and whether emphasis was `*` or `_`.
 */
export function nameKey(name: string): string {
  const isAscii = utf8.len(name) === string.len(name);
  const lower = isAscii ? string.lower(name) : withoutSmartPunctuation(name).normalize("NFC").toLowerCase();
  const [spaced] = string.gsub(lower, "[ \t]+", " ");
  return string.gsub(spaced, "%*", "_")[0];
}

/** A path's extension in lower case, without the dot. */
export function extensionOf(path: string): string {
  return string.lower(string.match(path, "%.(%w+)$")[0] ?? "");
}

export function withoutExtension(path: string): string {
  return string.gsub(path, "%.%w+$", "")[0];
}

/** The folder of a path in the vault; "" for the top. */
export function folderOf(path: string): string {
  return string.match(path, "^(.*)/")[0] ?? "";
}

export function fileNameOf(path: string): string {
  return string.match(path, "^.*/(.*)$")[0] ?? path;
}

export function isNote(path: string): boolean {
  const extension = extensionOf(path);
  return extension === "md" || extension === "qmd";
}

export function isImage(file: string): boolean {
  return ["avif", "bmp", "gif", "jpeg", "jpg", "png", "svg", "webp"].includes(extensionOf(file));
}

/** Pandoc's HTML writer makes a player or a viewer of an image with one of these extensions. */
export function isMedia(file: string): boolean {
  return ["flac", "m4a", "mp3", "ogg", "wav", "3gp", "mkv", "mov", "mp4", "ogv", "webm", "pdf"].includes(
    extensionOf(file),
  );
}

/** Text that does not decode to UTF-8 was not encoded. */
export function percentDecoded(url: string): string {
  const decoded = unescapeUrl(url);
  return utf8.len(decoded) === undefined ? url : decoded;
}

/** A file's name as Obsidian shows it. */
export function displayName(file: string): string {
  return fileNameOf(isNote(file) ? withoutExtension(file) : file);
}
