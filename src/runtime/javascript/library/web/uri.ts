import {
  legacyEscape,
  legacyUnescape,
  uriDecode,
  uriDecodeComponent,
  uriEncode,
  uriEncodeComponent,
} from "../../../string/uri";
import { toText } from "../../values/convert";
import { hasSurrogates, joinPairs, splitPairs } from "../../values/encoding";
import { throwError } from "../../values/errors";
import { uriErrorPrototype } from "../../values/prototypes";
import type { Value } from "../../values/types";

function wellFormedText(value: Value): string {
  const text = joinPairs(toText(value));
  return hasSurrogates(text) ? throwError(uriErrorPrototype, "URI malformed") : text;
}

/** @js encodeURIComponent/1 */
export function globalEncodeUriComponent(_self: Value, value: Value): Value {
  return uriEncodeComponent(wellFormedText(value));
}

/** @js encodeURI/1 */
export function globalEncodeUri(_self: Value, value: Value): Value {
  return uriEncode(wellFormedText(value));
}

/** @js decodeURIComponent/1 */
export function globalDecodeUriComponent(_self: Value, value: Value): Value {
  return splitPairs(uriDecodeComponent(toText(value)));
}

/** @js decodeURI/1 */
export function globalDecodeUri(_self: Value, value: Value): Value {
  return splitPairs(uriDecode(toText(value)));
}

/** @js escape/1 */
export function globalEscape(_self: Value, value: Value): Value {
  return legacyEscape(joinPairs(toText(value)));
}

/** @js unescape/1 */
export function globalUnescape(_self: Value, value: Value): Value {
  return splitPairs(legacyUnescape(joinPairs(toText(value))));
}
