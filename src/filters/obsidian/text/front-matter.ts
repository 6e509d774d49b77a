import { parseYaml, withPlainSpaces, type Yaml } from "./yaml";

export interface NoteText {
  frontMatter: string;
  body: string;
}

export function splitFrontMatter(note: string): NoteText {
  const text = `${note}\n`;
  const [, opened] = string.find(text, "^%-%-%-[ \t\u00a0]*\n");
  const [closing, closed] = string.find(text, "\n[-.][-.][-.][ \t\u00a0]*\n", opened ?? 1);
  if (opened === undefined || closing === undefined) return { frontMatter: "", body: text };
  return { frontMatter: string.sub(text, opened + 1, closing), body: string.sub(text, (closed ?? closing) + 1) };
}

/** Front matter as YAML that any parser takes: a template's `{{date}}` is text, and not a map that has a map for a key. */
export function tidyFrontMatter(frontMatter: string): string {
  const text = withPlainSpaces(frontMatter);
  if (!text.includes("{{")) return text;
  return text.replace(
    /^((?: *- +)|(?:[^:\n]+: +))(\{\{.*)$/gm,
    (_, key: string, value: string) => key + JSON.stringify(value),
  );
}

export function parseProperties(frontMatter: string, name: string): Yaml {
  return withoutComments(parseYaml(tidyFrontMatter(frontMatter), name, 2));
}

function withoutComments(value: Yaml): Yaml {
  if (Array.isArray(value)) return value.map((item) => withoutComments(item));
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, withoutComments(item)]));
  return typeof value === "string" && value.includes("%%") ? value.replace(/ ?%%[\s\S]*?%%/g, "").trim() : value;
}
