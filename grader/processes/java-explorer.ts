// The exploring process for Java, which also keeps a JVM warm.
import { doExploreJob } from "./explore-job.ts";
import { serveInSlices } from "./serve-in-slices.ts";
import { warmJavac } from "./warm-javac.ts";

await serveInSlices(doExploreJob, warmJavac);
