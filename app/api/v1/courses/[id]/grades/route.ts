import { gradebookCsv } from "../../../../../../server/grades/gradebook-csv.ts";
import { readGradebook } from "../../../../../../server/grades/gradebook.ts";
import { Refusal } from "../../../../../../server/refusal.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";

export const GET = apiRoute(async ({ actor, params, query }) => {
  const format = query.get("format") ?? "csv";
  if (format !== "csv") throw new Refusal("invalid", `There is no format "${format}". Use format=csv.`);
  return new Response(gradebookCsv(await readGradebook(actor, params.id)), {
    headers: { "Content-Type": "text/csv; charset=utf-8", "Content-Disposition": 'attachment; filename="grades.csv"' },
  });
});
