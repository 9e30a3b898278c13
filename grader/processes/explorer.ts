// The exploring process. It stays warm, so that a student's next move is answered without compiling again.
import { doExploreJob } from "./explore-job.ts";
import { serveInSlices } from "./serve-in-slices.ts";

await serveInSlices(doExploreJob);
