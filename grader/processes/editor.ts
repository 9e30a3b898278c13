// The process that helps editors. It stays alive, so that the compiler is loaded once.
import { answer } from "../editor/answer.ts";
import { complete } from "../editor/complete.ts";
import { serveInSlices, WARM_UP_SOURCE } from "./serve-in-slices.ts";

// The language service reads the declarations for itself.
complete(WARM_UP_SOURCE, WARM_UP_SOURCE.indexOf("get()"), null);

await serveInSlices(answer);
