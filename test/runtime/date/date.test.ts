import { describeLikeNode } from "../../helpers/differential.js";

const parsed = (...texts: string[]) => texts.map((text) => `Date.parse(${JSON.stringify(text)})`);

describeLikeNode("ISO dates", {
  "a date alone is parsed or refused": parsed(
    "2024",
    "2024-02",
    "2024-02-29",
    "2023-02-31",
    "2024-13-01",
    "2024-01-32",
    "0001-01-01",
    "+012024-01-01",
  ),
  "a time and a zone are parsed": parsed(
    "2024-03-05T10:30",
    "2024-03-05T10:30:15Z",
    "2024-03-05T10:30:15.5+02:00",
    "2024-03-05T10:30:15.123456-0530",
  ),
  "the edges of a day are parsed or refused": parsed(
    "2024-03-05T24:00:00Z",
    "2024-03-05T24:00:01Z",
    "2024-03-05T10:60Z",
    "2024-03-05T10",
    "2024-03-05T",
  ),
  "the edges of the range of years are parsed or refused": parsed(
    "-000001-01-01T00:00:00Z",
    "-000000-01-01T00:00:00Z",
    "+275760-09-13T00:00:00Z",
    "+275760-09-13T00:00:01Z",
  ),
});

describeLikeNode("informal dates", {
  "numbers with the year first are parsed": parsed(
    "2024-03-05 10:30",
    "2024-03-05 10:30:15.25Z",
    "2024-03-05 10:30:00 +0100",
    "2024-3-5",
    "2024/03/05",
  ),
  "names of months and American order are parsed": parsed(
    "March 5, 2024",
    "5 March 2024",
    "Mar 2024",
    "3/5/2024",
    "3/5/24",
    "05-Mar-99",
    "March 5, 2024 12:05 AM",
  ),
  "the formats of mail and of toString are parsed": parsed(
    "Tue, 05 Mar 2024 10:30:00 GMT",
    "Tue Mar 05 2024 10:30:00 GMT-0800 (Pacific)",
    "5 Mar 2024 3:00 pm EST",
  ),
  "zones and half days are parsed or refused": parsed(
    "2024-03-05 GMT+2",
    "5 March 2024 -0500",
    "March 5, 2024 10 pm",
    "3/5/2024 12:00AM",
    "3/5/2024 13:00 pm",
  ),
  "text that only resembles a date is read as in Node": parsed("v1.2", "Q1 2024", "2024-03-05+01:00"),
  "other text is refused": parsed(
    "",
    "soon",
    "March",
    "25/12/2024",
    "March 5th, 2024",
    "2024-03-05x",
    "20240305",
    "2024-00-10",
  ),
});

describeLikeNode("Date", {
  "toISOString covers the whole range": `
    [0, -1, 1.9, 8.64e15, -8.64e15, 951782400000].map((time) => new Date(time).toISOString())
  `,
  "an invalid date has no parts": `
    [
      new Date(8.64e15 + 1).getTime(),
      new Date(NaN).getFullYear(),
      String(new Date("x")),
      new Date(NaN).toJSON() === null,
    ]
  `,
  "toISOString throws for an invalid date": `
    try {
      return new Date(NaN).toISOString();
    } catch (error) {
      return String(error);
    }
  `,
  "Date.UTC carries parts over": `
    [
      Date.UTC(2024),
      Date.UTC(99, 11),
      Date.UTC(2024, 14, -3, 25, 61, 1.9, 1001),
      Date.UTC(2024, NaN),
      Date.UTC(1e9, 0),
    ]
  `,
  "the constructor takes parts or a date": `
    [new Date(2024, 0, 31).getTime(), new Date(2024, 2, 0).getDate(), new Date(new Date(5)).valueOf()]
  `,
  "getters give the parts in UTC": `
    const date = new Date("2024-03-05T23:30:15.250Z");
    return [
      date.getUTCFullYear(),
      date.getUTCMonth(),
      date.getUTCDate(),
      date.getUTCDay(),
      date.getUTCHours(),
      date.getUTCMinutes(),
      date.getUTCSeconds(),
      date.getUTCMilliseconds(),
      date.toUTCString(),
      date.toDateString(),
    ];
  `,
  "text forms handle early years": `
    [
      new Date(-1e14).toUTCString(),
      new Date(-6.3e13).toDateString(),
      new Date(-6.3e13).toUTCString(),
      new Date(0).toString().slice(0, 33),
      new Date(0).toTimeString().slice(0, 17),
    ]
  `,
  "setters carry parts over": `
    const date = new Date(2024, 0, 31);
    return [
      date.setMonth(1),
      date.setDate(date.getDate() + 30),
      date.setHours(1, 2, 3, 4),
      date.setFullYear(2020, 5),
      date.setMinutes(-1),
      date.setSeconds(61, 5),
      date.setMilliseconds(2000),
      date.setTime(7),
    ];
  `,
  "only setUTCFullYear mends an invalid date": `
    const date = new Date(NaN);
    return [
      date.setUTCHours(1),
      date.setUTCFullYear(2000),
      date.setUTCMonth(1, 30),
      date.setUTCDate(0),
      date.setUTCHours(5),
      date.setUTCMinutes(6),
      date.setUTCSeconds(7),
      date.setUTCMilliseconds(8),
    ];
  `,
  "a missing part makes a date invalid": `
    const none: number[] = [];
    return [new Date(0).setUTCHours(1, none[0]), new Date(0).setUTCFullYear(2000, undefined)];
  `,
  "arguments are converted": `
    [
      new Date(["2024-03-05"] as any).getTime(),
      new Date({ valueOf: () => 5 } as any).getTime(),
      Date.UTC(1e6, -1.2e7),
    ]
  `,
  "dates compare as numbers": `
    const [early, late] = [new Date("2024-01-01"), new Date("2024-06-01")];
    return [
      early < late,
      early >= late,
      +late - +early,
      Number(early),
      early instanceof Date,
      early === new Date(early),
    ];
  `,
  "the clock gives the present": `
    [Date.now() > Date.UTC(2024), Math.abs(new Date().getTime() - Date.now()) <= 1000, typeof Date()]
  `,
});
