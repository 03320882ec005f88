import { distance } from "fastest-levenshtein";

/** The candidate that `name` is plausibly a misspelling of, whatever the letter case. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const typed = name.normalize("NFKC").toLowerCase();
  let nearest: string | undefined;
  let least = Math.min(3, Math.floor((typed.length + 1) / 3)) + 0.5;
  for (const candidate of candidates) {
    const known = candidate.normalize("NFKC").toLowerCase();
    if (Math.abs(known.length - typed.length) > least) continue;
    const edits = isSwap(typed, known) ? 1 : distance(typed, known);
    if (edits < least && edits < Math.max(typed.length, known.length)) [nearest, least] = [candidate, edits];
  }
  return nearest;
}

/** Two neighbours typed in the wrong order are one slip, though Levenshtein counts two. */
function isSwap(a: string, b: string): boolean {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return i + 1 < a.length && a.slice(0, i) + a[i + 1] + a[i] + a.slice(i + 2) === b;
}
