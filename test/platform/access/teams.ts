import { moveStudent } from "../../../server/teams/assign-teams.ts";
import { database } from "../../../server/storage/database.ts";
import type { Caller } from "./cast.ts";
import type { Scene } from "./scene.ts";
import type { Request, Row } from "./table.ts";

const staff: Caller[] = ["ta", "instructor"];
const students: Caller[] = ["student", "classmate"];
const unaudited = "Students are not audited.";

const setMode = (id: string, teamMode: "staff" | "students") =>
  database().assignment.update({ where: { id }, data: { teamMode } });

/** An earlier row makes the classmate an instructor, in a scene that rows share. */
const restoreClassmate = ({ courseId, userId }: Scene) =>
  database().enrollment.updateMany({ where: { courseId, userId }, data: { role: "student" } });

// These rows use the scene's other assignment, in which nobody has work.
const withTeams =
  (
    teamMode: "staff" | "students",
    request: (scene: Scene, caller: Caller) => Request | Promise<Request> = () => ({}),
  ) =>
  async (scene: Scene, caller: Caller): Promise<Request> => {
    await restoreClassmate(scene);
    await setMode(scene.otherId, teamMode);
    return { id: scene.otherId, ...(await request(scene, caller)) };
  };

async function teamToCopy({ cast, assignmentId, userId }: Scene): Promise<Request> {
  await setMode(assignmentId, "staff");
  await moveStudent(cast.ta, assignmentId, userId, { team: "Red" });
  return { body: { from: assignmentId } };
}

async function teamWithEarlierWork(scene: Scene): Promise<Request> {
  const { cast, assignmentId, userId } = scene;
  await restoreClassmate(scene);
  await setMode(assignmentId, "staff");
  for (const id of [userId, cast.student.id]) await moveStudent(cast.ta, assignmentId, id, { team: "Red" });
  Object.assign(scene, { teamId: (await database().team.findFirstOrThrow({ where: { assignmentId } })).id });
  return {};
}

async function invitationToStudent(scene: Scene): Promise<Request> {
  const { cast, otherId: assignmentId } = scene;
  await database().team.deleteMany({ where: { assignmentId } });
  await database().teamInvitation.deleteMany({ where: { assignmentId } });
  const data = { assignmentId, senderId: scene.userId, email: cast.student.email };
  Object.assign(scene, { invitationId: (await database().teamInvitation.create({ data })).id });
  return {};
}

// prettier-ignore
export const TEAM_ROWS: Record<string, Row> = {
  "PAGE /assignments/:id/teams": { allowed: staff, request: withTeams("staff") },
  "GET /api/v1/assignments/:id/teams": { allowed: staff, request: withTeams("staff") },
  "PATCH /api/v1/assignments/:id/teams": { allowed: staff, request: { body: { teamSize: 3 } } },
  "PUT /api/v1/assignments/:id/teams/members/:userId": { allowed: staff, request: withTeams("staff", () => ({ body: { team: "Red" } })) },
  "POST /api/v1/assignments/:id/teams/import": { allowed: staff, request: withTeams("staff", ({ cast }) => ({ body: `email,team\n${cast.student.email},Red` })) },
  "POST /api/v1/assignments/:id/teams/copy": { allowed: staff, request: withTeams("staff", teamToCopy) },
  "POST /api/v1/assignments/:id/teams/:teamId/share": { allowed: staff, request: teamWithEarlierWork },
  "POST /api/v1/assignments/:id/team/invitations": { allowed: students, request: withTeams("students", () => ({ body: { email: "someone@example.edu" } })), unaudited },
  "DELETE /api/v1/assignments/:id/team/invitations/:invitationId": { allowed: ["student"], request: withTeams("students", invitationToStudent), unaudited },
  "POST /api/v1/assignments/:id/team/invitations/:invitationId": { allowed: ["student"], request: withTeams("students", invitationToStudent), unaudited },
  "DELETE /api/v1/assignments/:id/team": { allowed: students, request: withTeams("students"), unaudited },
};
