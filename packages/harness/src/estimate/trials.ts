import { InputError, part, simulate, SolverError, type TaskOptions } from "@lotka/model";
import { atCounts, countsOf, describeCounts, type Counts, type Planned } from "../resolution/counts.ts";

export type Summary = Readonly<Record<string, number>>;

/** A scenario past a limit, or one that the solver cannot finish, is an answer here and not a fault. */
function unlessRefused(error: unknown): undefined {
  if (error instanceof InputError || error instanceof SolverError) return undefined;
  throw error;
}

/** Runs of one scenario at other resolutions, each done once and for its summary alone. */
export class Trials {
  readonly #base: Planned;
  readonly #options: TaskOptions;
  readonly #plans = new Map<string, Planned | undefined>();
  readonly #summaries = new Map<string, Summary | undefined>();
  #work = 0;

  constructor(base: Planned, summary: Summary, options: TaskOptions) {
    this.#base = base;
    this.#options = options;
    this.#summaries.set(describeCounts(countsOf(base.plan)), summary);
  }

  /** Nothing for a resolution that the scenario does not allow. */
  plan(counts: Counts): Planned | undefined {
    const key = describeCounts(counts);
    if (!this.#plans.has(key)) {
      try {
        this.#plans.set(
          key,
          atCounts(this.#base, counts, { "time.save": this.#base.checked.scenario.time.end }),
        );
      } catch (error) {
        this.#plans.set(key, unlessRefused(error));
      }
    }
    return this.#plans.get(key);
  }

  /** Nothing for a run that fails. */
  async run(counts: Counts): Promise<Summary | undefined> {
    const key = describeCounts(counts);
    if (this.#summaries.has(key)) return this.#summaries.get(key);
    const planned = this.plan(counts);
    if (!planned) return undefined;
    // How many trials there will be is not known, so progress only approaches the end.
    const fraction = (): number => -Math.expm1((-6 * this.#work) / this.#base.plan.cost.work) || 0;
    const from = fraction();
    this.#work += planned.plan.cost.work;
    const options = { threads: this.#options.threads, ...part(this.#options, from, fraction()) };
    const result = await simulate(planned.checked, { ...options, plan: planned.plan, fields: false }).catch(
      unlessRefused,
    );
    this.#summaries.set(key, result?.summary);
    return result?.summary;
  }
}
