import { zipSubmissions } from "../../../../../../../server/similarity/submissions-zip.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { streamedDownload } from "../../../../../../_lib/download-response.ts";

export const GET = apiRoute(async ({ actor, params, query }) => {
  const { name, chunks } = await zipSubmissions(actor, params.id, Object.fromEntries(query));
  return streamedDownload(name, "application/zip", chunks);
});
