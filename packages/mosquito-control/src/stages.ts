export const STAGES = ["aquatic", "females", "males"] as const;

export type StageName = (typeof STAGES)[number];
export type ByStage<T> = Readonly<Record<StageName, T>>;

export function byStage<T>(make: (stage: StageName) => T): ByStage<T> {
  return { aquatic: make("aquatic"), females: make("females"), males: make("males") };
}
