import { stringSplit } from "../../../string/split";
import { escapeBytes, PATH_SET, QUERY_SET, SPECIAL_QUERY_SET } from "./percent";

/** A parsed URL, each part escaped. */
export interface UrlRecord {
  scheme: string;
  username: string;
  password: string;
  host?: string;
  port?: number;
  /** Each segment with a slash before it, unless the path is opaque, as in `mailto:a@b.c`. */
  path: string;
  isOpaque?: boolean;
  query?: string;
  fragment?: string;
}

/** The special schemes, with their default ports. */
export const SPECIAL_PORTS: Record<string, number | undefined> = {
  ftp: 21,
  file: -1,
  http: 80,
  https: 443,
  ws: 80,
  wss: 443,
};

export function isSpecialUrl(url: UrlRecord): boolean {
  return SPECIAL_PORTS[url.scheme] !== undefined;
}

export function setUrlPort(url: UrlRecord, port: number | undefined): void {
  url.port = port === SPECIAL_PORTS[url.scheme] ? undefined : port;
}

export function setUrlQuery(url: UrlRecord, query: string): void {
  url.query = escapeBytes(query, isSpecialUrl(url) ? SPECIAL_QUERY_SET : QUERY_SET);
}

/** Drops the last segment, unless it is a drive such as `C:`. */
export function shortenUrlPath(url: UrlRecord): void {
  if (url.scheme === "file" && string.find(url.path, "^/%a:$")[0] !== undefined) return;
  url.path = string.match(url.path, "^(.*)/")[0] ?? "";
}

/** Follows segments that are separated by slashes. */
export function extendUrlPath(url: UrlRecord, text: string): void {
  const segments = stringSplit(text, "/");
  for (const index of $range(0, segments.length - 1)) {
    let segment = segments[index];
    const [dots] = string.gsub(segment, "%%2[eE]", ".");
    if (dots === "..") shortenUrlPath(url);
    if (url.scheme === "file" && url.path === "") [segment] = string.gsub(segment, "^(%a)|$", "%1:");
    if (dots !== "." && dots !== "..") url.path += `/${escapeBytes(segment, PATH_SET)}`;
    else if (index === segments.length - 1) url.path += "/";
  }
}

export function urlHostAndPort({ host = "", port }: UrlRecord): string {
  return port === undefined ? host : `${host}:${tostring(port)}`;
}

export function urlText(url: UrlRecord): string {
  const { username, password, path, query, fragment } = url;
  const credentials = password === "" ? username : `${username}:${password}`;
  let text = `${url.scheme}:`;
  if (url.host !== undefined) text += `//${credentials}${credentials === "" ? "" : "@"}${urlHostAndPort(url)}`;
  else if (string.sub(path, 1, 2) === "//") text += "/.";
  return text + path + (query === undefined ? "" : `?${query}`) + (fragment === undefined ? "" : `#${fragment}`);
}
