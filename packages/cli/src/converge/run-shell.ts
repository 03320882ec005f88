import { spawn, spawnSync } from "node:child_process";

export interface ShellResult {
  /** Why it failed, as the end of "the command ..."; nothing if it exited with 0. */
  readonly failure?: string;
  /** The ends of its output. */
  readonly stdout: string;
  readonly stderr: string;
}

const KEPT_CHARACTERS = 2 ** 20;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** How long to wait for pipes that a process outside the group still holds. */
const DRAIN_MS = 500;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function killGroup(pid: number | undefined): void {
  if (pid === undefined) return;
  if (process.platform === "win32") return void spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
  try {
    process.kill(-pid, "SIGKILL");
  } catch {
    // The group has already ended.
  }
}

/** Runs a shell command in a process group of its own, and leaves nothing of that group behind. */
export async function runShell(
  command: string,
  { timeout, cwd, signal }: { timeout: number; cwd?: string; signal?: AbortSignal },
): Promise<ShellResult> {
  signal?.throwIfAborted();
  const detached = process.platform !== "win32";
  const child = spawn(command, { shell: true, detached, cwd, stdio: ["ignore", "pipe", "pipe"] });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text: string) => {
      output[name] = (output[name] + text).slice(-KEPT_CHARACTERS);
    });
  }

  const stop = (): void => killGroup(child.pid);
  // Ctrl-C reaches only our own group, so pass it on, and then die of it unless somebody else listens.
  const passOn = (name: NodeJS.Signals): void => {
    stop();
    process.off(name, passOn);
    if (process.listenerCount(name) === 0) process.kill(process.pid, name);
  };
  for (const name of SIGNALS) process.on(name, passOn);
  process.on("exit", stop);
  signal?.addEventListener("abort", stop);

  let failure: string | undefined;
  const expire = (): void => {
    failure = `timed out: it did not finish within ${timeout} s`;
    stop();
  };
  let timer = setTimeout(expire, Math.min(1000 * timeout, LONGEST_TIMER_MS));
  await new Promise<void>((resolve) => {
    child.on("close", () => resolve());
    child.on("error", (error) => {
      failure = `could not be started: ${error.message}`;
      resolve();
    });
    child.on("exit", (code, killer) => {
      if (code !== 0) failure ??= killer ? `was killed by ${killer}` : `exited with code ${code}`;
      clearTimeout(timer);
      timer = setTimeout(resolve, DRAIN_MS);
    });
  });

  clearTimeout(timer);
  stop();
  child.stdout.destroy();
  child.stderr.destroy();
  for (const name of SIGNALS) process.off(name, passOn);
  process.off("exit", stop);
  signal?.removeEventListener("abort", stop);
  signal?.throwIfAborted();
  return { failure, ...output };
}
