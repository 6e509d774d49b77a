import { byteLength } from "../../core/lua";
import { HAN_JUMPS, HAN_ORDER } from "./weights.generated";
import { numberReader, once } from "../tables";

const VISIT = 32;
const FIRST_SYMBOL = 39;

/**
 * The rank of the first ideograph in each run of neighbours. In the table, a symbol stands for a block and for how many
 * of its next ideographs follow, from 1 to 8. After "!" they start a jump away; after a space too, but the block then
 * goes on from where it was.
 */
const ranksOfRuns = once(() => {
  const ranks = new LuaTable<number, number | undefined>();
  const places = new LuaTable<number, number | undefined>();
  const readJump = numberReader(HAN_JUMPS);
  let rank = 0;
  let previous = FIRST_SYMBOL;
  for (const position of $range(1, byteLength(HAN_ORDER))) {
    const byte = string.byte(HAN_ORDER, position);
    if (byte >= FIRST_SYMBOL) {
      const block = (byte - FIRST_SYMBOL) >>> 3;
      const count = ((byte - FIRST_SYMBOL) & 7) + 1;
      const code = (places.get(block) ?? 0) + (previous < FIRST_SYMBOL ? readJump() : 0);
      ranks.set(code, rank);
      if (previous !== VISIT) places.set(block, code + count);
      rank += count;
    }
    previous = byte;
  }
  return ranks;
});

/** An ideograph's place, from 0, in the order of radicals and strokes. */
export function hanRank(code: number): number {
  const ranks = ranksOfRuns();
  let start = code;
  while (ranks.get(start) === undefined) start--;
  return ranks.get(start)! + code - start;
}
