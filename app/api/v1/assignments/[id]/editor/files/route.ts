import { readUploads } from "../../../../../../../server/workspace/read-uploads.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readForm } from "../../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, request }) =>
  readUploads(actor, params.id, await readForm(request, 5)),
);
