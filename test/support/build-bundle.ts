import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Black-box tests use dist/. Turbo has built it; a bare `vitest` builds it here. */
export default function buildBundle(project) {
  const root = fileURLToPath(new URL("../..", import.meta.url));
  const needed = project.vitest.state.getPaths().some((path) => path.startsWith(`${root}test/`));
  if (needed && !process.env.TURBO_HASH)
    execFileSync("npx", ["tsdown", "--no-dts"], { cwd: root, stdio: "inherit" });
}
