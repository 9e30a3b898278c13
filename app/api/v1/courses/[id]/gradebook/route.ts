import { readGradebook } from "../../../../../../server/grades/gradebook.ts";
import { jsonInTurns } from "../../../../../../server/support/json-in-turns.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";

export const GET = apiRoute(async ({ actor, params }) => {
  const { students, ...outline } = await readGradebook(actor, params.id);
  const json = await jsonInTurns(outline, "students", students, (student) => student);
  return new Response(json, { headers: { "Content-Type": "application/json" } });
});
