import { toText } from "../../values/convert";
import { toUtf8 } from "../../values/encoding";
import type { Value } from "../../values/types";
import { rereadQuery, urlOf } from "./object";
import { parseUrl, setUrlHost, splitHostAndPort, withoutLineBreaks } from "./parse";
import { escapeBytes, FRAGMENT_SET, USERINFO_SET } from "./percent";
import { extendUrlPath, isSpecialUrl, setUrlPort, setUrlQuery, SPECIAL_PORTS, urlHostAndPort } from "./record";
import type { UrlRecord } from "./record";

// The properties of a URL. A value that is not valid for one is ignored.

function takesCredentials({ host = "", scheme }: UrlRecord): boolean {
  return host !== "" && scheme !== "file";
}

function hasCredentialsOrPort(url: UrlRecord): boolean {
  return url.username !== "" || url.password !== "" || url.port !== undefined;
}

function partText(value: Value): string {
  return withoutLineBreaks(toUtf8(toText(value)));
}

function originOf(url: UrlRecord): string {
  const inner = url.scheme === "blob" ? parseUrl(url.path) : undefined;
  if (inner?.scheme === "http" || inner?.scheme === "https") return originOf(inner);
  return isSpecialUrl(url) && url.scheme !== "file" ? `${url.scheme}://${urlHostAndPort(url)}` : "null";
}

/** @js get URL.prototype.origin */
export function urlOrigin(self: Value): Value {
  return originOf(urlOf(self));
}

/** @js get URL.prototype.protocol */
export function urlProtocol(self: Value): Value {
  return `${urlOf(self).scheme}:`;
}

/** @js set URL.prototype.protocol */
export function writeProtocol(self: Value, value: Value): void {
  const url = urlOf(self);
  const [scheme] = string.match(`${string.lower(partText(value))}:`, "^(%a[%w+.-]*):");
  if (scheme === undefined || (SPECIAL_PORTS[scheme] !== undefined) !== isSpecialUrl(url)) return;
  if ((scheme === "file" && hasCredentialsOrPort(url)) || (url.scheme === "file" && url.host === "")) return;
  url.scheme = scheme;
  setUrlPort(url, url.port);
}

/** @js get URL.prototype.username */
export function urlUsername(self: Value): Value {
  return urlOf(self).username;
}

/** @js set URL.prototype.username */
export function writeUsername(self: Value, value: Value): void {
  if (takesCredentials(urlOf(self))) urlOf(self).username = escapeBytes(toUtf8(toText(value)), USERINFO_SET);
}

/** @js get URL.prototype.password */
export function urlPassword(self: Value): Value {
  return urlOf(self).password;
}

/** @js set URL.prototype.password */
export function writePassword(self: Value, value: Value): void {
  if (takesCredentials(urlOf(self))) urlOf(self).password = escapeBytes(toUtf8(toText(value)), USERINFO_SET);
}

/** @js get URL.prototype.port */
export function urlPort(self: Value): Value {
  return tostring(urlOf(self).port ?? "");
}

/** @js set URL.prototype.port */
export function writePort(self: Value, value: Value): void {
  const url = urlOf(self);
  const port = tonumber(string.match(partText(value), "^%d*")[0]);
  if (takesCredentials(url) && (value === "" || (port ?? Infinity) <= 0xffff)) setUrlPort(url, port);
}

function changeHost(self: Value, value: Value, takesPort: boolean): void {
  const url = urlOf(self);
  const [text] = string.match(partText(value), isSpecialUrl(url) ? "^[^/?#\\]*" : "^[^/?#]*");
  const [host, port] = splitHostAndPort(text);
  if (url.isOpaque === true || (port !== undefined && (!takesPort || url.scheme === "file"))) return;
  if (host === "" && (port !== undefined || hasCredentialsOrPort(url))) return;
  if (setUrlHost(url, host) && port !== undefined && port !== "") writePort(self, port);
}

/** @js get URL.prototype.host */
export function urlHost(self: Value): Value {
  return urlHostAndPort(urlOf(self));
}

/** @js set URL.prototype.host */
export function writeHost(self: Value, value: Value): void {
  changeHost(self, value, true);
}

/** @js get URL.prototype.hostname */
export function urlHostname(self: Value): Value {
  return urlOf(self).host ?? "";
}

/** @js set URL.prototype.hostname */
export function writeHostname(self: Value, value: Value): void {
  changeHost(self, value, false);
}

/** @js get URL.prototype.pathname */
export function urlPathname(self: Value): Value {
  return urlOf(self).path;
}

/** @js set URL.prototype.pathname */
export function writePathname(self: Value, value: Value): void {
  const url = urlOf(self);
  if (url.isOpaque === true) return;
  const [path] = string.gsub(partText(value), "\\", isSpecialUrl(url) ? "/" : "\\");
  url.path = "";
  if (path !== "" || isSpecialUrl(url) || url.host === undefined) extendUrlPath(url, string.gsub(path, "^/", "")[0]);
}

/** @js get URL.prototype.search */
export function urlSearch(self: Value): Value {
  const { query = "" } = urlOf(self);
  return query === "" ? "" : `?${query}`;
}

/** @js set URL.prototype.search */
export function writeSearch(self: Value, value: Value): void {
  if (value === "") urlOf(self).query = undefined;
  else setUrlQuery(urlOf(self), string.gsub(partText(value), "^%?", "")[0]);
  rereadQuery(self);
}

/** @js get URL.prototype.hash */
export function urlHash(self: Value): Value {
  const { fragment = "" } = urlOf(self);
  return fragment === "" ? "" : `#${fragment}`;
}

/** @js set URL.prototype.hash */
export function writeHash(self: Value, value: Value): void {
  urlOf(self).fragment =
    value === "" ? undefined : escapeBytes(string.gsub(partText(value), "^#", "")[0], FRAGMENT_SET);
}
