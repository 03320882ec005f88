import { InputError } from "@lotka/model";
import { accessSync, constants, mkdirSync, realpathSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import { writeWhole, type Content } from "./write-whole.ts";

const CAUSES: Record<string, string> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EEXIST: "it is a file, not a folder",
  ENOTDIR: "part of its path is a file, not a folder",
  EISDIR: "a folder has that name",
  ENAMETOOLONG: "its name is too long",
};

/** Does something to `path`, and names the cause if the file system refuses. */
export function writing<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new InputError({ file: path, message: `cannot be written: ${CAUSES[code] ?? message}` });
  }
}

export function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}

/** The folder of `--out`. Open it before the work, so that a bad one costs no time. */
export class OutFolder {
  readonly path: string;
  readonly #inputs: ReadonlySet<string>;

  /** No file among `inputs` is ever overwritten. */
  constructor(path: string, inputs: readonly string[] = []) {
    if (path === "") throw new InputError("the output folder needs a name");
    this.path = path;
    this.#inputs = new Set(inputs.map(realPath));
    writing(path, () => {
      mkdirSync(path, { recursive: true });
      accessSync(path, constants.W_OK);
    });
  }

  /** Writes a file whole or not at all, and returns its name: `name`, unless an input has it. */
  write(name: string, content: Content): string {
    const extension = extname(name);
    let free = name;
    for (let copy = 2; this.#inputs.has(realPath(join(this.path, free))); copy++) {
      free = `${name.slice(0, name.length - extension.length)}-${copy}${extension}`;
    }
    const file = join(this.path, free);
    writing(file, () => {
      mkdirSync(dirname(file), { recursive: true });
      writeWhole(file, content);
    });
    return free;
  }

  /** Writes a file unless it exists, also when several processes try at once. */
  create(name: string, content: Content): void {
    const file = join(this.path, name);
    writing(file, () => writeWhole(file, content, { replace: false }));
  }
}
