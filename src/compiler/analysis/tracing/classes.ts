import { baseOf, constructorOf, isStatic } from "../../syntax/classes.js";
import { isFilledEarly, isReadUnset, showsUnfinished } from "../../syntax/construction-order.js";
import ts from "../../typescript.js";
import { absent, missing, ownClass } from "../flags.js";
import { AbstractObject, type Arguments, type Call, type Field } from "../flow-graph/abstract-object.js";
import { asOneCall } from "../flow-graph/arguments.js";
import { Cell, gathered, holding, later } from "../flow-graph/cell.js";
import type { Tracer } from "../flow-graph/tracer.js";
import { Kind, kindsOfType } from "../kinds.js";
import { defineMethod, functionOf } from "./functions.js";
import { give } from "./literals.js";
import { keyOfName, onAnyName } from "./members.js";

type Class = ts.ClassLikeDeclaration;

/** A class as a value. All its instances are one object. */
export function classOf(node: Class, tracer: Tracer): AbstractObject {
  return tracer.remember(classOf, node, () => {
    const { checker } = tracer.context;
    const type = checker.getTypeAtLocation(node);
    const kind = kindsOfType(checker, type.getConstructSignatures()[0]?.getReturnType() ?? type);
    const instance = new AbstractObject(kind, {
      node,
      define: (name, field) => define(node, false, name, field, tracer),
    });
    const own = constructorOf(node);
    const setUp = own ? functionOf(own, tracer).traits.call : asOneCall((args) => constructBase(node, args, tracer));
    const construct = ({ self = holding(instance), args, result }: Call): void => {
      tracer.self(node).take(self);
      setUp?.({ args, result: new Cell() });
      result.take(self);
    };
    const made = new AbstractObject(Kind.Object, {
      construct,
      instance,
      define: (name, field) => define(node, true, name, field, tracer),
    });
    later(() => connectMembers(node, made, instance, tracer));
    return made;
  });
}

/** The classes that a class may extend, or their instances. */
export function basesOf(node: Class, areClasses: boolean, tracer: Tracer): Cell {
  const heritage = baseOf(node);
  const bases = heritage ? tracer.value(heritage) : new Cell();
  return areClasses ? bases : gathered(bases, (base) => holding(base.traits.instance ?? tracer.outside.foreign));
}

/** `super(…)`. */
export function constructBase(node: Class, args: Arguments, tracer: Tracer): Cell {
  const call = { self: tracer.self(node), args, result: new Cell() };
  basesOf(node, true, tracer).onObject((base) => base.traits.construct?.(call));
  return new Cell();
}

type Member = ts.PropertyDeclaration | ts.ParameterDeclaration | ts.MethodDeclaration | ts.AccessorDeclaration;

function membersOf(node: Class, areStatic: boolean): Member[] {
  const all = node.members.flatMap((member): Member[] => {
    if (ts.isConstructorDeclaration(member))
      return member.parameters.filter((one) => ts.isParameterPropertyDeclaration(one, member));
    if (ts.getCombinedModifierFlags(member) & (ts.ModifierFlags.Ambient | ts.ModifierFlags.Abstract)) return [];
    const isMethod = (ts.isMethodDeclaration(member) || ts.isAccessor(member)) && member.body;
    return isMethod || ts.isPropertyDeclaration(member) ? [member] : [];
  });
  return all.filter((member) => isStatic(member) === areStatic);
}

function namesOf(member: Member, tracer: Tracer): string[] {
  return keyOfName(member.name as ts.PropertyName, tracer).names ?? [];
}

function fieldOf(member: Member, node: Class, tracer: Tracer): Field {
  return tracer.remember(fieldOf, member, () => {
    if (ts.isFunctionLike(member)) return defineMethod(member, tracer);
    const value = new Cell().add(0, isReadUnset(member, node) ? missing : 0);
    if (ts.isParameter(member)) value.take(tracer.place(member));
    else if (member.initializer) value.take(tracer.value(member.initializer));
    else if (member.questionToken) value.add(Kind.Undefined);
    if (!isStatic(member)) onUnfinishedBase(node, tracer, () => value.add(0, missing));
    return { value, stored: new Cell() };
  });
}

/** Runs `work` if the constructor of a base may look at an instance that this class has not set up yet. */
function onUnfinishedBase(node: Class, tracer: Tracer, work: () => void, seen = new Set<ts.Node>()): void {
  basesOf(node, false, tracer).onObject(({ traits: { node: base } }) => {
    if (!base || !ts.isClassLike(base) || seen.has(base)) return;
    if (showsUnfinished(base) || isFilledEarly(base)) work();
    else onUnfinishedBase(base, tracer, work, seen.add(base));
  });
}

function define(
  node: Class,
  isOfClass: boolean,
  name: string,
  field: Field,
  tracer: Tracer,
  seen = new Set<ts.Node>(),
): void {
  const made = classOf(node, tracer);
  if (name === (isOfClass ? "prototype" : "constructor")) {
    field.value
      .take(holding(isOfClass ? (made.traits.instance as AbstractObject) : made))
      .add(0, isOfClass ? 0 : ownClass);
    return;
  }
  const own = membersOf(node, isOfClass).filter((member) => namesOf(member, tracer).includes(name));
  for (const member of own) give(fieldOf(member, node, tracer), field);
  if (own.length > 0) return;
  if (!baseOf(node) && !(name in (isOfClass ? Function : Object).prototype)) field.value.add(absent);
  basesOf(node, isOfClass, tracer).onObject((base) => {
    const inherited = base.traits.node;
    // A class has what is stored in its base; an instance has only what the base declares.
    if (isOfClass || !inherited || !ts.isClassLike(inherited)) field.value.take(base.field(name).value);
    else if (!seen.has(inherited)) define(inherited, false, name, field, tracer, seen.add(inherited));
  });
}

function connectMembers(node: Class, made: AbstractObject, instance: AbstractObject, tracer: Tracer): void {
  for (const member of node.members) tracer.self(member).take(isStatic(member) ? holding(made) : tracer.self(node));
  for (const [owner, areStatic] of [
    [made, true],
    [instance, false],
  ] as const) {
    for (const member of membersOf(node, areStatic)) {
      const field = fieldOf(member, node, tracer);
      const names = namesOf(member, tracer);
      if (ts.isFunctionLike(member)) owner.methods.take(field.value);
      else for (const name of names) owner.list(name, field.value);
      // A store under a computed key may reach a setter.
      if (ts.isSetAccessor(member)) for (const name of names) owner.field(name);
      onAnyName(keyOfName(member.name as ts.PropertyName, tracer), tracer, () =>
        give(field, { value: owner.others, stored: owner.others }),
      );
    }
    basesOf(node, areStatic, tracer).onObject((base) => {
      if (base.traits.source) return;
      base.searched.take(owner.searched);
      owner.methods.take(base.methods);
      owner.all.take(base.all);
    });
  }
}
