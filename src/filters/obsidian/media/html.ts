import { escapeHtml, isFormat } from "tsfilter";
import { mentions } from "../../_shared/scan";
import { nameOf } from "../../_shared/source";
import { isReadAsObsidian, warnOnce, type Context } from "../context";
import { attachmentUrl } from "../images/attachments";
import { localTarget } from "../links/markdown";
import { noteUrl, quartoProjectOf } from "../links/urls";
import { isRenderedByQuarto, isWithheld, wouldBeCopied } from "../publishing/withheld";
import { typedSource } from "../syntax/typed-source";
import { folderOf, isNote } from "../text/names";
import { resolveName } from "../vault/resolve";

/** The pass for a note's raw HTML, if it needs one. */
export function htmlPass(context: Context): pandoc.Filter | undefined {
  const { run, source } = context;
  if (!isFormat("html", "markdown")) {
    const keepsText = isReadAsObsidian(run, source) && mentions(source, 'RawBlock","c":["html"');
    // CommonMark leaves a block of HTML whole, and these formats would drop its text with its tags.
    return keepsText && typedSource(source)?.includes("{=html}") !== true ? { RawBlock: readHtml } : undefined;
  }
  if (!mentions(source, "src=", "href=") || (run.website === undefined && quartoProjectOf(run) === undefined))
    return undefined;
  const rewrite = <Raw extends pandoc.RawBlock | pandoc.RawInline>(raw: Raw): Raw | undefined => {
    if (raw.format !== "html") return undefined;
    raw.text = raw.text.replace(
      /(\s(?:src|href|poster))=("[^"]*"|'[^']*'|[^\s"'>]+)/g,
      (whole, name: string, value: string) => {
        const url = addressFor(context, value.replace(/^["']|["']$/g, ""));
        return url === undefined ? whole : url === "" ? "" : `${name}="${escapeHtml(url)}"`;
      },
    );
    return raw;
  };
  return { RawBlock: rewrite, RawInline: rewrite };
}

function readHtml(raw: pandoc.RawBlock): pandoc.Blocks | undefined {
  // Without raw_html, pandoc would fetch what an iframe shows.
  return raw.format === "html" ? pandoc.read(raw.text, "html+raw_html").blocks : undefined;
}

/** What an address in HTML must become: undefined if it stays, and "" if it must go lest Quarto copy a private file. */
function addressFor(context: Context, url: string): string | undefined {
  const { run, source } = context;
  const path = localTarget(url)?.path ?? "";
  const file = path === "" ? undefined : resolveName(run.vault, path, folderOf(context.file ?? ""), "markdown");
  if (file === undefined) return wouldBeCopied(context, path) ? "" : undefined;
  if (isWithheld(context, file)) return "";
  if (run.website !== undefined) return isNote(file) ? noteUrl(context, file) : attachmentUrl(context, file);
  if (!isNote(file) || isRenderedByQuarto(context, file)) return undefined;
  warnOnce(run, `Quarto does not render ${file}, so its address is taken out of the HTML in ${nameOf(source)}.`);
  return "";
}
