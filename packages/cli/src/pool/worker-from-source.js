// A worker thread does not inherit its parent's TypeScript loader. The bundle does not use this file.
import { register } from "tsx/esm/api";

register();
export default (await import("./worker.ts")).default;
