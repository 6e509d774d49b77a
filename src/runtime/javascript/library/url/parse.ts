import { normalHost } from "./host";
import { CONTROL_SET, escapeBytes, FRAGMENT_SET, USERINFO_SET } from "./percent";
import { extendUrlPath, isSpecialUrl, setUrlPort, setUrlQuery, shortenUrlPath, type UrlRecord } from "./record";

/** The text before the first `mark`, and what follows it if it is there. */
function cutAtMark(text: string, mark: string): LuaMultiReturn<[string, string | undefined]> {
  const [at] = string.find(text, mark, 1, true);
  if (at === undefined) return $multi(text, undefined);
  return $multi(string.sub(text, 1, at - 1), string.sub(text, at + 1));
}

export function withoutLineBreaks(text: string): string {
  return string.gsub(text, "[\t\n\r]", "")[0];
}

export function splitHostAndPort(text: string): LuaMultiReturn<[host: string, port: string | undefined]> {
  const [bracketed, port] = string.match(text, "^(%b[]):(.*)$");
  if (bracketed !== undefined) return $multi(bracketed, port);
  if (string.sub(text, 1, 1) === "[") return $multi(text, undefined);
  return cutAtMark(text, ":");
}

/** Tells whether the host is valid. */
export function setUrlHost(url: UrlRecord, text: string): boolean {
  const isFile = url.scheme === "file";
  const host = isFile && text === "" ? "" : normalHost(text, isSpecialUrl(url));
  if (host !== undefined) url.host = isFile && host === "localhost" ? "" : host;
  return host !== undefined;
}

function readAuthority(url: UrlRecord, authority: string): boolean {
  if (url.scheme === "file") return setUrlHost(url, authority);
  const [credentials, place] = string.match(authority, "^(.*)@(.*)$");
  const [username, password = ""] = cutAtMark(credentials ?? "", ":");
  url.username = escapeBytes(username, USERINFO_SET);
  url.password = escapeBytes(password, USERINFO_SET);
  const [host, digits = ""] = splitHostAndPort(place ?? authority);
  const port = tonumber(digits);
  if (string.find(digits, "%D")[0] !== undefined || (port ?? 0) > 0xffff) return false;
  setUrlPort(url, port);
  return (host !== "" || authority === "") && setUrlHost(url, host);
}

function startsWithDrive(path: string): boolean {
  return string.find(`${path}/`, "^%a[:|]/")[0] !== undefined;
}

function readRelative(url: UrlRecord, text: string, base: UrlRecord): void {
  url.username = base.username;
  url.password = base.password;
  url.host = base.host;
  url.port = base.port;
  const isFile = url.scheme === "file";
  if (string.sub(text, 1, 1) === "/") {
    const rest = string.sub(text, 2);
    if (isFile && !startsWithDrive(rest)) url.path = string.match(`${base.path}/`, "^(/%a:)/")[0] ?? "";
    return extendUrlPath(url, rest);
  }
  if (!isFile || !startsWithDrive(text)) url.path = base.path;
  if (text === "") {
    url.query = base.query;
  } else {
    shortenUrlPath(url);
    extendUrlPath(url, text);
  }
}

/** Reads what lies between the scheme and the query, and tells whether it is valid. */
function readPlace(url: UrlRecord, written: string, base: UrlRecord | undefined): boolean {
  const isSpecial = isSpecialUrl(url);
  const isFile = url.scheme === "file";
  const text = isSpecial ? string.gsub(written, "\\", "/")[0] : written;
  const hasSlashes = string.sub(text, 1, 2) === "//";
  if (base !== undefined && !hasSlashes) {
    readRelative(url, text, base);
    return true;
  }
  let path = text;
  if (isFile) url.host = "";
  if (hasSlashes || (isSpecial && !isFile)) {
    const [authority, rest] = string.match(text, isSpecial && !isFile ? "^/*([^/]*)(.*)$" : "^//([^/]*)(.*)$");
    const isDrive = isFile && startsWithDrive(authority);
    if (!isDrive && !readAuthority(url, authority)) return false;
    path = isDrive ? authority + rest : rest;
  } else if (!isSpecial && string.sub(text, 1, 1) !== "/") {
    url.isOpaque = true;
    url.path = escapeBytes(text, CONTROL_SET);
    return true;
  }
  if (isSpecial || path !== "") extendUrlPath(url, string.gsub(path, "^/", "")[0]);
  return true;
}

/** Reads UTF-8 by the rules of the URL Standard. Gives undefined if it is no valid URL. */
export function parseUrl(input: string, base?: UrlRecord): UrlRecord | undefined {
  const trimmed = string.match(input, "^[\0- ]*(.*[^\0- ])")[0] ?? "";
  const [located, fragment] = cutAtMark(withoutLineBreaks(trimmed), "#");
  const [head, query] = cutAtMark(located, "?");
  const [written, place] = string.match(head, "^(%a[%w+.-]*):(.*)$");
  const scheme = written === undefined ? base?.scheme : string.lower(written);
  if (scheme === undefined) return undefined;
  const url: UrlRecord = { scheme, username: "", password: "", path: "" };
  const isRelative = written === undefined || (scheme === base?.scheme && isSpecialUrl(url));
  if (isRelative && base!.isOpaque === true) {
    if (located !== "" || fragment === undefined) return undefined;
    url.isOpaque = true;
  }
  if (!readPlace(url, place ?? head, isRelative ? base : undefined)) return undefined;
  if (query !== undefined) setUrlQuery(url, query);
  if (fragment !== undefined) url.fragment = escapeBytes(fragment, FRAGMENT_SET);
  return url;
}
