import { describeLikeNode } from "../helpers/differential.js";

const messageOf = (expression: string) => `try { return ${expression}; } catch (error) { return String(error); }`;

describeLikeNode("what a builtin object keeps to itself", {
  "its state is no key": `
    const objects: any[] = [new Date(5), /a/, new RegExp("a" + "+"), new Map([[1, 2]]), [1].values()];
    return objects.map((object) => [
      object.time,
      object.program,
      "time" in object,
      "program" in object,
      Object.keys(object),
    ]);
  `,
  "a Date's subclass may have a field named time": `
    class Meeting extends Date {
      time = "noon";
      #time = 1;
      get own() {
        return this.#time;
      }
    }
    const meeting = new Meeting(5);
    return [meeting.getTime(), meeting.time, meeting.own, Object.keys(meeting)];
  `,
  "a Map's subclass may have private fields of any name": `
    class Recent extends Map<string, number> {
      #head = "h";
      #tail = "t";
      #entries = 0;
      get own() {
        return this.#head + this.#tail + this.#entries;
      }
    }
    const recent = new Recent().set("a", 1);
    return [[...recent], recent.own];
  `,
  "a RegExp's subclass may have a field named program": `
    class Rule extends RegExp {
      program = "lint";
    }
    const rule = new Rule("a+");
    return [rule.test("aa"), Object.keys(rule)];
  `,
  "an object with a RegExp's keys is none": `
    ({ source: "a", program: { find() {} } }) instanceof RegExp
  `,
  "a match's groups have no prototype": `
    const { groups, indices } = /(?<a>.)(?<b>x)?/d.exec("a")!;
    return [groups!, indices!.groups!].map((found) => ["toString" in found, "b" in found, Object.keys(found)]);
  `,
});

describeLikeNode(
  "weak keys",
  ["1", `"a"`, "undefined", `Symbol.for("a")`, `Symbol("a")`, "Symbol.iterator", "() => 1", "class {}"].flatMap(
    (key) => [
      messageOf(`new WeakMap().set((${key}) as any, 1).has({})`),
      messageOf(`new WeakSet([(${key}) as any]).has({})`),
    ],
  ),
);
