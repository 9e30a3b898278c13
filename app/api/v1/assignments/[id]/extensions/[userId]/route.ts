import { removeExtension, setExtension } from "../../../../../../../server/deadlines/extensions.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

type Params = { id: string; userId: string };

export const PUT = apiRoute<Params>(async ({ actor, params, request }) =>
  setExtension(actor, params.id, params.userId, await readJson(request)),
);

export const DELETE = apiRoute<Params>(({ actor, params }) => removeExtension(actor, params.id, params.userId));
