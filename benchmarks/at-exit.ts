const pending = new Set<() => void>();

/** For a process that will be killed before it can exit, as a test's is. */
export function cleanUpNow(): void {
  for (const cleanUp of [...pending].reverse()) cleanUp();
  pending.clear();
}

process.on("exit", cleanUpNow);

/** Cleans up when the process exits, latest first. Returns a function that cancels this. */
export function atExit(cleanUp: () => void): () => void {
  pending.add(cleanUp);
  return () => void pending.delete(cleanUp);
}

/** Lets an interrupted process clean up too. */
export function exitOnSignals(): void {
  process.on("SIGINT", () => process.exit(130));
  process.on("SIGTERM", () => process.exit(143));
}
