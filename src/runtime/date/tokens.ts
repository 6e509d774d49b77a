import { byteLength } from "../core/lua";
import { stringTrim } from "../string/trim";

/** A date's text in lower case, as runs of digits, words and single signs. A comment in parentheses is just "(". */
export interface Tokens {
  list: string[];
  next: number;
}

/** As in Node, a word is made of everything from "A" up. */
const WORD = "^[^\0-@]+";

function tokenAt(text: string, position: number): string {
  return (
    string.match(text, "^%d+", position)[0] ??
    string.match(text, WORD, position)[0] ??
    string.sub(text, position, position)
  );
}

/** The line and paragraph separators do not end a word. */
function plainSpace(character: string): string {
  return stringTrim(character) === "" && character !== "\u2028" && character !== "\u2029" ? " " : character;
}

/** A NUL character ends the text. */
export function tokenize(source: string): Tokens {
  const [spaced] = string.gsub(string.match(source, "^[^\0]*")[0], utf8.charpattern, plainSpace);
  const text = string.lower(spaced);
  const list: string[] = [];
  let position = 1;
  while (position <= byteLength(text)) {
    const token = tokenAt(text, position);
    list[list.length] = token;
    if (token === "(") position = string.find(text, "^%b()", position)[1] ?? byteLength(text);
    position += byteLength(token);
  }
  return { list, next: 0 };
}

/** The next token, which is empty at the end. */
export function peekToken({ list, next }: Tokens): string {
  return list[next] ?? "";
}

export function takeDateToken(tokens: Tokens): string {
  tokens.next++;
  return tokens.list[tokens.next - 1] ?? "";
}

export function skipDateToken(tokens: Tokens, token: string): boolean {
  if (peekToken(tokens) !== token) return false;
  tokens.next++;
  return true;
}

/** The value of the first nine significant digits of a token, if it has digits. */
export function tokenValue(token: string): number | undefined {
  const [digits] = string.match(token, "^0*(%d+)");
  return (digits as string | undefined) === undefined ? undefined : tonumber(string.sub(digits, 1, 9));
}

/** The sign that a token stands for, if it is one. */
export function tokenSign(token: string): number | undefined {
  return token === "+" ? 1 : token === "-" ? -1 : undefined;
}

/** Takes the digits after a decimal point, and gives them as whole milliseconds. */
export function takeMilliseconds(tokens: Tokens): number | undefined {
  const token = takeDateToken(tokens);
  const value = tokenValue(token);
  return value === undefined ? undefined : math.floor((value * 1000) / 10 ** math.min(byteLength(token), 9));
}
