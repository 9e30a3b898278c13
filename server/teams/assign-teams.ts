// Staff put students into teams: one at a time, from a file, or as they are in another assignment.
import { z } from "zod";
import { count } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment, type AssignmentRow } from "../access/assignments.ts";
import { audited } from "../audit/audited.ts";
import { findMembers, requireMember, type Member } from "../courses/members.ts";
import { parseEdit, refuseStale } from "../edits.ts";
import { parseInput, shortText } from "../input.ts";
import { notFound, Refusal } from "../refusal.ts";
import { inRowOrder, type Problem } from "../rosters/read-roster.ts";
import { readUpload } from "../rosters/read-upload.ts";
import { tidy } from "../rosters/text.ts";
import { flag, parseOptions } from "../spreadsheets/options.ts";
import { database, type Transaction } from "../storage/database.ts";
import { checkedId } from "../storage/storable.ts";
import { hashJson } from "../support/hash.ts";
import { MAX_NAME_LENGTH, place, readPlacements, teamKey, type Placements } from "./placements.ts";
import { placementsIn } from "./read-team-file.ts";
import { checkHasTeams, lockRules } from "./team-rules.ts";

export interface TeamMove extends Pick<Member, "id" | "name" | "email"> {
  /** Names of teams. Null for none. */
  from: string | null;
  to: string | null;
}

export interface TeamPlan {
  /** By name. */
  moves: TeamMove[];
  /** These three are as they would be afterwards. */
  teams: number;
  largestTeam: number;
  withoutTeam: number;
  problems: Problem[];
  /** Stands for the moves. Sent back as `expect`, it has these made or none. */
  fingerprint: string;
  applied: boolean;
}

type Wanted = (reader: Transaction, members: Member[]) => Promise<{ placements: Placements; problems: Problem[] }>;

const SEAT = z.strictObject({ team: shortText(MAX_NAME_LENGTH).transform(tidy).pipe(shortText()).nullable() });
const SOURCE = z.strictObject({ from: z.string() });
const REVIEW = z.strictObject({ dryRun: flag, expect: shortText().optional() });
const FILE_OPTIONS = REVIEW.extend({ encoding: shortText(40).optional() });

export async function moveStudent(actor: Actor, assignmentId: string, userId: string, input: unknown): Promise<void> {
  const { id, courseId, title } = (await requireAssignment(actor, assignmentId, "staff")).assignment;
  const edit = parseEdit(SEAT, input);
  await audited(actor, courseId, async (transaction, record) => {
    checkHasTeams(await lockRules(transaction, id));
    const member = await requireMember(courseId, userId, transaction);
    const current = await readPlacements(transaction, id);
    refuseStale(edit, { team: current.get(member.id) ?? null }, { team: "team" });
    if (edit.changes.team !== null && !isEnrolled(member)) {
      throw new Refusal("conflict", `${member.name} is not an enrolled student, and so cannot join a team.`);
    }
    const [move] = movesOf([member], current, new Map([[member.id, edit.changes.team]]));
    if (!move) return;
    await place(transaction, id, new Map([[member.id, move.to]]));
    const way = [move.from && `out of ${move.from}`, move.to && `into ${move.to}`].filter(Boolean).join(" and ");
    record({
      action: "team.move",
      summary: `Moved ${member.name} ${way} for ${title}.`,
      details: { assignmentId: id, ...move },
    });
  });
}

/** Students who are not in the file stay where they are. */
export async function importTeams(
  actor: Actor,
  assignmentId: string,
  bytes: Buffer,
  query: unknown,
): Promise<TeamPlan> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  const { encoding, ...review } = parseOptions(FILE_OPTIONS, query);
  const file = await readUpload(bytes, encoding);
  return carryOut(actor, assignment, review, "a file", async (reader, members) => {
    const { emailDomain } = await reader.course.findUniqueOrThrow({ where: { id: assignment.courseId } });
    return placementsIn(file, members, emailDomain);
  });
}

/** Replaces all teams. Later changes to either assignment's do not reach the other. */
export async function copyTeams(actor: Actor, assignmentId: string, input: unknown, query: unknown): Promise<TeamPlan> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  const review = parseOptions(REVIEW, query);
  const source = await database().assignment.findUnique({
    where: { id: checkedId(parseInput(SOURCE, input).from, "assignment"), courseId: assignment.courseId },
    select: { id: true, title: true },
  });
  if (!source) throw notFound("assignment");
  return carryOut(actor, assignment, review, source.title, async (reader, members) => {
    const theirs = await readPlacements(reader, source.id);
    if (theirs.size === 0) throw new Refusal("conflict", `${source.title} has no teams to take.`, "from");
    const teamOf = (member: Member): string | null => (isEnrolled(member) && theirs.get(member.id)) || null;
    return { placements: new Map(members.map((member) => [member.id, teamOf(member)])), problems: [] };
  });
}

async function carryOut(
  actor: Actor,
  assignment: AssignmentRow,
  { dryRun, expect }: z.output<typeof REVIEW>,
  source: string,
  wanted: Wanted,
): Promise<TeamPlan> {
  const { id, courseId, title } = assignment;
  async function preview(reader: Transaction): Promise<TeamPlan> {
    const members = await findMembers(courseId, {}, reader);
    const { placements, problems } = await wanted(reader, members);
    const current = await readPlacements(reader, id);
    const moves = movesOf(members, current, placements);
    const after: Placements = new Map([...current, ...moves.map(({ id, to }) => [id, to] as const)]);
    const sizes = new Map<string, number>();
    let withoutTeam = 0;
    for (const team of members.filter(isEnrolled).map((member) => after.get(member.id))) {
      if (team) sizes.set(team, (sizes.get(team) ?? 0) + 1);
      else withoutTeam++;
    }
    return {
      moves,
      teams: sizes.size,
      largestTeam: Math.max(0, ...sizes.values()),
      withoutTeam,
      problems: inRowOrder(problems),
      fingerprint: hashJson(moves),
      applied: false,
    };
  }

  checkHasTeams(assignment);
  if (dryRun) return preview(database());
  return audited(actor, courseId, async (transaction, record) => {
    checkHasTeams(await lockRules(transaction, id));
    const plan = await preview(transaction);
    if (expect !== undefined && expect !== plan.fingerprint) {
      throw new Refusal("conflict", "The teams have changed since the preview, so nothing was applied. Preview again.");
    }
    const { moves } = plan;
    if (moves.length > 0) {
      await place(transaction, id, new Map(moves.map((move) => [move.id, move.to])));
      const summary = `Took the teams of ${title} from ${source}, which moved ${count(moves.length, "student")}.`;
      record({ action: "team.import", summary, details: { assignmentId: id, moves } });
    }
    return { ...plan, applied: true };
  });
}

function isEnrolled({ role, dropped }: Member): boolean {
  return role === "student" && !dropped;
}

/** A team keeps the first spelling of its name. */
function movesOf(members: Member[], current: Map<string, string>, placements: Placements): TeamMove[] {
  const spellings = new Map<string, string>();
  for (const name of [...current.values(), ...placements.values()]) {
    if (name !== null && !spellings.has(teamKey(name))) spellings.set(teamKey(name), name);
  }
  return members.flatMap(({ id, name, email }) => {
    const wanted = placements.get(id);
    if (wanted === undefined) return [];
    const [from, to] = [current.get(id) ?? null, wanted && spellings.get(teamKey(wanted))!];
    return from === to ? [] : { id, name, email, from, to };
  });
}
