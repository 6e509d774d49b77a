import { describeLikeNode } from "../../helpers/differential.js";

describeLikeNode(
  "in the kit and the shipped filters, a fallback for a missing value keeps its own kind",
  [
    "Number(match[2] ?? 0)",
    "Number(match[1] ?? 0)",
    "Number(match[2])",
    "Number(match[2] ?? null)",
    "(match[2] ?? 1) + 1",
    "(match[2] ?? 0) ? 'yes' : 'no'",
    "(match[2] ?? false) ?? 'lost'",
    "`${match[2] ?? 1e21} ${match[2] ?? true} ${match[2] ?? undefined}`",
    "`${lists[5] || 0.5}`",
    "(lists[5] ?? '') ? 'yes' : 'no'",
    "(counts.none ?? '1') + 1",
    "{ const size = match[2] ?? 0; const same = size; return Number(same) + Number(size); }",
  ],
  {
    asShipped: true,
    wrap: (code) => String.raw`
      const match = /(\d+)(x)?/.exec("12")!;
      const lists = [["a"]];
      const counts: Record<string, number> = { one: 1 };
      return (() => ${code})();`,
  },
);
