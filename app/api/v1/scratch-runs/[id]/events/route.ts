import { follow } from "../../../../../../server/grading/follow.ts";
import { countedStream } from "../../../../../../server/limits/open-streams.ts";
import { readScratchRun } from "../../../../../../server/scratch/scratch-runs.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { eventStream } from "../../../../../_lib/event-stream.ts";

export const GET = apiRoute(({ actor, params: { id }, request }) =>
  eventStream(
    countedStream(
      actor.id,
      follow(id, () => readScratchRun(actor, id), request.signal),
      request.signal,
    ),
  ),
);
