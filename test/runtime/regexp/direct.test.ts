import { describeLikeNode } from "../../helpers/differential.js";

// A literal that stands in the call takes one of several ways, by the length of the subject and by what it holds.
const subjects = `["", "Fox, dogs ", "foxé\\u00a0 “ж” ", "a-b fox-é ".repeat(200), "a-b dogs\\u00a0×é-ж\\n".repeat(200)]`;

describeLikeNode(
  "a call with a literal",
  [
    String.raw`s.replace(/\p{L}+/gu, (word) => "<" + word + ">")`,
    String.raw`s.replace(/(\p{L}+)-(\p{L}+)/gu, (whole, left, right) => right + whole.length + left)`,
    String.raw`s.replace(/(\w)(\s)?/g, (_, letter, space) => (space === undefined ? letter : "_"))`,
    String.raw`s.split(/\s+/)`,
    String.raw`s.split(/\P{L}+/u)`,
    String.raw`s.replace(/\s+$/, "|")`,
    String.raw`[/\s(\S+)\s/.exec(s)?.slice(0), s.search(/\s+\S/)]`,
  ].map((call) => `return ${subjects}.map((s) => ${call});`),
);
