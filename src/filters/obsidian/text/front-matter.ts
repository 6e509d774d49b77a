import { parseYaml, withPlainSpaces, type Yaml } from "./yaml";

export interface NoteText {
  frontMatter: string;
  body: string;
}

export function splitFrontMatter(note: string): NoteText {
  const text = `${note}\n`;
  const opening = /^---[ \t\u00a0]*\n/.exec(text);
  const closing = opening === null ? null : /\n[-.]{3}[ \t\u00a0]*\n/.exec(text);
  if (opening === null || closing === null) return { frontMatter: "", body: text };
  return {
    frontMatter: text.slice(opening[0].length, closing.index + 1),
    body: text.slice(closing.index + closing[0].length),
  };
}

/** Front matter as YAML that any parser takes: a template's `{{date}}` is text, and not a map that has a map for a key. */
export function tidyFrontMatter(frontMatter: string): string {
  const text = withPlainSpaces(frontMatter);
  if (!text.includes("{{")) return text;
  return text.replace(
    /^((?: *- +)|(?:[^:\n]+: +))(\{\{.*)$/gm,
    (_, key: string, value: string) => `${key}'${value.replaceAll("'", "''")}'`,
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
