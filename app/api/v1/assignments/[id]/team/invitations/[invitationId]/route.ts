import { acceptInvitation, removeInvitation } from "../../../../../../../../server/teams/form-teams.ts";
import { apiRoute } from "../../../../../../../_lib/api-route.ts";
import { readJson } from "../../../../../../../_lib/request-body.ts";

type Params = { id: string; invitationId: string };

export const POST = apiRoute<Params>(async ({ actor, params, request }) =>
  acceptInvitation(actor, params.id, params.invitationId, await readJson(request)),
);

export const DELETE = apiRoute<Params>(({ actor, params }) => removeInvitation(actor, params.id, params.invitationId));
