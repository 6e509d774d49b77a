import * as lua from "typescript-to-lua";
import { rewrite } from "../lua/rewrite.js";
import { walk } from "../lua/walk.js";
import { isOwn, withStatements, type Unit } from "./unit.js";

/** A statement that defines a method or a getter which only its name can reach. */
type MemberStatement = lua.Statement & { optionalMember?: string };

export function markOptional(statement: MemberStatement, name: string): void {
  statement.optionalMember = name;
}

/** Keeps the optional members of classes out of their units until linked code spells their names. */
export class OptionalMembers {
  private readonly spelled = new Set<string>();
  private readonly read = new Set<Unit>();
  /** For each unit that was handed out, the one with all of its members. */
  private readonly originals = new Map<Unit, Unit>();

  /** `keepsLibraryWhole` is for an output that may reach the members of the library's classes without their names. */
  constructor(private readonly keepsLibraryWhole: boolean) {}

  /** A copy of a unit that has optional members, without them. */
  strip(unit: Unit): Unit {
    if (!unit.optionalMembers?.length || (this.keepsLibraryWhole && !isOwn(unit))) return unit;
    const copy = this.withSpelledMembers(unit);
    this.originals.set(copy, unit);
    return copy;
  }

  /** Gives the selected units the members that they spell, and returns those that grew. */
  restore(selected: Set<Unit>): Unit[] {
    const incomplete = [...this.originals].filter(([copy]) => selected.has(copy) && copy.optionalMembers?.length);
    if (incomplete.length === 0) return [];
    for (const unit of selected) this.noteNames(unit);
    const growing = incomplete.filter(([copy]) => copy.optionalMembers?.some((name) => this.spelled.has(name)));
    return growing.map(([copy, original]) => {
      this.read.delete(copy);
      return Object.assign(copy, this.withSpelledMembers(original));
    });
  }

  private noteNames(unit: Unit): void {
    if (this.read.has(unit)) return;
    this.read.add(unit);
    walk(unit.statements, (node) => {
      if (lua.isStringLiteral(node)) this.spelled.add(node.value);
      else if (lua.isMethodCallExpression(node)) this.spelled.add(node.name.text);
    });
  }

  private withSpelledMembers(unit: Unit): Unit {
    const isWanted = ({ optionalMember: name }: MemberStatement): boolean =>
      name === undefined || this.spelled.has(name);
    const optionalMembers = unit.optionalMembers?.filter((name) => !this.spelled.has(name));
    const statements = rewrite(unit.statements, { block: (block) => block.filter(isWanted) });
    return withStatements({ ...unit, optionalMembers }, statements);
  }
}
