import ts from "../../typescript.js";
import { absent, ownFunction } from "../flags.js";
import { iteratorOf, listOf, AbstractObject, type Call, type Field } from "../flow-graph/abstract-object.js";
import { argumentAt, argumentsFrom } from "../flow-graph/arguments.js";
import { Cell, holding, later } from "../flow-graph/cell.js";
import { returnedName, sentName, valuesOf } from "../flow-graph/iteration.js";
import type { Tracer } from "../flow-graph/tracer.js";
import { Kind } from "../kinds.js";
import { bind, withDefault } from "./patterns.js";

export function functionOf(node: ts.FunctionLikeDeclaration, tracer: Tracer): AbstractObject {
  return tracer.remember(functionOf, node, () => {
    const parameters = node.parameters.filter(({ name }) => name.getText() !== "this");
    const inlets = parameters.map(() => new Cell());
    const returned = tracer.returned(node);
    const outlet = node.asteriskToken ? holding(generatorOf(node, tracer)) : returned;
    const call = ({ self, args, result }: Call): void => {
      if (self) tracer.self(node).take(self);
      parameters.forEach(({ dotDotDotToken }, at) =>
        inlets[at]?.take(dotDotDotToken ? argumentsFrom(args, at) : argumentAt(args, at)),
      );
      result.take(outlet);
    };
    // The body is connected later, because it may name the function.
    later(() => {
      parameters.forEach(({ name, dotDotDotToken, initializer }, at) => {
        const inlet = inlets[at] as Cell;
        bind(name, dotDotDotToken ? listOf(inlet) : withDefault(inlet, initializer, tracer), tracer);
      });
      if (node.body && !ts.isBlock(node.body)) returned.take(tracer.value(node.body));
      else if (node.flags & ts.NodeFlags.HasImplicitReturn) returned.add(Kind.Undefined);
    });
    const define = (name: string, { value }: Field): unknown => name in Function.prototype || value.add(absent);
    return new AbstractObject(Kind.Function, { call, define, declaration: node });
  });
}

function generatorOf(node: ts.Node, tracer: Tracer): AbstractObject {
  return tracer.remember(generatorOf, node, () => {
    const iterator = iteratorOf(new Cell());
    iterator.field(returnedName).value.take(tracer.returned(node));
    return iterator;
  });
}

export function traceYield(node: ts.YieldExpression, tracer: Tracer): Cell {
  const iterator = generatorOf(ts.findAncestor(node, ts.isFunctionLike) ?? node, tracer);
  const value = node.expression ? tracer.value(node.expression) : new Cell().add(Kind.Undefined);
  const sent = iterator.field(sentName).value;
  iterator.others.take(node.asteriskToken ? valuesOf(value) : value);
  if (!node.asteriskToken) return sent;
  const result = new Cell();
  value.onObject((inner) => {
    if (inner.traits.isIterator) inner.field(sentName).value.take(sent);
    if (inner.traits.isIterator || inner.traits.source) result.take(inner.field(returnedName).value);
  });
  return result;
}

/** What a method or a getter gives to its field, and where a setter takes what is stored there. */
export function defineMethod(member: ts.MethodDeclaration | ts.AccessorDeclaration, tracer: Tracer): Field {
  const callee = functionOf(member, tracer);
  const field = { value: new Cell(), stored: new Cell() };
  if (ts.isMethodDeclaration(member)) field.value.take(holding(callee)).add(0, ownFunction);
  else
    callee.traits.call?.({
      args: { listed: [field.stored] },
      result: ts.isGetAccessor(member) ? field.value : new Cell(),
    });
  return field;
}
