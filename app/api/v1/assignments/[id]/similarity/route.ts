import { startComparison } from "../../../../../../server/similarity/comparison-job.ts";
import { readComparisonStatus, readSimilarity } from "../../../../../../server/similarity/read-report.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params, query }) => readSimilarity(actor, params.id, Object.fromEntries(query)));

export const POST = apiRoute(async ({ actor, params }) => {
  await startComparison(actor, params.id);
  return Response.json(await readComparisonStatus(actor, params.id), { status: 202 });
});
