import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { findMembers, type Member } from "../courses/members.ts";
import { database } from "../storage/database.ts";
import { pageOf, type Paged } from "../support/paging.ts";
import { readPlacements } from "./placements.ts";
import { findMissingCredits } from "./share-work.ts";
import type { TeamRules } from "./team-rules.ts";
import { findSeated } from "./teammates.ts";

export interface ListedStudent extends Pick<Member, "id" | "name" | "email"> {
  /** False for one who was dropped or has joined the staff, and so gets none of the team's new work. */
  enrolled: boolean;
}

export interface ListedTeam {
  id: string;
  name: string;
  members: (ListedStudent & { extensionDays: number })[];
  /** How many earlier submissions sharing would credit to a further member. */
  unshared: number;
}

export interface TeamList extends TeamRules {
  teams: Paged<ListedTeam>;
  withoutTeam: Paged<ListedStudent>;
  /** The course's other assignments that have teams. */
  sources: { id: string; title: string }[];
}

export interface TeamQuery {
  /** Part of the name of a team, or of a student's name or address. */
  q?: string;
  page?: string;
  withoutTeamPage?: string;
}

const PAGE_SIZE = 50;

export async function listTeams(actor: Actor, assignmentId: string, query: TeamQuery = {}): Promise<TeamList> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  const { id, courseId, teamMode, teamSize } = assignment;
  const [members, placements, allTeams, sources] = await Promise.all([
    teamMode === "none" ? [] : findMembers(courseId),
    readPlacements(database(), id),
    database().team.findMany({ where: { assignmentId: id }, select: { id: true, name: true } }),
    database().assignment.findMany({
      where: { courseId, id: { not: id }, teams: { some: {} } },
      orderBy: { position: "asc" },
      select: { id: true, title: true },
    }),
  ]);
  const byTeam = new Map<string | undefined, ListedStudent[]>();
  for (const { id, name, email, role, dropped } of members) {
    const [team, student] = [placements.get(id), { id, name, email, enrolled: role === "student" && !dropped }];
    if (!byTeam.get(team)?.push(student)) byTeam.set(team, [student]);
  }
  const wanted = (query.q ?? "").trim().toLowerCase();
  const isFound = ({ name, email = "" }: { name: string; email?: string }): boolean =>
    `${name}\n${email}`.toLowerCase().includes(wanted);
  const { compare } = new Intl.Collator("en", { numeric: true });
  const found = allTeams
    .map((team) => ({ ...team, members: byTeam.get(team.name) ?? [] }))
    .filter((team) => isFound(team) || team.members.some(isFound))
    .sort((a, b) => compare(a.name, b.name));
  const { rows, page } = pageOf(found, query.page, PAGE_SIZE);

  const shownIds = rows.flatMap((team) => team.members.map((member) => member.id));
  const seated = new Map((await findSeated(database(), assignment, shownIds)).map((member) => [member.id, member]));
  const present = rows.map((team) => ({ ...team, members: team.members.flatMap(({ id }) => seated.get(id) ?? []) }));
  const missing = await findMissingCredits(database(), id, present);
  const teams = rows.map((team) => ({
    ...team,
    members: team.members.map((member) => ({
      ...member,
      extensionDays: seated.get(member.id)?.terms.extensionDays ?? 0,
    })),
    unshared: new Set(missing.filter(({ teamId }) => teamId === team.id).map(({ submissionId }) => submissionId)).size,
  }));
  const alone = (byTeam.get(undefined) ?? []).filter((student) => student.enrolled && isFound(student));
  return {
    teamMode,
    teamSize,
    teams: { rows: teams, page },
    withoutTeam: pageOf(alone, query.withoutTeamPage, PAGE_SIZE),
    sources,
  };
}
