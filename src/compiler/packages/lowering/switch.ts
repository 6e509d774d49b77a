import type { NodeOf } from "../analysis/tree.js";
import { inScope } from "./blocks.js";
import { binary, type Code } from "./code.js";
import type { Emitter, Enclosure } from "./emitter.js";
import { emitHoisted } from "./functions.js";
import { emitLabel } from "./jumps.js";

type Clause = NodeOf<"SwitchCase">;

/** From this many literal cases on, a table and a binary search beat comparing with each. */
const manyCases = 10;

function search(place: string, labels: string[], first: number): string {
  if (labels.length === 1) return `goto ${labels[0]}`;
  const half = labels.length >> 1;
  return `if ${place}<${first + half} then ${search(place, labels.slice(0, half), first)} else ${search(place, labels.slice(half), first + half)} end`;
}

function emitDispatch(subject: Code, cases: Clause[], labelOf: (clause: Clause) => string, emitter: Emitter): void {
  const tested = cases.flatMap((clause) => (clause.test ? [{ test: clause.test, label: labelOf(clause) }] : []));
  const isLiteral = tested.every(({ test }) => test.type === "Literal" && /^(string|number)$/.test(typeof test.value));
  if (!isLiteral || tested.length < manyCases) {
    for (const { test, label } of tested)
      emitter.releasing(() =>
        emitter.emit(`if ${binary(subject, "==", emitter.value(test)).text} then goto ${label} end`),
      );
    return;
  }
  const labels = [...new Set(tested.map(({ label }) => label))];
  const entries = tested
    .toReversed()
    .map(({ test, label }) => `[${emitter.value(test).text}]=${labels.indexOf(label)}`);
  const place = emitter.temporary().text;
  emitter.emit(
    `${place}=${emitter.environment.constant(`{${entries.join(",")}}`).text}[${subject.text}]`,
    `if ${place} then ${search(place, labels, 0)} end`,
  );
}

export function emitSwitch(node: NodeOf<"SwitchStatement">, emitter: Emitter): void {
  const subject = emitter.keep(emitter.value(node.discriminant));
  const enclosure: Enclosure = { kind: "switch", labels: [], breakLabel: emitter.label() };
  // A case with no statements shares the label of the next.
  const labels = new Map<Clause, string>();
  let next = enclosure.breakLabel as string;
  for (const clause of node.cases.toReversed())
    labels.set(clause, (next = clause.consequent.length > 0 ? emitter.label() : next));
  const labelOf = (clause: Clause): string => labels.get(clause) as string;
  const emitCases = (): void => {
    emitHoisted(
      node.cases.flatMap(({ consequent }) => consequent),
      emitter,
    );
    emitDispatch(subject, node.cases, labelOf, emitter);
    const fallback = node.cases.find(({ test }) => !test);
    emitter.emit(`goto ${fallback ? labelOf(fallback) : enclosure.breakLabel}`);
    for (const clause of node.cases.filter(({ consequent }) => consequent.length > 0)) {
      emitLabel(labelOf(clause), emitter);
      for (const statement of clause.consequent) emitter.statement(statement);
    }
  };
  emitter.emit(`do ${emitter.enclosed(enclosure, () => emitter.block(() => inScope(node, emitCases, emitter)))} end`);
  emitLabel(enclosure.breakLabel, emitter);
}
