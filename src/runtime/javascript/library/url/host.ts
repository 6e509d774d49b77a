import { stringToLowerCase } from "../../../string/case";
import { stringNormalize } from "../../../string/normalize";
import { isUtf8 } from "../../values/encoding";
import { endsInNumber, normalIpv4, normalIpv6 } from "./addresses";
import { CONTROL_SET, escapeBytes, unescapeBytes } from "./percent";
import { asciiLabel } from "./punycode";

/** Lower case and NFKC come near to the mapping of IDNA, whose own table is far larger. */
function asciiDomain(domain: string): string {
  let mapped = stringToLowerCase(stringNormalize(domain, "NFKC"));
  for (const ignored of ["\u00ad", "\u200b", "\ufe0f", "\ufeff"]) [mapped] = string.gsub(mapped, ignored, "");
  return string.gsub(string.gsub(mapped, "\u3002", ".")[0], "[^.]+", asciiLabel)[0];
}

/** The host as a URL writes it, or undefined if it is invalid. */
export function normalHost(text: string, isSpecial: boolean): string | undefined {
  if (string.sub(text, 1, 1) === "[") {
    const address = string.sub(text, -1) === "]" ? normalIpv6(string.sub(text, 2, -2)) : undefined;
    return address === undefined ? undefined : `[${address}]`;
  }
  if (!isSpecial) {
    return string.find(text, "[]\0\t\n\r #/:<>?@[\\^|]")[0] === undefined ? escapeBytes(text, CONTROL_SET) : undefined;
  }
  const decoded = unescapeBytes(text);
  if (!isUtf8(decoded) || string.find(decoded, "\ufffd")[0] !== undefined) return undefined;
  const domain = asciiDomain(decoded);
  if (domain === "" || string.find(domain, "[]\0- #%%/:<>?@[\\^|\x7f]")[0] !== undefined) return undefined;
  return endsInNumber(domain) ? normalIpv4(domain) : domain;
}
