import { stringNormalize as normalFormOf } from "../../../string/normalize";
import { toText } from "../../values/convert";
import { joinPairs, splitPairs } from "../../values/encoding";
import type { Value } from "../../values/types";
import { thisText } from "./construct";

/** @js String.prototype.normalize */
export function stringNormalize(self: Value, form: Value): Value {
  const text = joinPairs(thisText(self));
  return splitPairs(normalFormOf(text, form === undefined ? "NFC" : toText(form)));
}
