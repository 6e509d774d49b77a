import { escapeHtml, isFile, isFormat, isQuarto } from "tsfilter";
import { mentionsName } from "../../_shared/scan";
import type { Context } from "../context";

/** The pass that has Quarto draw `mermaid` blocks. It looks for its own diagrams before any filter runs. */
export function diagramPass({ source }: Context): pandoc.Filter | undefined {
  if (!isQuarto() || !isFormat("html:js") || !mentionsName(source, "mermaid")) return undefined;
  const folder = `${os.getenv("QUARTO_SHARE_PATH") ?? ""}/formats/html/mermaid`;
  if (!isFile(`${folder}/mermaid-init.js`)) return undefined;
  return {
    CodeBlock: (code) => {
      if (!code.classes.includes("mermaid")) return undefined;
      // Under Quarto's own name, the files are on the page once, whoever asks for them.
      quarto.doc.add_html_dependency({
        name: "quarto-diagram",
        version: "1.0.0",
        scripts: [`${folder}/mermaid.min.js`, `${folder}/mermaid-init.js`],
        stylesheets: [`${folder}/mermaid.css`],
      });
      return diagramBlock(code);
    },
  };
}

/** Obsidian does not show Mermaid's comments, so they stay out of the page's source too. */
export function diagramText({ text }: pandoc.CodeBlock): string {
  return text.replace(/^[ \t]*%%(?!\{).*\n?/gm, "");
}

/** The element that Mermaid's script replaces with a drawing. */
export function diagramBlock(code: pandoc.CodeBlock): pandoc.Block {
  return pandoc.RawBlock("html", `<div><pre class="mermaid mermaid-js">${escapeHtml(diagramText(code))}</pre></div>`);
}
