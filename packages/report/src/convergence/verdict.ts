import type { Verdict } from "@lotka/harness";
import type { Markup } from "../page/markup.ts";
import { status, type Tone } from "../page/parts.ts";

export const VERDICTS: Readonly<Record<Verdict, { tone: Tone; meaning: string }>> = {
  converging: { tone: "good", meaning: "The order is positive, and the differences keep their sign." },
  exact: {
    tone: "good",
    meaning: "The differences or errors are at round-off, so no order can be measured.",
  },
  oscillating: { tone: "caution", meaning: "The order is positive, but the differences alternate in sign." },
  stalled: { tone: "bad", meaning: "The errors level off above round-off." },
  diverging: { tone: "bad", meaning: "The differences or errors do not shrink as the spacing does." },
  invalid: { tone: "bad", meaning: "A value is missing or not finite." },
};

export const verdict = (name: Verdict): Markup => status(VERDICTS[name].tone, name);
