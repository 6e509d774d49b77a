import { unescapeUrl } from "tsfilter";

const TYPED_AS: Record<string, string> = { "–": "--", "—": "---", "…": "...", "‘": "'", "’": "'", "“": '"', "”": '"' };

/** Undoes the reader's smart punctuation, and the no-break space that it puts after "Dr.". */
export function withoutSmartPunctuation(text: string): string {
  return text.replace(/[–—…‘’“”]/g, (mark) => TYPED_AS[mark]).replace(/\u00a0/g, " ");
}

export function isAscii(text: string): boolean {
  return !/[\u0080-\uffff]/.test(text);
}

/** A file's name and a decoded address are bytes, which need not be text. */
export function isUtf8(bytes: string): boolean {
  return utf8.len(bytes) !== undefined;
}

/**
 * The form in which names are compared. It ignores letter case and Unicode composition, as Obsidian does, and what a
 * Markdown reader loses of a name: smart punctuation, runs of spaces, and whether emphasis was `*` or `_`.
 */
export function nameKey(name: string): string {
  const plain = isAscii(name) ? name : withoutSmartPunctuation(name).normalize("NFC");
  return plain
    .toLowerCase()
    .replace(/[ \t]+/g, " ")
    .replace(/\*/g, "_");
}

/** A path's extension in lower case, without the dot. */
export function extensionOf(path: string): string {
  return /\.([a-z\d]+)$/i.exec(path)?.[1].toLowerCase() ?? "";
}

export function withoutExtension(path: string): string {
  return path.replace(/\.[a-z\d]+$/i, "");
}

/** The folder of a path in the vault; "" for the top. */
export function folderOf(path: string): string {
  return /^(.*)\//s.exec(path)?.[1] ?? "";
}

export function fileNameOf(path: string): string {
  return path.replace(/^.*\//s, "");
}

export function isNote(path: string): boolean {
  return /\.q?md$/i.test(path);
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
  return isUtf8(decoded) ? decoded : url;
}

/** A file's name as Obsidian shows it. */
export function displayName(file: string): string {
  return fileNameOf(isNote(file) ? withoutExtension(file) : file);
}
