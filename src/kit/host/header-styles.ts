import { readUnconfined } from "../files/bytes";
import { decodeText } from "../files/decode";
import { isFile } from "../files/exists";
import { absolutePath, displayPath, isInside, relativePath } from "../files/paths";
import { escapeUrlPath } from "../text/url";
import { isFormat } from "./format";
import { isPandocAtLeast } from "./host";
import { warn } from "./log";

const MEDIA_TYPES: Record<string, string | undefined> = {
  css: "text/css",
  eot: "application/vnd.ms-fontobject",
  jpg: "image/jpeg",
  otf: "font/otf",
  svg: "image/svg+xml",
  ttf: "font/ttf",
  woff: "font/woff",
  woff2: "font/woff2",
};
const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** A stylesheet's text for a page's head, where its relative addresses would no longer find their files. */
export function movedStylesheet(file: string, importers: string[] = []): string {
  // A font's file is often named several times.
  const addresses: Record<string, string | undefined> = {};
  const move = (written: string): string | undefined => {
    const [quote, address] = string.match(written, "^%s*([\"']?)(.-)%1%s*$");
    const [path, fragment] = string.match(address, "^([^?#]*)[^#]*(.*)$");
    if (path === "" || string.find(path, "^%a[%w+.-]*:")[0] !== undefined || path.startsWith("/")) return undefined;
    const [plain] = string.gsub(path, "%%(%x%x)", (digits: string) => string.char(tonumber(digits, 16)!));
    const target = absolutePath(plain, pandoc.path.directory(file));
    if (!isFile(target))
      return void warn(`${displayPath(file)} refers to ${quote}${address}${quote}, which is not there.`);
    addresses[target] ??= addressOf(target, [...importers, file]);
    return `url("${addresses[target]}${fragment}")`;
  };
  const [bare] = string.gsub(decodeText(readUnconfined(file), displayPath(file)), "/%*[^!].-%*/", "");
  const [uniform] = string.gsub(bare, "@import%s*(([\"'])[^\"']*%2)", "@import url(%1)");
  return string.gsub(uniform, "%f[%w]url(%b())", (group: string) => move(string.sub(group, 2, -2)) as string)[0];
}

function addressOf(target: string, importers: string[]): string {
  if (importers.includes(target)) return "data:,";
  const [ending] = string.match(string.lower(target), "[^.]*$");
  if (ending !== "css" && importers.length === 1 && canLink(target)) return escapeUrlPath(relativePath(target));
  const bytes = ending === "css" ? movedStylesheet(target, importers) : readUnconfined(target);
  return `data:${MEDIA_TYPES[ending] ?? `image/${ending}`};base64,${base64(bytes)}`;
}

/** A browser looks for a file from the page, and --embed-resources from the working folder. A link must suit both. */
function canLink(target: string): boolean {
  const pageFolder = pandoc.path.directory(PANDOC_STATE.output_file ?? "-");
  const isFound = relativePath(pageFolder) === "." && PANDOC_STATE.resource_path.includes(".");
  // An old pandoc does not embed what a style element refers to.
  return isFound && isPandocAtLeast("3.1.12") && isFormat("html:js") && isInside(target, ".");
}

function base64(bytes: string): string {
  const digit = (bits: number): string => string.sub(BASE64, (bits & 63) + 1, (bits & 63) + 1);
  return string.gsub(bytes, "..?.?", (group: string) => {
    const [first, second = 0, third = 0] = string.byte(group, 1, 3);
    const bits = (first << 16) | (second << 8) | third;
    const digits = digit(bits >> 18) + digit(bits >> 12) + digit(bits >> 6) + digit(bits);
    return string.sub(digits, 1, string.len(group) + 1) + string.rep("=", 3 - string.len(group));
  })[0];
}
