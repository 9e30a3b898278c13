import { withGradebook } from "../../../../../../server/grades/gradebook.ts";
import { jsonInTurns } from "../../../../../../server/support/json-in-turns.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";

export const GET = apiRoute(async ({ actor, params }) => {
  const json = await withGradebook(actor, params.id, ({ students, ...outline }) =>
    jsonInTurns(outline, "students", students, (student) => student),
  );
  return new Response(json, { headers: { "Content-Type": "application/json" } });
});
