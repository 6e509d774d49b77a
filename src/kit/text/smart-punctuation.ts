/** How each character that smart punctuation gives was typed. */
export const TYPED_AS: Record<string, string | undefined> = {
  "‘": "'",
  "’": "'",
  "“": '"',
  "”": '"',
  "–": "--",
  "—": "---",
  "…": "...",
  "\u00a0": " ",
};

export function withoutSmartPunctuation(text: string): string {
  return string.gsub(text, utf8.charpattern, TYPED_AS as Record<string, string>)[0];
}
