import type { Selection } from "./select.js";
import type { Unit } from "./unit.js";

/**
 * Orders one section of the output so that every value is computed after all that its computation may use.
 * The groups, and the values in each, keep their order. A function stands just before the first value that can reach
 * it, or else at the end of its group, and after the functions that it calls, so that few need a forward declaration.
 */
export function orderSection(members: Set<Unit>, groups: Unit[][], selection: Selection): Unit[] {
  const isInert = (unit: Unit): boolean =>
    !unit.isFunction && !unit.hasEffects && unit.references.length === 0 && unit.names.length === 0;
  const ordered: Unit[] = [];
  const placed = new Set<Unit>();
  const placeFunctions = (unit: Unit): void => {
    for (const dependency of selection.dependenciesOf(unit)) {
      if (!members.has(dependency) || !dependency.isFunction || placed.has(dependency)) continue;
      placed.add(dependency);
      placeFunctions(dependency);
      ordered.push(dependency);
    }
  };
  const inTurn = (group: Unit[]): Unit[] => [
    ...group.filter(isInert),
    ...group.filter((unit) => !unit.isFunction),
    ...group,
  ];
  for (const unit of groups.flatMap(inTurn)) {
    if (placed.has(unit)) continue;
    placed.add(unit);
    placeFunctions(unit);
    ordered.push(unit);
  }
  return ordered;
}

/** The library's values, each after those that it can reach. Library code has no effects whose order could matter. */
export function valuesByDependency(members: Set<Unit>, selection: Selection): Unit[] {
  const values: Unit[] = [];
  const placed = new Set<Unit>();
  const place = (value: Unit): void => {
    if (placed.has(value)) return;
    placed.add(value);
    // What a class's methods use is not needed until they are called, but its base is needed at once.
    const needed = isClass(value) ? selection.dependenciesOf(value) : reachedThroughFunctions(value, selection);
    for (const unit of needed) if (!unit.isFunction) place(unit);
    values.push(value);
  };
  const all = [...members].filter((unit) => !unit.isFunction);
  const standsAlone = (unit: Unit): boolean => unit.references.length === 0;
  for (const unit of [...all.filter(standsAlone), ...all]) place(unit);
  return values;
}

function reachedThroughFunctions(value: Unit, selection: Selection): Set<Unit> {
  const reached = new Set(selection.dependenciesOf(value));
  for (const unit of reached) {
    if (unit.isFunction) for (const dependency of selection.dependenciesOf(unit)) reached.add(dependency);
  }
  return reached;
}

function isClass(unit: Unit): boolean {
  return unit.references.some((key) => key.endsWith("#defineClass"));
}
