import { once } from "../string/tables";

const seededRandom = once(() => {
  // Lua 5.4 seeds itself; 5.3 would give every run the same numbers.
  if ((_VERSION as string) === "Lua 5.3") {
    const [address] = string.match(tostring({}), "%x+$");
    math.randomseed((os.time() + math.floor(os.clock() * 1000000) + tonumber(address, 16)!) % 0x7fffffff);
  }
  return math.random;
});

/** @builtin Math.random */
export function mathRandom(): number {
  return seededRandom()();
}
