import { readStudentHistory } from "../../../../../../../server/grades/student-history.ts";
import { apiRoute } from "../../../../../../_lib/api-route.ts";

export const GET = apiRoute<{ id: string; userId: string }>(({ actor, params }) =>
  readStudentHistory(actor, params.id, params.userId),
);
