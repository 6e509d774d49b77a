const keywords =
  "and break do else elseif end false for function goto if in local nil not or repeat return then true until while";
const globalsWeEmit =
  "assert coroutine ipairs math pairs pcall rawequal select self setmetatable string table tostring type";

const isKeyword = new RegExp(`^(${keywords.replaceAll(" ", "|")})$`);
const isTaken = new RegExp(`^(_.*|(${`${keywords} ${globalsWeEmit}`.replaceAll(" ", "|")})_*)$`);

export function isLuaName(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name) && !isKeyword.test(name);
}

/** The Lua name of a variable. It ends in "_" where it would meet a keyword, a global we emit or a temporary. */
export function luaName(name: string): string {
  const ascii = name.replace(/\W/gu, (character) => `_u${character.codePointAt(0)?.toString(16)}_`);
  return isTaken.test(ascii) ? `${ascii}_` : ascii;
}

/** The name at a place in the series that starts with one of `initials`. */
export function shortName(place: number, initials: string): string {
  const rest = Math.floor(place / initials.length);
  // No keyword of Lua has a capital or a digit.
  return initials.charAt(place % initials.length) + (rest === 0 ? "" : (rest - 1).toString(36).toUpperCase());
}
