const counted = new LuaSet<string>();

/** Notes that a line has run. It is written at once, since a filter may end the process. */
export function countLine(place: string): void {
  if (counted.has(place)) return;
  counted.add(place);
  const [file] = io.open(os.getenv("TSFILTER_COVERAGE_FILE") ?? "", "a");
  file?.write(place, "\n");
  file?.close();
}
