import { brief, type RunResult } from "@lotka/model";
import { orderOfErrors, ROUND_OFF } from "../order/order-of-errors.ts";
import type { NormResult, StudyCheck } from "../results.ts";
import type { Errors, Lab, Study } from "../verification.ts";
import { describeError } from "./describe-error.ts";
import type { Outcome } from "./outcome.ts";

const FEWEST_LEVELS = 3;

/** The range in which a fitted order passes. An order far above the expected one means a degenerate problem. */
export function acceptedOrders(expected: number): [low: number, high: number] {
  return [expected - (expected >= 4 ? 0.3 : 0.1), expected + 1];
}

async function measureErrors(study: Study, lab: Lab): Promise<Errors[]> {
  const { levels, setup } = study;
  if (levels.length < FEWEST_LEVELS || !levels.every(({ h }, i) => h > (levels[i + 1]?.h ?? 0))) {
    throw new RangeError("A study needs three or more levels, whose h falls from coarse to fine.");
  }
  const rows: Errors[] = [];
  let coarser: RunResult | undefined;
  for (const { set } of levels) {
    const run = await lab.run({ ...setup, set: { ...setup.set, ...set } });
    if (run.scheme !== study.scheme) throw new RangeError(`It ran ${run.scheme}, not ${study.scheme}.`);
    if ("errors" in study) rows.push(await study.errors(run, lab));
    else if (coarser) rows.push(study.differences(coarser, run));
    coarser = run;
  }
  return rows;
}

function judgeNorm(study: Study, norm: NormResult | undefined): string | undefined {
  if (!norm) return `It measured no error named ${study.decides}.`;
  const { verdict, order = NaN, errors, pairOrders } = norm;
  const [low, high] = acceptedOrders(study.order);
  const finest = errors.at(-1) ?? NaN;
  const faults = [
    verdict !== "converging" && `The verdict on ${study.decides} is ${verdict}.`,
    (order < low || order > high) &&
      `The order is ${brief(order, 4)}, but must be from ${brief(low)} to ${high}.`,
    !(finest <= study.bound) &&
      `The finest error is ${brief(finest, 4)}, but must be at most ${brief(study.bound)}.`,
  ].filter(Boolean);
  if (faults.length === 0) return undefined;
  const list = (values: (number | null)[]): string =>
    values.map((x) => (x === null ? "-" : brief(x, 4))).join(", ");
  return [...faults, `${study.decides}: ${list(errors)}; orders ${list(pairOrders.slice(1))}`].join("\n");
}

export async function runStudy(study: Study, lab: Lab): Promise<Outcome<StudyCheck>> {
  const { name, description, scheme, decides, bound, floor = ROUND_OFF } = study;
  const differences = !("errors" in study);
  const declared: Outcome<StudyCheck> = {
    kind: "study",
    name,
    description,
    scheme,
    axes: [...study.axes],
    measures: differences ? "differences" : "errors",
    levels: [],
    norms: {},
    decides,
    expected: study.order,
    accepts: acceptedOrders(study.order),
    bound,
    floor,
  };
  try {
    const rows = await measureErrors(study, lab);
    const h = study.levels.map((level) => level.h);
    const norms: Record<string, NormResult> = {};
    for (const norm of new Set(rows.flatMap(Object.keys))) {
      norms[norm] = orderOfErrors({ h, errors: rows.map((row) => row[norm]), floor, differences });
    }
    const deciding: NormResult | undefined = norms[decides];
    return {
      ...declared,
      // A difference stands at the coarser of its two levels, so the finest level has no row.
      levels: study.levels.slice(0, rows.length).map((level) => ({ h: level.h, set: { ...level.set } })),
      norms,
      order: deciding?.order,
      finestError: deciding?.errors.at(-1) ?? undefined,
      failure: judgeNorm(study, deciding),
    };
  } catch (error) {
    return { ...declared, failure: describeError(error) };
  }
}
