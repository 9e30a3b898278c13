import { removeOverride, setOverride } from "../../../../../../../server/grades/overrides.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../_lib/request-body.ts";

type Params = { id: string; userId: string };

export const PUT = apiRoute<Params>(async ({ actor, params, request }) =>
  setOverride(actor, params.id, params.userId, await readJson(request)),
);

export const DELETE = apiRoute<Params>(async ({ actor, params, request }) =>
  removeOverride(actor, params.id, params.userId, await readJson(request)),
);
