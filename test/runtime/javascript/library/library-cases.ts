import { describeJavaScript } from "../../../helpers/javascript.js";

/** Each topic has its cases one to a line, which goes on in lines that are indented further. */
export function describeLibrary(title: string, topics: Record<string, string>): void {
  const cases = Object.entries(topics).flatMap(([topic, text]) => {
    const lines = text.split(/\n(?! {6})/).map((line) => line.trim().replace(/\n +/g, " "));
    return lines.filter((line) => line !== "").map((line) => [`${topic}: ${line}`, line]);
  });
  describeJavaScript(title, Object.fromEntries(cases));
}
