declare namespace pandoc {
  /** How a column or cell is aligned. */
  type Alignment = "AlignDefault" | "AlignLeft" | "AlignCenter" | "AlignRight";
  const AlignDefault: "AlignDefault";
  const AlignLeft: "AlignLeft";
  const AlignCenter: "AlignCenter";
  const AlignRight: "AlignRight";

  /** `[@doe]`, `@doe` and `[-@doe]` in Markdown. */
  type CitationMode = "NormalCitation" | "AuthorInText" | "SuppressAuthor";
  const NormalCitation: "NormalCitation";
  const AuthorInText: "AuthorInText";
  const SuppressAuthor: "SuppressAuthor";

  /** What surrounds an item's number: the writer's choice, `1.`, `1)` or `(1)`. */
  type ListNumberDelim = "DefaultDelim" | "Period" | "OneParen" | "TwoParens";
  const DefaultDelim: "DefaultDelim";
  const Period: "Period";
  const OneParen: "OneParen";
  const TwoParens: "TwoParens";

  /** How items are counted. `Example` lists share one count across the document. */
  type ListNumberStyle =
    "DefaultStyle" | "Example" | "Decimal" | "LowerRoman" | "UpperRoman" | "LowerAlpha" | "UpperAlpha";
  const DefaultStyle: "DefaultStyle";
  const Example: "Example";
  const Decimal: "Decimal";
  const LowerRoman: "LowerRoman";
  const UpperRoman: "UpperRoman";
  const LowerAlpha: "LowerAlpha";
  const UpperAlpha: "UpperAlpha";

  /** Whether a formula runs in the line or stands alone. */
  type MathType = "InlineMath" | "DisplayMath";
  const InlineMath: "InlineMath";
  const DisplayMath: "DisplayMath";

  /** Which quotation marks are used. */
  type QuoteType = "SingleQuote" | "DoubleQuote";
  const SingleQuote: "SingleQuote";
  const DoubleQuote: "DoubleQuote";
}
