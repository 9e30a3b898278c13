import { readSourceFile } from "../../../../../../../server/workspace/read-source-file.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readBytes } from "../../../../../../_lib/request-body.ts";

export const POST = apiRoute(async ({ actor, params, request }) =>
  readSourceFile(actor, params.id, await readBytes(request, 1)),
);
