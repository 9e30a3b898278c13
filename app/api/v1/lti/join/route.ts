import { answerQuestion } from "../../../../../server/lti/arrival.ts";
import { Refusal } from "../../../../../server/refusal.ts";
import { apiRoute } from "../../../../_lib/api-route.ts";
import { requireOwnLaunch } from "../../../../_lib/lti/launch-cookie.ts";
import { readJson } from "../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, query, request }) => {
  const launchId = query.get("launch") ?? "";
  await requireOwnLaunch(launchId);
  // The connection would outlive the token.
  if (request.headers.get("Authorization")?.match(/^Bearer /i)) {
    throw new Refusal("forbidden", "An API token cannot connect an LMS. Sign in with a browser.");
  }
  await answerQuestion(actor, launchId, await readJson(request));
});
