import { isLuaName, shortName } from "./names.js";

const tokenPattern = /--.*|"(?:\\.|[^"\\])*"|[A-Za-z_]\w*|\d[\w.]*(?:(?<=[eE])[+-]\d+)?|\.\.\.?|::|[=~<>]=|\S/g;
/** A local may hide one of these in one place, while another place means the global. */
const globals =
  /^(_ENV|_G|_VERSION|self|debug|error|io|load|lpeg|next|os|pandoc|print|quarto|re|utf8|arg|package|require|warn)$/;
const [capitals, smallLetters] = ["ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz"];

interface Token {
  text: string;
  role?: "variable" | "field";
  /** Which top-level statement it is in. */
  statement: number;
}

/** Tells variables and the fields of `table` from other keys, and gives the names that are declared, at the top or below it. */
function markNames(rows: Token[][], table: string): { outer: Set<string>; inner: Set<string> } {
  const declared = { outer: new Set<string>(), inner: new Set<string>() };
  const open: string[] = [];
  let statement = 0;
  let isDeclaring = false;
  for (const row of rows) {
    if (open.length === 0) statement++;
    row.forEach((token, place) => {
      const { text } = token;
      const [earlier, before, after] = [-2, -1, 1].map((step) => row[place + step]?.text ?? "") as [
        string,
        string,
        string,
      ];
      token.statement = statement;
      if (/^([{(]|function|do|if|repeat)$/.test(text)) open.push(text);
      else if (/^([})]|end|until)$/.test(text)) open.pop();
      if (
        text === "local" ||
        text === "for" ||
        (text === "(" &&
          open.at(-2) === "function" &&
          row.slice(0, place).findLast((part) => /^[()]|^function$/.test(part.text))?.text === "function")
      )
        isDeclaring = true;
      else if (/^([)=]|in)$/.test(text)) isDeclaring = false;
      if (!isLuaName(text)) return;
      if (before === "." && earlier === table) token.role = "field";
      else if (!/^(\.|:|::|goto)$/.test(before) && !(open.at(-1) === "{" && after === "=") && !globals.test(text))
        token.role = "variable";
      const depth = open.length - (before === "function" ? 1 : 0);
      if (isDeclaring && token.role === "variable") declared[depth === 0 ? "outer" : "inner"].add(text);
    });
    isDeclaring = false;
  }
  return declared;
}

/** Gives the most frequent of some tokens the shortest names. */
function shorten(tokens: Token[], initials: string, taken: Set<string>): void {
  const groups = new Map<string, Token[]>();
  for (const token of tokens) if (!groups.get(token.text)?.push(token)) groups.set(token.text, [token]);
  let place = 0;
  for (const group of [...groups.values()].sort((a, b) => b.length - a.length)) {
    let name = shortName(place++, initials);
    while (taken.has(name)) name = shortName(place++, initials);
    for (const token of group) token.text = name;
  }
}

function joined(tokens: Token[]): string {
  const needsSpace = (left: string, right: string): boolean =>
    (/\w$/.test(left) && /^\w/.test(right)) ||
    (/^\d/.test(left) && right.startsWith(".")) ||
    /^(--|\[\[|\.+\d)/.test(left + right);
  return tokens
    .map(({ text }, place) => (place > 0 && needsSpace((tokens[place - 1] as Token).text, text) ? ` ${text}` : text))
    .join("");
}

/**
 * Takes the comments and spaces out of lines that the printer wrote, and shortens their variables and the fields of
 * `table`. Top-level names that occur in `outside` stay as they are; it has declared `declaredAbove`.
 */
export function minify(lines: string[], table: string, outside: string, declaredAbove: string[] = []): string[] {
  const rows = lines.map((line) =>
    (line.match(tokenPattern) ?? []).flatMap((text): Token[] =>
      text.startsWith("--") ? [] : [{ text, statement: 0 }],
    ),
  );
  const { outer, inner } = markNames(rows, table);
  for (const name of declaredAbove) outer.add(name);
  const kept = new Set(outside.match(/[A-Za-z_]\w*/g));
  const [variables, fields] = (["variable", "field"] as const).map((role) =>
    rows.flat().filter((token) => token.role === role),
  ) as [Token[], Token[]];
  const locals = new Map<number, Token[]>();
  const taken = new Set<string>();
  for (const token of variables) {
    const isLocal = inner.has(token.text) && !outer.has(token.text);
    if (!isLocal) taken.add(token.text);
    else if (!locals.get(token.statement)?.push(token)) locals.set(token.statement, [token]);
  }
  shorten(
    variables.filter(({ text }) => outer.has(text) && !kept.has(text)),
    capitals,
    new Set([...kept, ...taken]),
  );
  shorten(
    fields.filter(({ text }) => !kept.has(text)),
    smallLetters + capitals,
    kept,
  );
  for (const tokens of locals.values()) shorten(tokens, smallLetters, taken);
  // Each statement goes on its first line, and leaves the others empty.
  for (let place = rows.length - 1; place > 0; place--) {
    const [above, row] = [rows[place - 1], rows[place]] as [Token[], Token[]];
    if (above.length > 0 && above[0]?.statement === row[0]?.statement) above.push(...row.splice(0));
  }
  return rows.map(joined);
}
