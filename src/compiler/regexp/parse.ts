import { parseRegExpLiteral, RegExpSyntaxError, visitRegExpAST, type AST } from "@eslint-community/regexpp";

export interface ParsedLiteral {
  text: string;
  pattern: AST.Pattern;
  flags: AST.Flags;
  /** The capturing groups, in the order of their numbers. */
  groups: AST.CapturingGroup[];
}

function unsupported(text: string, construct: string, advice: string): SyntaxError {
  return new SyntaxError(`The regular expression ${text} uses ${construct}, which is not supported. ${advice}`);
}

export function loneSurrogate({ text }: ParsedLiteral): SyntaxError {
  const advice = "Strings hold whole characters: write the character as \\u{…} and add the u flag.";
  return unsupported(text, "half of a surrogate pair", advice);
}

function adviceFor(message: string): string {
  if (/flag/i.test(message)) return "Write each of the flags d, g, i, m, s, u and y at most once.";
  if (/property name/i.test(message)) return "Write a Unicode property such as \\p{L} or \\p{Script=Greek}.";
  if (/out of order/i.test(message)) return "Write the lesser bound first.";
  if (/name/i.test(message))
    return "Give each group a name of its own, as in (?<word>…), and refer to it as \\k<word>.";
  if (/escape/i.test(message)) return "Complete the escape, or write \\\\ for a backslash.";
  return "Complete the construct, or put a backslash before a character that stands for itself.";
}

function parseSyntax(text: string): AST.RegExpLiteral {
  try {
    return parseRegExpLiteral(text);
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
    throw new SyntaxError(`${error.message}. ${adviceFor(error.message.split(": ").at(-1)!)}`, { cause: error });
  }
}

/** Parses `/…/flags`, or throws a SyntaxError that says what to write instead. */
export function parseLiteral(text: string): ParsedLiteral {
  const { pattern, flags } = parseSyntax(text);
  if (flags.unicodeSets) throw unsupported(text, "the v flag", "Write u instead, with a lookahead for && and --.");
  const groups: AST.CapturingGroup[] = [];
  visitRegExpAST(pattern, {
    onModifiersEnter({ raw }) {
      throw unsupported(text, `the modifier group (?${raw}:…)`, "Put the flag on the whole expression instead.");
    },
    onCapturingGroupEnter(group) {
      if (group.name !== null && groups.some(({ name }) => name === group.name)) {
        throw unsupported(text, `two groups named ${group.name}`, "Give each group a name of its own.");
      }
      groups.push(group);
    },
  });
  return { text, pattern, flags, groups };
}
