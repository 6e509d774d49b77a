import { describeLibrary } from "./library-cases.js";

describeLibrary("numbers, dates and binary data in package code", {
  "converts and writes numbers": String.raw`
    [Number(), Number(" 0x1f "), Number("1e"), Number([5]), Number(null), Number(2n ** 70n + 1n), parseInt("12px"), parseInt("ff", 16),
      parseInt("1", 37), parseFloat("-.5e1x"), Number.parseInt === parseInt]
    [(255).toString(16), (6 / 2).toString(2), (-0.5).toString(16), (2 ** 53).toString(), (1.005).toFixed(2), (4 / 2).toFixed(),
      (1234.5).toPrecision(2), (0.00012).toExponential(1), (6 / 3).toPrecision(3)]
    (1).toFixed(101)
    [1234567.8915, -0.0004, 999.9996, -123456, NaN, 0].map((value) => value.toLocaleString())
    [Number.isInteger(4 / 2), Number.isSafeInteger(2 ** 53), Number.isNaN("a"), isNaN("a"), isFinite("1"), Number.isFinite("1"),
      Number.MAX_SAFE_INTEGER, Number.EPSILON, Number.MIN_VALUE]
  `,
  "computes as Node does": String.raw`
    [Math.max(), Math.max(1, "3", 2), Math.min(0, -0), Math.max(1, undefined), Math.round(-0.5), Math.round(2.5), Math.floor(-0.1), Math.ceil(-0.1),
      Math.trunc("1.9"), Math.abs(-2), Math.sign(-3), Math.floor(1e300)]
    [Math.pow(10, -5), Math.pow(2, 64), Math.sqrt(2), Math.hypot(3, 4), Math.log10(1000), Math.sin(1), Math.atan2(1, -1), Math.exp(1),
      Math.imul(2 ** 31, 3), Math.clz32(1), Math.fround(0.1), Math.PI, Math.random() < 1]
  `,
  "computes with BigInts": String.raw`
    const all = [0n, 1n, -7n, 2n ** 28n, 1n - 2n ** 56n, 3n ** 70n, -(10n ** 30n)];
      return all.map((a) => all.map((b) => [a + b, a - b, a * b, b && a / b, b && a % b, a & b, a | b, a ^ b, a < b].join()));
    [1n << 100n, -5n >> 1n, -1n >> 200n, 5n << -1n, ~5n, (-2n) ** 3n, 0n ** 0n, BigInt.asIntN(8, 255n), BigInt.asUintN(64, -1n),
      (255n).toString(16), (-(10n ** 6n)).toLocaleString()]
    [BigInt("0x10"), BigInt(" -12 "), BigInt(""), BigInt(1e21), BigInt(true), 1n == 1, 1n == "1", 2n > 1.5, 1.5 < 1n, 1n < NaN, !0n, 2n + "a",
      new Set([2n, 1n + 1n]).size, typeof 1n]
    [() => 1n + 1, () => 1n / 0n, () => BigInt(1.5), () => BigInt("1.5"), () => 1n >>> 0n,
      () => 2n ** -1n].map((run) => { try { run(); } catch (error) { return error; } })
  `,
  "has dates": String.raw`
    const d = new Date(2024, 1, 29, 23, 59); return ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds", "Milliseconds"].map((unit) => d["get" + unit]());
    const d = new Date("2024-01-31T10:00:00.5Z"); return [d.setUTCMonth(1), d.setUTCHours(25, "1"), d.toISOString(), d.toUTCString(), d.getUTCDay(),
      d.setUTCDate(), d.toJSON(), String(d), d.setUTCFullYear(2000)];
    [Date.UTC(99), Date.UTC(), Date.parse("March 5, 2024 UTC"), new Date(null), new Date(new Date(5)), new Date(9e15), new Date(7) - 2,
      typeof (new Date(0) + 1), typeof Date(), Date.now() > 1e12]
    const d = new Date(2024, 0, 5, 0, 7); return [d.toDateString(), d.toLocaleDateString(), d.toLocaleTimeString("en-US"), d.toLocaleString()];
    new Date(NaN).toISOString()
  `,
  "stores elements by their type": String.raw`
    [Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array, Float32Array,
      Float64Array].map((Type) => new Type([-1, 2.5, 300, 2 ** 31, NaN, "7", 0.1]))
    const a = new Uint8Array(2); a[0] = 257; a[5] = 1; a["1"]++; a.x = 1;
      return [a, a[5], a[-1], 1 in a, 2 in a, Object.keys(a), a.length, a.byteLength, Uint32Array.BYTES_PER_ELEMENT, ArrayBuffer.isView(a)];
    [new BigInt64Array([-1n, 2n ** 63n]), new BigUint64Array([-1n]), Uint8Array.from("12", (c) => c * 2), Int8Array.of(1, 2)]
    const words = new Uint32Array([0x01020304, 5]), bytes = new Uint8Array(words.buffer, 1, 4); bytes[0] = 255; words[1]++;
      return [words, bytes, bytes.byteOffset, new Uint8Array(words.buffer.slice(-4))];
    new Uint16Array(new ArrayBuffer(3))
    const a = new Int16Array([3, 10, -2, 1]), part = a.subarray(1, 3); part.fill(7, 1); a.set([9], 3);
      return [a, a.slice(-2), a.map((x) => x * 1e4), a.filter((x) => x > 7), a.toSorted(), a.join("-"), a.indexOf(7)];
    new Uint8Array(1).set([1, 2])
    const v = new DataView(new ArrayBuffer(10), 1); v.setFloat32(0, 1.5); v.setInt16(4, -2, true);
      return [v.getUint32(0), v.getUint16(4), v.getInt8(4), v.getBigUint64(0, true), v.byteLength];
    new DataView(new ArrayBuffer(1)).getInt16(0)
  `,
});
