import type { ComparedCase, Comparison } from "@lotka/harness/timing/document";
import { markup } from "../page/markup.ts";
import { count, dateTime, number, order } from "../page/numbers.ts";
import { page } from "../page/page.ts";
import { commitCode, facts, note, status, type Tone } from "../page/parts.ts";
import { table } from "../page/table.ts";
import { describeMachine } from "./describe-machine.ts";

const TONES: Partial<Record<ComparedCase["verdict"], Tone>> = {
  slower: "bad",
  failed: "bad",
  faster: "good",
};

/** The page of `pnpm bench --against`. */
export function comparisonPage({ against, commit, date, machine, cases, passed }: Comparison): string {
  const bad = cases.filter(({ verdict }) => TONES[verdict] === "bad");
  const compared = cases.filter(({ ratio }) => ratio !== undefined);
  const headline = passed
    ? `No slowdown in ${count(compared.length, "case")}`
    : `${bad.length} of ${count(cases.length, "case")} slowed or failed`;
  return page({
    title: headline,
    heading: status(passed ? "good" : "bad", headline),
    bar: "comparison of speed",
    body: [
      facts({
        Commit: commitCode(commit),
        Against: markup`${against.ref} (${commitCode(against.commit)})`,
        Date: dateTime(date),
        Machine: describeMachine(machine),
      }),
      note(
        "The two builds ran side by side. A ratio is the median of this build’s CPU time over the other’s. A case that looked changed ran again for its p, which allows for the number of cases.",
      ),
      table(
        [...new Set([...bad, ...cases])],
        [
          { head: "Case", cell: ({ name }) => name },
          { head: "Verdict", cell: ({ verdict }) => status(TONES[verdict] ?? "plain", verdict) },
          { head: "Ratio", kind: "number", cell: ({ ratio }) => order(ratio) },
          { head: "p", kind: "number", cell: ({ pValue }) => number(pValue, 2) },
          { head: "Pairs", kind: "optional number", cell: ({ pairs }) => number(pairs) },
          { head: "Note", kind: "prose", cell: (compared) => compared.note },
        ],
        { className: "wide names" },
      ),
    ],
    footer: "Every number is in comparison.json.",
  });
}
