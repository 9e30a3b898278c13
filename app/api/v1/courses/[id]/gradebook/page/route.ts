import { readGradebookPage } from "../../../../../../../server/grades/gradebook-page.ts";
import { viewFrom } from "../../../../../../../server/grades/gradebook-view.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params, query }) => {
  const view = viewFrom((name) => query.get(name));
  return readGradebookPage(actor, params.id, view);
});
