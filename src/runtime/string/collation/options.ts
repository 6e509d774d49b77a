import { toText } from "../../core/convert";
import { codePointOf } from "../code-points";
import { CHARACTER } from "../layouts";
import type { Locale } from "../locale";

// What `localeCompare` refuses: a value that is no option, and rules other than Unicode's default order.

/** The languages whose dictionaries follow Unicode's default order. */
const DEFAULT_ORDER_LANGUAGES = " und en de fr it nl pt ca ga id ms sw ";

const CHOICES: Record<string, Record<string, true | undefined>> = {
  usage: { sort: true, search: true },
  localeMatcher: { lookup: true, "best fit": true },
  caseFirst: { upper: true, lower: true, false: true },
  sensitivity: { base: true, accent: true, case: true, variant: true },
};

/** The first and last code of each block that has rules for searching: Arabic, Thai, Hangul, `≠` and a few more. */
const SEARCH_BLOCKS = [
  0x338, 0x338, 0x5f3, 0x6ff, 0xe00, 0xeff, 0x1100, 0x11ff, 0x1980, 0x19df, 0x2260, 0x2260, 0x3130, 0x318f, 0x3200,
  0x327f, 0xaa80, 0xaadf, 0xac00, 0xd7ff, 0xfb50, 0xfdff, 0xfe70, 0xfefc, 0xffa0, 0xffdf, 0x1ee00, 0x1eeff,
];

/** The characters that a language adds to those. */
const SEARCH_LETTERS: Record<string, string | undefined> = { de: "äöüÄÖÜǞǟȪȫǕǖǗǘǙǚǛǜ\u0308\u0344", ca: "·\u0387Ŀŀ" };

function missingRules(subject: string, part: string): RangeError {
  return new RangeError(`localeCompare does not have the rules of the ${subject}. Leave the ${part} out.`);
}

export function checkLocale({ tag, language, script, region, hasSettings }: Locale): void {
  const [listed] = string.find(DEFAULT_ORDER_LANGUAGES, ` ${language} `, 1, true);
  const isCanadianFrench = language === "fr" && script === undefined && (region === "ca" || region === "124");
  if (listed === undefined || hasSettings === true || isCanadianFrench) throw missingRules(`locale "${tag}"`, "locale");
}

/** The value of an option that is one of a few words. */
export function choiceOf(name: string, value: unknown): string {
  const choice = toText(value);
  if (CHOICES[name][choice] === true) return choice;
  throw new RangeError(`Value ${choice} out of range for String.prototype.localeCompare options property ${name}`);
}

/** Node ignores a collation that the language does not have. These three are all that the listed languages have. */
export function checkCollation(collation: string, { language }: Locale): void {
  for (const [part] of string.gmatch(`${collation}-`, "(.-)%-")) {
    if (string.len(part) > 8 || string.find(part, "^%w%w%w+$")[0] === undefined) {
      throw new RangeError(`Invalid collation : ${collation}`);
    }
  }
  const name = string.lower(collation);
  if (name === "emoji" || name === "eor" || (name === "phonebk" && language === "de")) {
    throw missingRules(`collation "${collation}"`, "option");
  }
}

/** Searching compares as sorting does, but for some characters. */
export function checkSearchable(text: string, { language }: Locale): void {
  for (const [character] of string.gmatch(text, CHARACTER)) {
    const code = codePointOf(character);
    let hasRules = string.find(SEARCH_LETTERS[language] ?? "", character, 1, true)[0] !== undefined;
    for (let index = 0; SEARCH_BLOCKS[index] !== undefined && SEARCH_BLOCKS[index] <= code; index += 2) {
      if (code <= SEARCH_BLOCKS[index + 1]) hasRules = true;
    }
    if (hasRules) throw missingRules(`usage "search" for "${character}"`, "option");
  }
}
