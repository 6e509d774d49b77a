import { areEqual, isWithinTag, sortedBy, unique } from "../compare";
import { statistic, STATISTICS } from "../statistics";
import { Tag, textOf, type Value } from "../values";
import { containment, flattened, optionalNumber, type Methods } from "./shared";

export function listMethods(): Methods<Value[]> {
  const methods: Methods<Value[]> = {
    ...containment<Value[]>((list, wanted) =>
      list.some((item) => (item instanceof Tag ? isWithinTag(item, wanted) : areEqual(item, wanted))),
    ),
    flat: [0, (list) => flattened(list)],
    join: [1, (list, [separator]) => list.map((item) => textOf(item)).join(textOf(separator))],
    reverse: [0, (list) => [...list].reverse()],
    slice: [1, (list, [start, end]) => list.slice(optionalNumber(start), optionalNumber(end))],
    sort: [0, (list) => sortedBy(list, (item) => item)],
    unique: [0, (list) => unique(list)],
  };
  for (const name of STATISTICS.keys()) methods[name] = [0, (list) => statistic(name, list)];
  return methods;
}
