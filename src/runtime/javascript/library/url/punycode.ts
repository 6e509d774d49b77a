import { codePointsOf } from "../../../string/code-points";

declare const floorDivide: LuaFloorDivision<number, number, number>;

// The parameters of RFC 3492.
const BASE = 36;
const LEAST_THRESHOLD = 1;
const MOST_THRESHOLD = 26;
const SKEW = 38;
const FIRST_DAMPING = 700;
const FIRST_BIAS = 72;

function nextBias(distance: number, count: number, isFirst: boolean): number {
  let scaled = floorDivide(distance, isFirst ? FIRST_DAMPING : 2);
  scaled += floorDivide(scaled, count);
  let bias = 0;
  for (; 2 * scaled > (BASE - LEAST_THRESHOLD) * MOST_THRESHOLD; bias += BASE) {
    scaled = floorDivide(scaled, BASE - LEAST_THRESHOLD);
  }
  return bias + floorDivide(BASE * scaled, scaled + SKEW);
}

function digitOf(value: number): string {
  return string.char(value < 26 ? 0x61 + value : 0x16 + value);
}

function distanceText(distance: number, bias: number): string {
  let text = "";
  for (let place = BASE; ; place += BASE) {
    const threshold = math.min(math.max(place - bias, LEAST_THRESHOLD), MOST_THRESHOLD);
    if (distance < threshold) return text + digitOf(distance);
    text += digitOf(threshold + ((distance - threshold) % (BASE - threshold)));
    distance = floorDivide(distance - threshold, BASE - threshold);
  }
}

/** One label of a domain in ASCII: `xn--bcher-kva` for `bücher`. */
export function asciiLabel(label: string): string {
  const [plain] = string.gsub(label, "[^\0-\x7f]", "");
  if (plain === label) return label;
  const codes = codePointsOf(label);
  let text = plain === "" ? "xn--" : `xn--${plain}-`;
  let done = string.len(plain);
  let bias = FIRST_BIAS;
  let distance = 0;
  let least = 0x80;
  while (done < codes.length) {
    let next = Infinity;
    for (const code of codes) if (code >= least && code < next) next = code;
    distance += (next - least) * (done + 1);
    for (const code of codes) {
      if (code < next) distance++;
      if (code !== next) continue;
      text += distanceText(distance, bias);
      bias = nextBias(distance, done + 1, done === string.len(plain));
      distance = 0;
      done++;
    }
    distance++;
    least = next + 1;
  }
  return text;
}
