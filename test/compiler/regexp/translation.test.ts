import { describe, expect, test } from "vitest";
import { translateToLuaPattern } from "../../../src/compiler/regexp/lua-pattern.js";
import { parseLiteral } from "../../../src/compiler/regexp/parse.js";
import { buildTree } from "../../../src/compiler/regexp/tree.js";

const translate = (literal: RegExp | string) => translateToLuaPattern(buildTree(parseLiteral(String(literal))));

describe("a literal that a Lua pattern matches exactly", () => {
  test.each([
    [/hello/, "hello"],
    [/\d+/g, "%d+"],
    [/^#{1,3} /, "^##?#? "],
    [/\.md$/i, "%.[mM][dD]$"],
    [/[^a-z0-9]+/g, "[^a-z0-9]+"],
    [/(\w+)@(\w+)/, "([a-z_A-Z0-9]+)@([a-z_A-Z0-9]+)"],
    [/colou?r/, "colou?r"],
    [/a|b|-/, "[a-b%-]"],
    [/\bcat\b/, "%f[a-z_A-Z0-9]cat%f[^a-z_A-Z0-9]"],
    [/\d+(?!\d)/, "%d+%f[^0-9]"],
    [/<[^>]*>/, "<[^>]*>"],
    [/\*(.*?)\*/s, "%*(.-)%*"],
    [/^.$/s, "^[^\x80-\xbf][\x80-\xbf]*$"],
    [/[“”]/, "\xe2\x80[\x9c-\x9d]"],
    [/é/i, "\xc3[\xa9\x89]"],
  ])("%s becomes %j", (literal, text) => {
    expect(translate(literal)).toMatchObject({ text, guard: undefined });
  });
});

describe("a literal that a Lua pattern matches on most subjects", () => {
  test.each([/\s+/, /^\s*(\S+)/, /a.c/, /^#+ /m, /[ \t]+$/m, /k/iu])("%s gives way on a few characters", (literal) => {
    expect(translate(literal)?.guard).toBeInstanceOf(Array);
  });

  test.each([/\p{L}+/u, /[^x]?y/, /[a-zà-ÿа-я]+/])("%s gives way beyond ASCII", (literal) => {
    expect(translate(literal)?.guard).toBe("ascii");
  });
});

describe("the runs that must be short in a subject for a Lua pattern to be linear", () => {
  test.each([
    [/\s+$/, []],
    [/"[^"]*"/, []],
    [/\*(.+?)\*/s, []],
    [/\b\w+=/, []],
    [/^a*b/, []],
    [/a*b/, ["^a*"]],
    [/<[^>]*>/, ["^[^>]*"]],
    [/<.*?>/s, ["^[^>]*"]],
    [/a*-\d+;/, ["^a*", "^%d*"]],
  ])("%s has the runs %j", (literal, spans) => {
    expect(translate(literal)?.spans).toEqual(spans);
  });
});

describe("a literal that only the engine matches", () => {
  const unlike = [/cat|dog/, /(?:ab)+/, /(a)?/, /(a)\1/, /a??/, /()/, /\B/, /[а-я]+/, /a{100}/];
  const risky = [/a*a*b/, /^a*a*a*a*b/, /a?a?a?a?a?a?a?aaaaaaa/, /.*.*=.*/];
  test.each([...unlike, ...risky, `/${"(a)".repeat(31)}/`, `/${"a+b+".repeat(80)}/`])(
    "%s gets no pattern",
    (literal) => {
      expect(translate(literal)).toBeUndefined();
    },
  );
});

describe("a literal that cannot be compiled", () => {
  test.each([
    ["/(a/", /Unterminated group.*backslash/],
    ["/[z-a]/", /out of order.*lesser bound first/],
    ["/a/gg", /Duplicated flag.*at most once/],
    ["/\\p{Nope}/u", /property name.*\\p\{L\}/],
    ["/(?<a>.)\\k<b>/", /named capture.*\\k<word>/],
    ["/\\-/u", /Invalid escape.*Complete the escape/],
    ["/[a--b]/v", /the v flag.*Write u instead/],
    ["/(?i:a)/", /modifier group \(\?i:…\).*whole expression/],
    ["/(?<a>x)|(?<a>y)/", /two groups named a/],
    ["/\\uD83D/", /half of a surrogate pair.*u flag/],
  ])("%s says what to write", (literal, message) => {
    expect(() => translate(literal)).toThrow(SyntaxError);
    expect(() => translate(literal)).toThrow(message);
  });
});
