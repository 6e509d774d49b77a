import { spellNumber } from "./runs.js";

/** Where the blocks of ideographs begin. Each is nearly in radical-stroke order, so the whole order interleaves them. */
const BLOCKS = [0x3400, 0x4e00, 0x20000, 0x2a700, 0x2b740, 0x2b820, 0x2ceb0, 0x2ebf0, 0x30000, 0x31350, 0x323b0];
const LONGEST_RUN = 8;
const FIRST_SYMBOL = 39;
/** A symbol that follows one of these is out of line: its block goes on from there, or from where it was. */
const MOVE = "!";
const VISIT = " ";
const NEAR = 28;

function runsOf(codes) {
  const runs = [];
  for (const code of codes) {
    const run = runs.at(-1);
    if (run !== undefined && code === run.code + run.count && run.count < LONGEST_RUN) run.count++;
    else runs.push({ code, count: 1, block: BLOCKS.findLastIndex((start) => start <= code) });
  }
  return runs;
}

/** Packs code points, given in sort order, in the format that src/runtime/string/han-order.ts reads. */
export function encodeHanOrder(codes) {
  const runs = runsOf(codes);
  const upcoming = BLOCKS.map((_, block) => runs.filter((run) => run.block === block).reverse());
  const places = BLOCKS.map(() => 0);
  let symbols = "";
  let jumps = "";
  for (const { code, count, block } of runs) {
    upcoming[block].pop();
    const jump = code - places[block];
    const resumesAt = (place) => upcoming[block].slice(-6).some((run) => run.code >= place && run.code < place + NEAR);
    const isVisit = jump !== 0 && Math.abs(jump) > NEAR && resumesAt(places[block]);
    if (jump !== 0) {
      symbols += isVisit ? VISIT : MOVE;
      jumps += spellNumber(jump);
    }
    symbols += String.fromCharCode(FIRST_SYMBOL + block * LONGEST_RUN + count - 1);
    if (!isVisit) places[block] = code + count;
  }
  return { HAN_ORDER: symbols, HAN_JUMPS: jumps };
}
