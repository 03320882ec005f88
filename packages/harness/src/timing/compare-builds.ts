import type { ComparedCase } from "./document.ts";
import { median } from "./median.ts";
import { signTest } from "./sign-test.ts";

/** The median ratio beyond which a change matters. */
const CHANGE = 1.1;
/** The ratio within which one pair clears a case, and beyond which a first look suspects a slowdown. */
const SUSPECT = 1.06;
/** The chance that any of the cases passes the test by luck. */
const SIGNIFICANCE = 0.05;
/** The pairs that may go the other way without hiding a change. */
const DISTURBED = 2;

/** Why a case has no ratio. */
export type Unpaired = Required<Pick<ComparedCase, "verdict" | "note">>;

/** Times a case once in each build, and gives this build's time over the other's. `pair` counts from 0. */
export type TimePair = (name: string, pair: number) => Promise<number | Unpaired>;

interface Trial {
  readonly name: string;
  readonly ratios: number[];
  /** 1 if the first look found it slower, -1 if faster, else 0. */
  lean: number;
  unpaired?: Unpaired;
}

const leanOf = (ratio: number): number => (ratio > SUSPECT ? 1 : ratio < 1 / CHANGE ? -1 : 0);

const favourable = ({ ratios, lean }: Trial): number => ratios.filter((ratio) => ratio ** lean > 1).length;

/** The fewest pairs that are significant among so many cases, even with some of them disturbed. */
function pairsToConfirm(cases: number): number {
  let pairs = DISTURBED;
  while (cases * signTest(DISTURBED, pairs) >= SIGNIFICANCE) pairs++;
  return pairs;
}

/**
 * Judges each case in two stages. The median of up to three pairs picks the suspects, and new pairs put those to a
 * sign test with Bonferroni's correction. The pairs that raised a suspicion take no part, so they cannot bias it.
 */
export async function compareBuilds(names: readonly string[], timePair: TimePair): Promise<ComparedCase[]> {
  const trials: Trial[] = names.map((name) => ({ name, ratios: [], lean: 0 }));
  // One pair of each case in turn, so that a passing disturbance meets few pairs of any one.
  const round = async (chosen: readonly Trial[]): Promise<void> => {
    for (const trial of chosen.filter(({ unpaired }) => !unpaired)) {
      const outcome = await timePair(trial.name, trial.ratios.length);
      if (typeof outcome !== "number") trial.unpaired = outcome;
      else if (outcome > 0 && outcome < Infinity) trial.ratios.push(outcome);
      else trial.unpaired = { verdict: "failed", note: `The ratio of its times is ${outcome}.` };
    }
  };

  await round(trials);
  const doubtful = trials.filter(({ ratios: [first] }) => Math.max(first, 1 / first) > SUSPECT);
  await round(doubtful);
  await round(doubtful.filter(({ ratios: [first, second] }) => leanOf(first) !== leanOf(second)));
  for (const trial of trials) trial.lean = leanOf(median(trial.ratios));
  const suspects = trials.filter(({ lean }) => lean !== 0);
  for (const { ratios } of suspects) ratios.length = 0;

  // A test stops once the remaining pairs cannot change its outcome, and counts them as adverse.
  const pairs = pairsToConfirm(names.length);
  const undecided = (trial: Trial): boolean =>
    favourable(trial) < pairs - DISTURBED && trial.ratios.length - favourable(trial) <= DISTURBED;
  for (let pair = 0; pair < pairs; pair++) await round(suspects.filter(undecided));

  return trials.map((trial): ComparedCase => {
    const { name, ratios, lean, unpaired } = trial;
    if (unpaired) return { name, ...unpaired };
    const ratio = median(ratios);
    const pValue = Math.min(1, names.length * signTest(pairs - favourable(trial), pairs));
    const changed = ratio ** lean > CHANGE && pValue < SIGNIFICANCE;
    const verdict = changed ? (lean > 0 ? "slower" : "faster") : "same";
    return { name, verdict, ratio, pValue: lean === 0 ? undefined : pValue, pairs: ratios.length };
  });
}

/** A gate that compared nothing has found nothing slower, and passes. */
export function gatePasses(cases: readonly ComparedCase[]): boolean {
  return cases.every(({ verdict }) => verdict !== "slower" && verdict !== "failed");
}
