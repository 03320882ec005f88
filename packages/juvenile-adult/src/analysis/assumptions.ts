import { cellCentres } from "@lotka/core-numerics/grid";
import { compile } from "@lotka/formula";
import { brief, InputError, type Fault, type Formula } from "@lotka/model";
import type { Rates } from "../problem.ts";

const AGES = 48;

/** Shares of the carrying capacity: dense near 0, where death rates change most, and evenly spread above. */
const SHARES = [
  ...Array.from({ length: 32 }, (_, i) => 10 ** (i / 4 - 10)),
  ...Array.from({ length: 64 }, (_, i) => (i + 1) / 64),
];

const sampleAges = (rate: Formula, oldest: number): number[] =>
  rate.reads("a") ? [...cellCentres(0, oldest, AGES)] : [0];

export function requireSteadyRates({
  birthRate,
  juvenileMortality,
  adultMortality,
  resourceGrowth,
}: Rates): void {
  const faults = [birthRate, juvenileMortality, adultMortality, resourceGrowth]
    .filter((rate) => rate.reads("t"))
    .map(({ key }) => ({
      key,
      message: "depends on the time t, but analyze needs rates that do not; use run",
    }));
  if (faults.length > 0) throw new InputError(faults);
}

function riseOf(mortality: Formula, capacity: number, oldest: number): Fault[] {
  const rate = compile(mortality, ["a", "r"]);
  for (const age of sampleAges(mortality, oldest)) {
    const values = SHARES.map((share) => rate(age, share * capacity));
    const rise = values.findIndex((value, i) => value - values[i - 1] > 1e-12 * values[0]);
    if (rise < 0) continue;
    const place = `r = ${brief(SHARES[rise] * capacity, 3)}${mortality.reads("a") ? `, a = ${brief(age, 3)}` : ""}`;
    return [
      {
        key: mortality.key,
        message: `rises with the resource near ${place}, but analyze needs it to be non-increasing in r`,
      },
    ];
  }
  return [];
}

/** Food must do no harm and adults must die, on a sample of levels up to `capacity` and of ages up to `oldest`. */
export function requireHelpfulFood(
  { juvenileMortality, adultMortality }: Rates,
  capacity: number,
  oldest: number,
): void {
  const faults = [juvenileMortality, adultMortality].flatMap((rate) => riseOf(rate, capacity, oldest));
  if (compile(adultMortality, ["r"])(capacity) === 0) {
    const message = `is 0 at the carrying capacity, r = ${brief(capacity)}, but analyze needs it to be positive`;
    faults.push({ key: adultMortality.key, message });
  }
  if (faults.length > 0) throw new InputError(faults);
}

/** The juveniles' death rate at `capacity`, if the adults' differs from it by one constant at all ages and levels. */
export function uniformMortality(rates: Rates, capacity: number): number | undefined {
  const juvenile = compile(rates.juvenileMortality, ["a", "r"]);
  const adult = compile(rates.adultMortality, ["r"]);
  const ages = sampleAges(rates.juvenileMortality, rates.maturationAge);
  const mortality = juvenile(ages[0], capacity);
  const excess = adult(capacity) - mortality;
  const isUniform = SHARES.every((share) => {
    const level = share * capacity;
    const expected = adult(level) - excess;
    return ages.every(
      (age) => Math.abs(juvenile(age, level) - expected) <= 1e-10 * (adult(level) + mortality),
    );
  });
  return isUniform ? mortality : undefined;
}
