import { stringSplit } from "../../../string/split";

function addressNumber(part: string): number | undefined {
  const [hexadecimal] = string.match(part, "^0x0*(%x*)$");
  if (hexadecimal !== undefined) return string.len(hexadecimal) > 8 ? Infinity : tonumber(`0${hexadecimal}`, 16);
  const [zeros, digits] = string.match(part, "^(0*)(%d*)$");
  if (part === "" || digits === undefined) return undefined;
  return string.len(digits) > 12 ? Infinity : tonumber(`0${digits}`, zeros === "" ? 10 : 8);
}

function addressParts(host: string): string[] {
  return stringSplit(string.gsub(host, "%.$", "")[0], ".");
}

/** Such a host must be an IPv4 address. */
export function endsInNumber(host: string): boolean {
  const parts = addressParts(host);
  const last = parts[parts.length - 1];
  return string.find(last, "^%d+$")[0] !== undefined || addressNumber(last) !== undefined;
}

/** The last of up to four numbers fills the bytes that are left, so `127.1` is `127.0.0.1`. */
export function normalIpv4(host: string): string | undefined {
  const parts = addressParts(host);
  if (parts.length > 4) return undefined;
  let address = 0;
  for (const index of $range(0, parts.length - 1)) {
    const bits = index < parts.length - 1 ? 8 : 32 - 8 * index;
    const value = addressNumber(parts[index]);
    if (value === undefined || value >= 1 << bits) return undefined;
    address = (address << bits) | value;
  }
  return table.concat([address >>> 24, (address >>> 16) & 255, (address >>> 8) & 255, address & 255], ".");
}

function ipv6Groups(text: string): string[] | undefined {
  const groups = text === "" ? [] : stringSplit(text, ":");
  for (const index of $range(0, groups.length - 1)) {
    if (string.find(groups[index], "^%x%x?%x?%x?$")[0] === undefined) return undefined;
    groups[index] = string.format("%x", tonumber(groups[index], 16));
  }
  return groups;
}

function withoutDottedEnd(text: string): string {
  return string.gsub(text, ":(%d+%.%d+%.%d+%.%d+)$", (dotted) => {
    if (normalIpv4(dotted) !== dotted) return "?";
    const [a, b, c, d] = string.match(dotted, "(%d+).(%d+).(%d+).(%d+)");
    return string.format(":%02x%02x:%02x%02x", tonumber(a), tonumber(b), tonumber(c), tonumber(d));
  })[0];
}

/** What stands between the brackets, with the longest run of zeros left out. */
export function normalIpv6(written: string): string | undefined {
  const text = withoutDottedEnd(written);
  const [before, after] = string.match(text, "^(.-)::(.*)$");
  const groups = ipv6Groups(before ?? text);
  const last = ipv6Groups(after ?? "");
  if (groups === undefined || last === undefined) return undefined;
  const missing = 8 - groups.length - last.length;
  if (before === undefined ? missing !== 0 : missing < 1) return undefined;
  for (const _ of $range(1, missing)) groups[groups.length] = "0";
  const full = `:${table.concat(table.move(last, 1, last.length, groups.length + 1, groups), ":")}:`;
  for (const count of $range(8, 2, -1)) {
    const [start, stop] = string.find(full, `:${string.rep("0:", count)}`, 1, true);
    if (start !== undefined) return `${string.sub(full, 2, start - 1)}::${string.sub(full, stop! + 1, -2)}`;
  }
  return string.sub(full, 2, -2);
}
