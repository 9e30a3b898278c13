// The process that helps editors of TypeScript. It stays alive, so that the compiler is loaded once.
import { answer } from "../editor/answer.ts";
import { complete } from "../editor/complete.ts";
import { filesOf } from "../program/source-files.ts";
import { serveInSlices, WARM_UP_SOURCE } from "./serve-in-slices.ts";

// The language service reads the declarations for itself.
const files = filesOf(WARM_UP_SOURCE);
complete({ files, file: files[0], position: WARM_UP_SOURCE.indexOf("get()") }, null);

await serveInSlices(answer);
