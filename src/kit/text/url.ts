/**
 * Percent-encodes text for one part of a URL: a path segment, a query value or a fragment.
 *
 * @example
 * pandoc.Link(term, `https://example.org/search?q=${escapeUrl(term)}`);
 */
export function escapeUrl(text: string): string {
  return string.gsub(text, "[^A-Za-z0-9._~-]", percentEncode)[0];
}

/**
 * Percent-encodes a file's path for a URL, and leaves its slashes.
 *
 * @example
 * escapeUrlPath("notes/C# tips.md"); // notes/C%23%20tips.md
 */
export function escapeUrlPath(path: string): string {
  return string.gsub(path, "[^A-Za-z0-9._~/-]", percentEncode)[0];
}

/**
 * Percent-encodes only what would end or break the target of a link or an image. As in pandoc's own targets, letters
 * of other scripts stay readable.
 *
 * @example
 * escapeLinkTarget("Café/C# tips.md"); // Café/C%23%20tips.md
 */
export function escapeLinkTarget(path: string): string {
  return string.gsub(path, '[\0- <>|"{}%[%]^`%%#?]', percentEncode)[0];
}

/**
 * Undoes percent-encoding. A percent sign that starts no escape stays, where `decodeURIComponent` would throw.
 *
 * @example
 * unescapeUrl("100%%20sure.md"); // 100% sure.md
 */
export function unescapeUrl(url: string): string {
  return string.gsub(url, "%%(%x%x)", (digits) => string.char(tonumber(digits, 16) ?? 0))[0];
}

function percentEncode(byte: string): string {
  return string.format("%%%02X", string.byte(byte));
}
