import { readOwnAnswers } from "../../../../../../server/marks/answers.ts";
import { apiRoute } from "../../../../../_lib/api-route.ts";

export const GET = apiRoute(({ actor, params }) => readOwnAnswers(actor, params.id));
