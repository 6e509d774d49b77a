// Readers for the two kinds of trie in ICU's data files, on a little-endian machine.

/** Reads a serialized `UTrie2` of 32-bit values, and returns its lookup by code point. */
export function readCodePointTrie(bytes) {
  const headerSize = 16;
  const indexLength = bytes.readUInt16LE(6);
  const dataLength = bytes.readUInt16LE(8) << 2;
  const firstUniformCode = bytes.readUInt16LE(14) << 11;
  const supplementaryIndex = 2080;
  const index = (position) => bytes.readUInt16LE(headerSize + position * 2);
  const data = (position) => bytes.readUInt32LE(headerSize + indexLength * 2 + position * 4);
  return (code) => {
    if (code > 0xffff && code >= firstUniformCode) return data(dataLength - 4);
    const block = code <= 0xffff ? code >> 5 : index(supplementaryIndex + (code >> 11)) + ((code >> 5) & 63);
    return data((index(block) << 2) + (code & 31));
  };
}

/** Lists the `[text, value]` pairs of the serialized `UCharsTrie` that starts at the 16-bit unit `start`. */
export function readStringTrie(bytes, start) {
  const pairs = [];
  const unit = (position) => bytes.readUInt16LE(position * 2);
  const letter = (position) => String.fromCharCode(unit(position));

  /** A number takes one to three units, as the size of its lead tells. Returns it and the position after it. */
  function numberAt(position, lead, twoUnits, threeUnits) {
    if (lead < twoUnits) return [lead, position + 1];
    if (lead < threeUnits) return [(lead - twoUnits) * 0x10000 + unit(position + 1), position + 2];
    return [unit(position + 1) * 0x10000 + unit(position + 2), position + 3];
  }
  const valueAt = (position) => numberAt(position, unit(position) & 0x7fff, 0x4000, 0x7fff);
  const isFinal = (position) => unit(position) >= 0x8000;

  function readBranch(position, count, text) {
    if (count > 5) {
      const [jump, next] = numberAt(position + 1, unit(position + 1), 0xfc00, 0xffff);
      readBranch(next + jump, count >> 1, text);
      readBranch(next, count - (count >> 1), text);
    } else if (count === 1) {
      readNode(position + 1, text + letter(position));
    } else {
      const [value, next] = valueAt(position + 1);
      if (isFinal(position + 1)) pairs.push([text + letter(position), value]);
      else readNode(next + value, text + letter(position));
      readBranch(next, count - 1, text);
    }
  }

  function readNode(position, text) {
    if (isFinal(position)) {
      pairs.push([text, valueAt(position)[0]]);
      return;
    }
    const kind = unit(position) & 0x3f;
    const valueLead = unit(position) >> 6;
    let next = position + 1;
    if (valueLead > 0) {
      let value;
      [value, next] = numberAt(position, valueLead - 1, 0x100, 0x1fe);
      pairs.push([text, value]);
    }
    if (kind === 0) readBranch(next + 1, unit(next) + 1, text);
    else if (kind < 0x30) readBranch(next, kind + 1, text);
    else {
      const end = next + kind - 0x2f;
      readNode(end, text + bytes.toString("utf16le", next * 2, end * 2));
    }
  }

  readNode(start, "");
  return pairs;
}
