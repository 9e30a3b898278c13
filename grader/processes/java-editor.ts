// The process that helps editors of Java. It is one of its own, so that TypeScript's needs no JVM and waits for none.
import { answer } from "../editor/answer.ts";
import { serveInSlices } from "./serve-in-slices.ts";
import { warmJavac } from "./warm-javac.ts";

await serveInSlices(answer, warmJavac);
