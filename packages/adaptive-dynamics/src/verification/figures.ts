import type { Figure } from "@lotka/model";
export const figures = (): Promise<Figure[]> => Promise.resolve([]);
