import { follow } from "../../../../../../server/grading/follow.ts";
import { countedStream } from "../../../../../../server/limits/open-streams.ts";
import { readSubmission } from "../../../../../../server/submissions/read-submission.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { eventStream } from "../../../../../_lib/event-stream.ts";

export const GET = apiRoute(({ actor, params: { id }, query, request }) =>
  eventStream(
    countedStream(
      actor.id,
      follow(id, () => readSubmission(actor, id, query.get("result")), request.signal),
      request.signal,
    ),
  ),
);
