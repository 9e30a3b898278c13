import { answerQuestion } from "../../../../../server/lti/arrival.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";
import { requireOwnLaunch } from "../../../../_lib/lti/launch-cookie.ts";
import { readJson } from "../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, query, request }) => {
  const launchId = query.get("launch") ?? "";
  await requireOwnLaunch(launchId);
  await answerQuestion(actor, launchId, await readJson(request));
});
