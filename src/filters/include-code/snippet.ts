import { attr, FilterError, readAttribute, type ShortcodeCall } from "tsfilter";
import { blockPlaceholder, placeholderBlocks } from "../_shared/placeholders";
import { firstArgument, type SourceResult } from "../_shared/shortcode-handlers";
import { blaming, type Source } from "../_shared/source";
import { openCodeFile } from "./code-file";
import { languageOf } from "./languages";
import { locate } from "../_shared/paths";
import { readListing } from "./listing";
import { markersOf, type Regions } from "./markers";
import { presentListing, type ListingSettings } from "./present";

/** Named arguments that stand for a class. */
const SWITCHES = ["numberLines", "number-lines", "includeLink"];

/** `{{< snippet PATH [NAME] >}}`. */
export function snippetShortcode(source: Source, call: ShortcodeCall, settings: ListingSettings): SourceResult {
  const path = firstArgument(source, call, "PATH [NAME]");
  const file = locate(source, path);
  const code = blaming(source, `the shortcode snippet ${path}`, () => {
    const block = blockFor(path, call);
    const [name, ...others] = call.args.slice(1).filter((argument) => !argument.startsWith("."));
    if (others.length > 0) throw new FilterError("It takes a path and a name. Put a path with spaces in quotes.");
    if (name === undefined) return block;
    const { snippet, token } = markersOf(openCodeFile(source.job, file));
    const [first] = name.split(",");
    const has = ({ byName }: Regions): boolean => byName.has(name) || byName.has(first);
    const isToken = !has(snippet) && (has(token) || snippet.names.length < token.names.length);
    block.attributes[isToken ? "token" : "snippet"] = name;
    return block;
  });
  const listing = readListing(source, code, path);
  if (call.context === "text") return listing.text.replace(/\n+$/, "");
  const blocks = presentListing(source, code, listing, settings);
  return blockPlaceholder(
    source,
    blocks.flatMap((block) => placeholderBlocks(source, block) ?? [block]),
  );
}

function blockFor(path: string, { args, kwargs }: ShortcodeCall): pandoc.CodeBlock {
  const language = kwargs.language ?? kwargs.lang ?? languageOf(path) ?? "";
  let built = language === "" ? attr() : attr().addClass(language);
  for (const argument of args.slice(1)) if (argument.startsWith(".")) built = built.addClass(argument.slice(1));
  for (const key of Object.keys(kwargs)) {
    const value = kwargs[key] ?? "";
    if (key === "id") built = built.setId(value);
    else if (key === "class") built = built.addClass(...value.split(" ").filter((name) => name !== ""));
    else if (SWITCHES.includes(key)) built = isOn(key, value) ? built.addClass(key) : built;
    else if (key !== "language" && key !== "lang") built = built.set(key, value);
  }
  return pandoc.CodeBlock("", built.build());
}

function isOn(key: string, value: string): boolean {
  return readAttribute(pandoc.Attr("", [], [[key, value]]), key, { type: "boolean", default: false });
}
