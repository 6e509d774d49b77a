import { execFileSync } from "node:child_process";
import { expect } from "vitest";
import { testOnEngines } from "../../helpers/engines.js";
import { resultOf } from "../../helpers/result-of.js";

// Local times in winter, in summer, and in the hours that each zone's clock changes skip and repeat.
const statements = `
  const times = ["01-15T12:00", "07-15T23:30", "03-10T02:30", "11-03T01:30", "10-06T02:30", "04-07T02:30"];
  // Before standard time, and outside the years for which Node looks up summer time.
  const remote = ["1850-07-15T12:00", "1944-01-15T12:00", "2100-07-15T12:00"];
  return [...times.map((time) => "2024-" + time), ...remote].map((text) => {
    const date = new Date(text);
    return [date.toISOString(), date.getTimezoneOffset(), date.getFullYear(), date.getMonth(), date.getDate(),
      date.getDay(), date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds(),
      date.toString(), date.setDate(date.getDate() + 1), new Date("2024-03-10").getDate()];
  });`;

for (const TZ of ["America/New_York", "Australia/Adelaide", "Asia/Kolkata"]) {
  testOnEngines(`local time in ${TZ}`, "native", async (engine) => {
    const script = `JSON.stringify((() => {${statements}})())`;
    const inNode = execFileSync(process.execPath, ["-p", script], {
      env: { ...process.env, TZ, LC_ALL: "en_US" },
      encoding: "utf8",
    });
    expect(await resultOf(engine, statements, { TZ })).toEqual(JSON.parse(inNode));
  });
}
