import { byteLength } from "../../../core/lua";
import { stringTrim as trimText } from "../../../string/trim";
import { toText } from "../../values/convert";
import { fromUtf8, isUtf8, toUtf8, unfinishedBytes } from "../../values/encoding";
import { describe, throwRangeError, throwTypeError } from "../../values/errors";
import { isObject, toBoolean, type JsObject, type Value } from "../../values/types";
import { codeUnitAt, unitAt, unitCount } from "../../values/units";
import { bytesOfBinary } from "../binary/buffer";
import { createWithSlot, requireSlot } from "../common/receivers";

/** Gives the text, whether the bytes were valid, and how many at the end wait for more if `isPartial`. */
type Decode = (bytes: string, isPartial: boolean) => LuaMultiReturn<[text: string, isValid: boolean, held: number]>;

interface Decoder {
  encoding: string;
  fatal: boolean;
  ignoreBOM: boolean;
  /** The start of a character that the latest chunk ended in. */
  held: string;
  hasStarted: boolean;
}

const decodeUtf8: Decode = (bytes, isPartial) => {
  const held = isPartial ? unfinishedBytes(bytes) : 0;
  const whole = string.sub(bytes, 1, -1 - held);
  return $multi(fromUtf8(whole), isUtf8(whole), held);
};

function decodeUtf16(format: string): Decode {
  return (bytes, isPartial) => {
    const units = string.gsub(string.sub(bytes, 1, byteLength(bytes) & ~1), "..", (pair) =>
      utf8.char(string.unpack(format, pair)[0] as number),
    )[0];
    const last = codeUnitAt(units, unitCount(units) - 1) ?? 0;
    const endsInHigh = last >= 0xd800 && last <= 0xdbff;
    const left = (byteLength(bytes) & 1) + (endsInHigh ? 2 : 0);
    const whole = endsInHigh ? string.sub(units, 1, -4) : units;
    const text = fromUtf8(toUtf8(whole)) + (left > 0 && !isPartial ? "\ufffd" : "");
    return $multi(text, text === whole, isPartial ? left : 0);
  };
}

/** What Windows-1252 has from 0x80 to 0x9F. */
const WINDOWS_CHARACTERS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

function windowsCharacter(byte: string): string {
  return unitAt(WINDOWS_CHARACTERS, string.byte(byte) - 0x80) ?? utf8.char(string.byte(byte));
}

const DECODERS: Record<string, Decode> = {
  "utf-8": decodeUtf8,
  "utf-16le": decodeUtf16("<I2"),
  "utf-16be": decodeUtf16(">I2"),
  "windows-1252": (bytes) => $multi(string.gsub(bytes, "[^\0-\x7f]", windowsCharacter)[0], true, 0),
};

const ENCODING_LABELS: Record<string, string | undefined> = {
  utf8: "utf-8",
  "unicode-1-1-utf-8": "utf-8",
  "utf-16": "utf-16le",
  ascii: "windows-1252",
  "us-ascii": "windows-1252",
  latin1: "windows-1252",
  "iso-8859-1": "windows-1252",
  cp1252: "windows-1252",
};

/** @js TextDecoder.prototype */
export const decoderPrototype: JsObject = {};
/** @js TextDecoder.prototype[Symbol.toStringTag] */
export const decoderTag = "TextDecoder";

function hasOption(options: Value, name: string): boolean {
  return isObject(options) && toBoolean(options[name]);
}

/** @js new TextDecoder */
export function newTextDecoder(newTarget: Value, label: Value, options: Value): Value {
  const name = string.lower(trimText(toText(label ?? "utf-8")));
  const encoding = ENCODING_LABELS[name] ?? name;
  if (DECODERS[encoding] === undefined) throwRangeError(`The "${describe(label)}" encoding is not supported`);
  const fatal = hasOption(options, "fatal");
  const decoder: Decoder = { encoding, fatal, ignoreBOM: hasOption(options, "ignoreBOM"), held: "", hasStarted: false };
  return createWithSlot(newTarget, decoderPrototype, "#decoder", decoder);
}

function decoderOf(self: Value): Decoder {
  return requireSlot(self, "#decoder", "of TextDecoder.prototype");
}

/** @js get TextDecoder.prototype.encoding */
export function decoderEncoding(self: Value): Value {
  return decoderOf(self).encoding;
}

/** @js get TextDecoder.prototype.fatal */
export function decoderFatal(self: Value): Value {
  return decoderOf(self).fatal;
}

/** @js get TextDecoder.prototype.ignoreBOM */
export function decoderIgnoresMark(self: Value): Value {
  return decoderOf(self).ignoreBOM;
}

/** @js TextDecoder.prototype.decode */
export function decoderDecode(self: Value, input: Value, options: Value): Value {
  const decoder = decoderOf(self);
  const added = input === undefined ? "" : bytesOfBinary(input);
  if (added === undefined) throwTypeError('The "input" argument must be an ArrayBuffer or an ArrayBufferView.');
  const bytes = decoder.held + added;
  const isPartial = hasOption(options, "stream");
  const [text, isValid, held] = DECODERS[decoder.encoding](bytes, isPartial);
  const dropsMark = !decoder.ignoreBOM && !decoder.hasStarted && string.sub(text, 1, 3) === "\ufeff";
  decoder.held = string.sub(bytes, byteLength(bytes) - held + 1);
  decoder.hasStarted = isPartial && (decoder.hasStarted || text !== "");
  if (decoder.fatal && !isValid) throwTypeError(`The encoded data was not valid for encoding ${decoder.encoding}`);
  return dropsMark ? string.sub(text, 4) : text;
}
