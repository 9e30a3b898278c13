import { readCatalogUpdate, takeCatalogUpdate } from "../../../../../../server/next-term/catalog-update.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../_lib/request-body.ts";

export const GET = apiRoute(async ({ actor, params }) => ({ update: await readCatalogUpdate(actor, params.id) }));

export const POST = apiRoute(async ({ actor, params, request }) =>
  takeCatalogUpdate(actor, params.id, await readJson(request)),
);
