import { absolutePath, didYouMean, FilterError } from "tsfilter";
import type { Publish } from "../vault/vault";

export const USAGE = `Usage: tsfilter vault DIR -o OUT [options]
       pandoc lua vault.lua DIR -o OUT [options]

Publishes the Obsidian vault in the folder DIR.

  -o, --output OUT    the folder to write to
  -t, --to FORMAT     html, a finished site (the default), or quarto, a Quarto website's source
  --publish WHICH     unless-false (the default), if-true or all, after the notes' publish property
  --exclude GLOB      leave out these files or folders; may be repeated
  --base-url URL      what every address starts with (default: /)
  --title TEXT        the site's name (default: the folder's)
  --template FILE     a pandoc template for the HTML pages
  --css FILE          a stylesheet in place of the plain one

Example:
  tsfilter vault Notes -o site --exclude Templates`;

/** Paths are absolute. */
export interface Options {
  vault: string;
  output: string;
  isQuarto: boolean;
  publish: Publish;
  exclude: string[];
  baseUrl: string | undefined;
  title: string | undefined;
  template: string | undefined;
  css: string | undefined;
}

const NAMES = ["--output", "--to", "--publish", "--exclude", "--base-url", "--title", "--template", "--css"];

export function parseArguments(args: readonly string[]): Options {
  const folders: string[] = [];
  const given = new Map<string, string[]>();
  for (let index = 0; index < args.length; index++) {
    const match = /^(--[^=]+)=(.*)$/.exec(args[index]);
    const typed = match?.[1] ?? args[index];
    const name = typed === "-o" ? "--output" : typed === "-t" ? "--to" : typed;
    if (!name.startsWith("-")) folders.push(name);
    else if (!NAMES.includes(name)) throw new FilterError(`There is no option ${name}.${didYouMean(name, NAMES)}`);
    else if (match === null && (args[index + 1] ?? "") === "")
      throw new FilterError(`The option ${name} needs a value.`);
    else given.set(name, [...(given.get(name) ?? []), match?.[2] ?? args[++index]]);
  }
  const last = (name: string): string | undefined => given.get(name)?.at(-1);
  const choice = <T extends string>(name: string, allowed: T[]): T => {
    const chosen = allowed.find((each) => each === (last(name) ?? allowed[0]));
    if (chosen !== undefined) return chosen;
    throw new FilterError(`The option ${name} must be one of ${allowed.join(", ")}, not "${last(name)}".`);
  };
  const [output, template, css] = ["--output", "--template", "--css"].map((name) =>
    last(name) ? absolutePath(last(name) ?? "") : undefined,
  );
  if (folders.length !== 1 || output === undefined)
    throw new FilterError(`Name one vault, and a folder to write to.\n\n${USAGE}`);
  const isQuarto = choice("--to", ["html", "quarto"]) === "quarto";
  if (isQuarto && template !== undefined)
    throw new FilterError("The option --template is for --to html. Quarto has themes instead.");
  const publish = choice<Publish>("--publish", ["unless-false", "if-true", "all"]);
  const [exclude, baseUrl, title] = [given.get("--exclude") ?? [], last("--base-url"), last("--title")];
  return { vault: absolutePath(folders[0]), output, isQuarto, publish, exclude, baseUrl, title, template, css };
}
