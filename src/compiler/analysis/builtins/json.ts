import { missing, ownArray, unchecked } from "../flags.js";
import { Cell, once } from "../flow-graph/cell.js";
import { callEach } from "../flow-graph/invocation.js";
import type { Outside } from "../flow-graph/outside.js";
import { Kind } from "../kinds.js";

/** Calls a reviver or a replacer with some values and, in turn, all that they hold. */
function visitAll(callbacks: Cell, values: Cell): Cell {
  values.add(0, unchecked).onObject(({ all }) => values.take(all));
  return callEach(callbacks, { listed: [new Cell().add(Kind.String), values] });
}

export function traceParse(revivers: Cell, { parsed, unknown }: Outside): Cell {
  const revived = visitAll(revivers, new Cell().hold(unknown));
  parsed.others.take(revived);
  return new Cell().add(0, ownArray).hold(parsed).take(revived, Kind.Any);
}

/** What has no JSON text gives undefined, and a replacer or `toJSON` can make any value such. */
export function traceStringify(values: Cell, replacers: Cell, { escaped, unknown }: Outside): Cell {
  const text = new Cell();
  escaped.take(values);
  const visit = once(() => visitAll(replacers, new Cell().hold(unknown).take(values)));
  replacers.onObject(({ kind }) => {
    if (kind === Kind.Array) return;
    visit();
    text.add(0, missing);
  });
  values.onKinds((kinds, illTyped) =>
    text.add(0, (kinds | illTyped) & (Kind.Nil | Kind.Function | Kind.Symbol) ? missing : 0),
  );
  values.onObject((value) =>
    value.field("toJSON").value.onObject(({ traits }) => text.add(0, traits.source ? 0 : missing)),
  );
  return text;
}
