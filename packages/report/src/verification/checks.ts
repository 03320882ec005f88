import type { Check, ClaimCheck, PropertyCheck, StudyCheck } from "@lotka/harness";
import { markup, type Content } from "../page/markup.ts";
import { callout, code, listing, note, status } from "../page/parts.ts";

export interface Evidence {
  readonly all: Check[];
  readonly studies: StudyCheck[];
  readonly invariants: PropertyCheck[];
  readonly claims: ClaimCheck[];
  readonly bars: PropertyCheck[];
  readonly work: PropertyCheck[];
}

export const failed = <C extends Check>(checks: readonly C[]): C[] => checks.filter(({ passed }) => !passed);

/** The checks of one model, or of all, by kind and with failures first. */
export function evidenceOf(checks: readonly Check[], model?: string): Evidence {
  const all = checks
    .filter((check) => model === undefined || check.model === model)
    .sort((a, b) => Number(a.passed) - Number(b.passed));
  const properties = all.filter((check) => check.kind === "property");
  return {
    all,
    studies: all.filter((check) => check.kind === "study"),
    invariants: properties.filter(({ about }) => about === "invariant"),
    claims: all.filter((check) => check.kind === "claim"),
    bars: properties.filter(({ about }) => about === "error bars"),
    work: properties.filter(({ about }) => about === "work"),
  };
}

/** How many of some checks passed. No checks at all are not a pass. */
export function tally(checks: readonly Check[]): Content {
  const failures = failed(checks).length;
  if (checks.length === 0) return status("plain", "none");
  return failures > 0
    ? status("bad", markup`${failures}<span class="optional"> of ${checks.length}</span> failed`)
    : status("good", markup`${checks.length}<span class="optional"> passed</span>`);
}

/** Why a check failed, with the shrunk case of a property. */
export function failureOf(check: Check): Content {
  if (check.passed) return undefined;
  const { failure = "It failed." } = check;
  const scenario = check.kind === "property" ? check.scenario : undefined;
  return callout("bad", [
    listing(failure),
    scenario &&
      !failure.includes(scenario) && [
        note("The smallest failing case, as a scenario file:"),
        listing(scenario),
      ],
  ]);
}

export const repeat = ({ command }: Check): Content => markup`<p class="note command">${code(command)}</p>`;
