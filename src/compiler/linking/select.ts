import type { RuntimeIndex } from "../builtins.js";
import { bindingKey, helperScope, parseKey } from "../lua/references.js";
import { dialectOf } from "../dialect.js";
import { OptionalMembers } from "./members.js";
import type { Module, Unit } from "./unit.js";

/** Where the linker gets its units. */
export interface Sources {
  runtime: RuntimeIndex;
  load(fileName: string): Module;
}

const idleKey = bindingKey(helperScope, "doNothing");

/** The units that an output needs, found by following references from what must run. */
export class Selection {
  readonly units = new Set<Unit>();
  private readonly definitions = new Map<string, Unit>();
  private readonly loaded = new Map<string, Unit[]>();

  /** The functions whose `@onlyWith` is not met, each with the key that would meet it. */
  private readonly waiting = new Map<string, string>();

  constructor(
    private readonly sources: Sources,
    private readonly members = new OptionalMembers(true),
  ) {
    for (const [name, condition] of sources.runtime.conditions)
      this.waiting.set(
        this.declaredKey(bindingKey(helperScope, name)),
        this.declaredKey(bindingKey(helperScope, condition)),
      );
  }

  /** The key under which a binding is declared: a helper's key names no file. */
  resolve(key: string): string {
    const declared = this.declaredKey(key);
    return this.waiting.has(declared) ? this.declaredKey(idleKey) : declared;
  }

  private declaredKey(key: string): string {
    const { scope, name } = parseKey(key);
    const file = scope === helperScope ? this.sources.runtime.exports.get(name) : undefined;
    return file === undefined ? key : bindingKey(file, name);
  }

  definitionOf(reference: string): Unit {
    const key = this.resolve(reference);
    const { scope, name } = parseKey(key);
    if (!this.definitions.has(key) && scope !== helperScope) this.unitsOf(scope);
    const unit = this.definitions.get(key);
    if (!unit) throw new Error(`The linker found no definition of ${name} in ${scope}`);
    return unit;
  }

  unitsOf(fileName: string): Unit[] {
    let units = this.loaded.get(fileName);
    if (!units) {
      units = this.sources.load(fileName).units.map((unit) => this.members.strip(unit));
      this.loaded.set(fileName, units);
      for (const unit of units)
        for (const key of unit.defines) if (!this.definitions.has(key)) this.definitions.set(key, unit);
    }
    return units;
  }

  /** Adds units that no file holds, in place of any that define the same keys. */
  define(units: Unit[]): void {
    for (const unit of units) {
      const known = this.definitions.get(unit.defines[0] as string);
      if (!known || !this.units.has(known)) for (const key of unit.defines) this.definitions.set(key, unit);
    }
  }

  holds(reference: string): boolean {
    return this.units.has(this.definitions.get(this.resolve(reference)) as Unit);
  }

  dependenciesOf(unit: Unit): Unit[] {
    return [...new Set(unit.references)].map((key) => this.definitionOf(key));
  }

  add(unit: Unit): void {
    if (this.units.has(unit)) return;
    this.units.add(unit);
    for (const dependency of this.dependenciesOf(unit)) this.add(dependency);
  }

  /** Adds the methods and getters that the selected units name, and what those need in turn. */
  addNamedMembers(): void {
    const grown = this.members.restore(this.units);
    for (const dependency of grown.flatMap((unit) => this.dependenciesOf(unit))) this.add(dependency);
    if (grown.length > 0) this.addNamedMembers();
  }

  /** Selects afresh for as long as that meets the condition of a waiting function. */
  selectToFixedPoint(selectAll: () => void): void {
    selectAll();
    const met = [...this.waiting].filter(([, condition]) => this.units.has(this.definitions.get(condition) as Unit));
    if (met.length === 0) return;
    for (const [key] of met) this.waiting.delete(key);
    this.units.clear();
    this.selectToFixedPoint(selectAll);
  }

  /** Whether any of these units calls a member that may be a method, and so needs `invoke`. */
  needsInvoker(units: Iterable<Unit>): boolean {
    const isMethod = this.methodTest();
    return [...units].some((unit) => unit.calledMembers.some(isMethod));
  }

  /** Tells, for a member's name, whether a selected class may have a method of that name. */
  methodTest(): (name: string) => boolean {
    const namesIn = (units: Unit[]): Set<string> => new Set(units.flatMap((unit) => unit.methodNames));
    const all = namesIn([...this.units]);
    const outsideRuntime = namesIn([...this.units].filter((unit) => !dialectOf(unit.file ?? "").definesBuiltins));
    return (name) => (name === "" ? outsideRuntime.size > 0 : all.has(name));
  }
}
