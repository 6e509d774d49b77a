import { installationRoot } from "../../src/support/installation.js";
import { listFiles, readFile } from "./project.js";

export interface Fence {
  language: string;
  /** The file that the fence names after its language. */
  file?: string;
  code: string;
  line: number;
}

export const RECIPES = "docs/recipes.md";

/** The text of each page of the manual, by its path. */
export const manual = new Map(
  listFiles(installationRoot, ["README.md", "docs/**/*.md"]).map((page) => [page, readFile(installationRoot, page)]),
);

const FENCE = /^(?<indent> *)(?<fence>`{3,})(?<info>[^`\n]*)\n(?<code>.*?)^ *\k<fence>$/gms;

export function fencesOf(text: string): Fence[] {
  return [...text.matchAll(FENCE)].map(({ groups, index }) => {
    const [language, file] = groups!.info.split(" ");
    const code = groups!.code.replaceAll(new RegExp(`^${groups!.indent}`, "gm"), "");
    return { language, file, code, line: text.slice(0, index).split("\n").length };
  });
}
