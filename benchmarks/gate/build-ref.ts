import { packageRoot } from "@lotka/cli/package-root";
import { describeValue, InputError } from "@lotka/model";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { atExit } from "../at-exit.ts";
import { scratchFolder } from "../scratch-folder.ts";

/** The output of a command, which must succeed. */
export function output([command, ...args]: readonly string[], cwd: string = packageRoot): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: "utf8" });
  if (status === 0) return stdout.trim();
  throw new InputError(`${[command, ...args].join(" ")} failed: ${error?.message ?? stdout + stderr}`.trim());
}

export function commitOf(ref: string): string {
  try {
    return output(["git", "rev-parse", "--verify", "--short=12", "--end-of-options", `${ref}^{commit}`]);
  } catch {
    throw new InputError(
      `git knows no commit ${describeValue(ref)} here; a shallow clone may have to fetch it`,
    );
  }
}

/** Checks a commit out into a worktree that goes when the process exits, and gives it its dependencies. */
export function checkOut(commit: string): string {
  const root = join(scratchFolder(), "worktree");
  output(["git", "worktree", "add", "--detach", root, commit]);
  atExit(() => spawnSync("git", ["worktree", "remove", "--force", root], { cwd: packageRoot }));
  const [ours, theirs] = [packageRoot, root].map((folder) => join(folder, "pnpm-lock.yaml"));
  if (!existsSync(theirs))
    throw new InputError(`commit ${commit} has no pnpm-lock.yaml, so it cannot be built`);
  if (readFileSync(ours).equals(readFileSync(theirs)))
    symlinkSync(join(packageRoot, "node_modules"), join(root, "node_modules"), "junction");
  else output(["pnpm", "install", "--frozen-lockfile", "--prefer-offline", "--ignore-scripts"], root);
  return root;
}

/** Builds a checkout as an installation from git does. The last command of `prepare` is the bundler. */
export function bundle(root: string): void {
  output(["npm", "run", "prepare", "--", "--no-dts"], root);
}
