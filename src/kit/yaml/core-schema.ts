const NULLS = ["", "~", "null", "Null", "NULL"];
const TRUES = ["true", "True", "TRUE"];
const FALSES = ["false", "False", "FALSE"];

/** What an unquoted text means in the core schema of YAML 1.2. */
export function resolvePlain(text: string): string | number | boolean | null {
  if (NULLS.includes(text)) return null;
  if (TRUES.includes(text)) return true;
  if (FALSES.includes(text)) return false;
  return matches(text, "^[-+.%d]") ? (numberIn(text) ?? text) : text;
}

function numberIn(text: string): number | undefined {
  if (matches(text, "^0o[0-7]+$") || matches(text, "^0x%x+$")) return Number(text);
  if ([".nan", ".NaN", ".NAN"].includes(text)) return NaN;
  const [sign, unsigned] = string.match(text, "^([-+]?)(.*)$");
  if ([".inf", ".Inf", ".INF"].includes(unsigned)) return sign === "-" ? -Infinity : Infinity;
  const [mantissa] = string.gsub(unsigned, "[eE][-+]?%d+$", "");
  return matches(mantissa, "^%d+$") || (matches(mantissa, "^%d*%.%d*$") && mantissa !== ".") ? Number(text) : undefined;
}

function matches(text: string, pattern: string): boolean {
  return string.find(text, pattern)[0] !== undefined;
}
