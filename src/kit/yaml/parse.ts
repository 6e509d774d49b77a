import { displayPath } from "../files/paths";
import { readText } from "../files/read";
import { readDocuments, type YamlOptions } from "./documents";

/**
 * Parses one YAML 1.2 document to plain values, as `JSON.parse` gives them. No text is taken for Markdown. A mistake is
 * a `FilterError` that names its line.
 *
 * @example
 * const { width } = parseYaml(codeBlock.text) as { width?: number };
 */
export function parseYaml(text: string, options: YamlOptions = {}): unknown {
  return readDocuments(text, options, true)[0];
}

/**
 * Parses a YAML text whose documents are separated by `---`, and gives the value of each.
 *
 * @example
 * const [defaults, overrides] = parseYamlDocuments(readText(file), { name: displayPath(file) });
 */
export function parseYamlDocuments(text: string, options: YamlOptions = {}): unknown[] {
  return readDocuments(text, options, false);
}

/**
 * Reads a file as `readText` does, and parses it as `parseYaml` does.
 *
 * @example
 * const terms = readYaml(findFile("glossary.yml")) as Record<string, string>;
 */
export function readYaml(path: string, options: YamlOptions = {}): unknown {
  return parseYaml(readText(path), { ...options, name: options.name ?? displayPath(path) });
}
