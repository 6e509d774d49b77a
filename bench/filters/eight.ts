/** Eight one-handler filters in one traversal. */
import { combine } from "tsfilter";

export default combine(
  { Header: (header) => (header.level >= 2 ? pandoc.Para([pandoc.Emph(header.content)]) : undefined) },
  { Link: (link) => link.content },
  { Strong: (strong) => pandoc.SmallCaps(strong.content) },
  { Code: (code) => pandoc.Code(code.text, { class: "inline" }) },
  { CodeBlock: (block) => pandoc.CodeBlock(block.text, { class: "listing" }) },
  { Math: (math) => pandoc.Span([pandoc.Str(math.text)]) },
  { Quoted: (quoted) => pandoc.Underline(quoted.content) },
  { BlockQuote: (quote) => quote.content },
);
