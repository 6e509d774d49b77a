import fc from "fast-check";
import { test } from "vitest";
import { compareWithNode, describeLikeNode } from "../../helpers/differential.js";
import { describePrograms } from "../../helpers/programs.js";

const changes = `(steps: number[][]) => {
  let a: (number | undefined)[] = [];
  const seen: string[] = [];
  for (const [step, i, j] of steps) {
    const value = j % 2 === 0 ? undefined : j;
    const other = [value, , 7].slice(0, i);
    [
      () => { a[i] = value; }, () => { a.length = i; }, () => { delete a[i]; }, () => a.push(value), () => a.pop(),
      () => a.shift(), () => a.unshift(value, i), () => a.splice(i, j % 3, ...other), () => a.reverse(), () => a.sort(),
      () => a.fill(value, i, j), () => a.copyWithin(i, j % 4), () => (a = a.slice(j % 2, i + 2)),
      () => (a = a.concat(other, value)), () => (a = a.map((n) => (n === j ? undefined : n))), () => (a = [...a]),
      () => (a = a.filter((n) => n !== j)), () => (a = a.toSpliced(i, 1, value)), () => (a = [a, other].flat()),
      () => a.push(i, j + 1, 3), () => a.splice(i, j),
    ][step]();
    seen.push(a.length + ":" + Object.entries(a).join(";") + ":" + a.indexOf(undefined));
  }
  return seen;
}`;

test("empty slots and undefined elements stay apart through any series of changes", async () => {
  const step = fc.tuple(fc.nat(20), fc.nat(6), fc.nat(6));
  const series = fc.sample(fc.array(step, { minLength: 4, maxLength: 12 }), { seed: 1, numRuns: 400 });
  await compareWithNode(
    changes,
    series.map((steps) => [steps]),
  );
});

describeLikeNode("numbers that are no index", {
  "they become named keys": `
    const list = [1];
    for (const key of [-1, 1.1, 1e-20, NaN, Infinity, 2 ** 32]) list[key] = 5;
    return [
      list.length,
      Object.keys(list).sort(),
      list[1.1],
      list[NaN],
      list[0],
      (-1) in list,
      Object.hasOwn(list, "1.1"),
      JSON.stringify(list),
    ];
  `,
  "a number and its text are one key": `
    const list: any = [];
    list[-1] = 1;
    list["0.5"] = 2;
    list["01"] = 3;
    const seen = [list["-1"], list[0.5], list[1], list.length];
    delete list[-1];
    return [seen, Object.keys(list).sort()];
  `,
  "undefined becomes a named key": `
    const list = [1];
    const places: number[] = [];
    list[places[0]] = 2;
    return [list.length, Object.keys(list)];
  `,
});

describePrograms("an Array method that changes an object with a length", {
  "push and pop work at the greatest length": `
    const o: any = { length: 2 ** 53 - 2 };
    p(
      Array.prototype.push.call(o, "a"),
      o[2 ** 53 - 2],
      t(() => Array.prototype.push.call(o, "b")),
      Array.prototype.pop.call(o),
      o.length,
    );
  `,
  "splice, fill and copyWithin work at the greatest length": `
    const o: any = { length: 2 ** 53 - 1, [2 ** 53 - 3]: "a", [2 ** 53 - 2]: "b" };
    p(Array.prototype.splice.call(o, 2 ** 53 - 3, 1), o);
    p(Array.prototype.fill.call(o, "c", 2 ** 53 - 4), Array.prototype.copyWithin.call(o, 0, 2 ** 53 - 4));
  `,
  "reverse calls its accessors in Node's order": `
    const log: string[] = [];
    const o: any = {
      0: "c",
      2: "a",
      length: 4,
      get 3() {
        log.push("get");
        return "b";
      },
      set 3(v) {
        log.push(\`set \${v}\`);
      },
    };
    p(Array.prototype.reverse.call(o), log, o);
  `,
  "sort calls its accessors in Node's order": `
    const log: string[] = [];
    const o: any = {
      0: "c",
      2: "a",
      length: 4,
      get 3() {
        log.push("get");
        return "b";
      },
      set 3(v) {
        log.push(\`set \${v}\`);
      },
    };
    p(Array.prototype.sort.call(o), log, o);
  `,
  "unshift calls its accessors in Node's order": `
    const log: string[] = [];
    const o: any = {
      0: "c",
      2: "a",
      length: 4,
      get 3() {
        log.push("get");
        return "b";
      },
      set 3(v) {
        log.push(\`set \${v}\`);
      },
    };
    p(Array.prototype.unshift.call(o, "x", "y"), log, o);
  `,
  "shift calls its accessors in Node's order": `
    const log: string[] = [];
    const o: any = {
      0: "c",
      2: "a",
      length: 4,
      get 3() {
        log.push("get");
        return "b";
      },
      set 3(v) {
        log.push(\`set \${v}\`);
      },
    };
    p(Array.prototype.shift.call(o), log, o);
  `,
  "splice calls its accessors in Node's order": `
    const log: string[] = [];
    const o: any = {
      0: "c",
      2: "a",
      length: 4,
      get 3() {
        log.push("get");
        return "b";
      },
      set 3(v) {
        log.push(\`set \${v}\`);
      },
    };
    p(Array.prototype.splice.call(o, 1, 1, "x", "y"), log, o);
  `,
  "copyWithin calls its accessors in Node's order": `
    const log: string[] = [];
    const o: any = {
      0: "c",
      2: "a",
      length: 4,
      get 3() {
        log.push("get");
        return "b";
      },
      set 3(v) {
        log.push(\`set \${v}\`);
      },
    };
    p(Array.prototype.copyWithin.call(o, 1, 0), log, o);
  `,
  "fill calls its accessors in Node's order": `
    const log: string[] = [];
    const o: any = {
      0: "c",
      2: "a",
      length: 4,
      get 3() {
        log.push("get");
        return "b";
      },
      set 3(v) {
        log.push(\`set \${v}\`);
      },
    };
    p(Array.prototype.fill.call(o, "x", -2), log, o);
  `,
});
