// Lua's wall clock counts whole seconds. The milliseconds within one come from two sources that never run ahead of the
// true time: the stamp of a new file, and the processor time that was used since the last reading.

/** A stamp costs about this many milliseconds, so a tight loop does without it. */
const STAMP_INTERVAL = 0.1;

const lastReading = { time: 0, processorTime: -Infinity };

function processorTime(): number {
  return os.clock() * 1000;
}

/** Not `with_temporary_directory`, whose failure ends pandoc even under `pcall`. */
function stampOfNewFile(): string {
  const path = os.tmpname();
  // Windows only chooses the name.
  io.open(path, "a")[0]!.close();
  const [modified] = pandoc.system.times(path);
  os.remove(path);
  return modified;
}

/** The milliseconds since the minute began, if this pandoc can tell a file's age and may make one. */
function stampWithinMinute(): number | undefined {
  if ((pandoc.system.times as unknown) === undefined) return undefined;
  const [isMade, stamp] = pcall(stampOfNewFile);
  const seconds = isMade ? tonumber(string.match(stamp, ":([%d.]+)Z$")[0] ?? "") : undefined;
  return seconds === undefined ? undefined : seconds * 1000;
}

/** @builtin Date.now */
export function dateNow(): number {
  const isStale = processorTime() - lastReading.processorTime >= STAMP_INTERVAL;
  const stamp = isStale ? stampWithinMinute() : undefined;
  const used = processorTime();
  const start = os.time() * 1000;
  const sinceStart = (stamp ?? NaN) - (start % 60000);
  const stamped = sinceStart >= 0 && sinceStart < 1000 ? start + sinceStart : start;
  const advanced = lastReading.time === 0 ? 0 : lastReading.time + (used - lastReading.processorTime);
  const time = math.min(math.max(stamped, advanced), start + 999);
  if (isStale || time !== advanced) {
    lastReading.time = time;
    lastReading.processorTime = used;
  }
  return math.floor(time);
}
