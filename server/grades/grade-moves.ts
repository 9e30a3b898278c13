// Whose grades differ between two states of a course, as the gradebook would show them.
import type { Member } from "../courses/members.ts";
import { maxScoreOf, toPoints, toPointsOrNull } from "../scores/scores.ts";
import { hashJson } from "../support/hash.ts";
import { mapInTurns } from "../support/in-turns.ts";
import type { CourseStandings } from "./load-standings.ts";
import { courseTotalOf, isInEveryTotal } from "./totals.ts";

/** By share of the points, as the points on offer may change too. */
export type Direction = "lower" | "higher" | "same";

export interface Move<Value> {
  before: Value;
  after: Value;
  direction: Direction;
}

/** One student's grade in one assignment, in points. */
export interface Mark {
  score: number | null;
  maxScore: number;
  graceDays: number;
  /** Submissions that came before the assignment closed, and have no score yet. */
  ungraded: number;
}

export interface Total {
  score: number;
  maxScore: number;
  percent: number | null;
}

export interface StudentMoves extends Pick<Member, "id" | "name" | "email"> {
  /** Only those that move. */
  assignments: ({ id: string; title: string } & Move<Mark>)[];
  total: Move<Total>;
  /** "lower" if anything falls, whatever else rises. */
  direction: Direction;
}

export interface GradeMoves {
  /** Those for whom something moves: first those who lose, and then by name. */
  students: StudentMoves[];
  /** The assignments that join or leave the course's total. */
  joining: string[];
  leaving: string[];
  /** Sent back as `expect`, it lets the change through only while it would move the same grades. */
  fingerprint: string;
}

/** One student's grades at one moment. */
interface Sheet {
  marks: Map<string, Mark>;
  total: Total;
}

type Share = Pick<Mark, "score" | "maxScore"> & { ungraded?: number };

const NO_MARK: Mark = { score: null, maxScore: 0, graceDays: 0, ungraded: 0 };
const DIRECTIONS: Direction[] = ["lower", "higher", "same"];

/** `workedOn` is from `findWorkedOn`. */
export async function findGradeMoves(
  before: CourseStandings,
  after: CourseStandings,
  members: Member[],
  workedOn: Set<string>,
): Promise<GradeMoves> {
  const titles = new Map([...before.assignments, ...after.assignments].map(({ id, title }) => [id, title]));
  const now = new Date();
  const moves = await mapInTurns(members, (member) =>
    movesOf(member, sheetOf(before, member, workedOn, now), sheetOf(after, member, workedOn, now), titles),
  );
  const students = moves
    .filter((moved) => moved !== null)
    .sort((a, b) => DIRECTIONS.indexOf(a.direction) - DIRECTIONS.indexOf(b.direction));
  const [was, is] = [before, after].map(({ assignments }) => {
    const counted = assignments.filter((assignment) => isInEveryTotal(assignment, workedOn, now));
    return new Map(counted.map((assignment) => [assignment.id, maxScoreOf(assignment)]));
  });
  const onlyIn = (one: typeof is, other: typeof is): string[] =>
    [...one.keys()].filter((id) => !other.has(id)).map((id) => titles.get(id)!);
  return { students, joining: onlyIn(is, was), leaving: onlyIn(was, is), fingerprint: fingerprintOf(students, is) };
}

function sheetOf({ assignments, of }: CourseStandings, { id }: Member, workedOn: Set<string>, now: Date): Sheet {
  const standings = of(id);
  const marks = standings.map(({ score, counted, attempts, terms }, index): [string, Mark] => {
    const { id } = assignments[index];
    const maxScore = toPoints(maxScoreOf(assignments[index]));
    const ungraded = attempts.filter(({ worth, receivedAt }) => worth === null && !terms.isClosed(receivedAt)).length;
    return [id, { score: toPointsOrNull(score), maxScore, graceDays: counted?.graceDays ?? 0, ungraded }];
  });
  const { total, maxTotal, percent } = courseTotalOf(assignments, standings, workedOn, now);
  return { marks: new Map(marks), total: { score: total, maxScore: maxTotal, percent } };
}

function movesOf({ id, name, email }: Member, was: Sheet, is: Sheet, titles: Map<string, string>): StudentMoves | null {
  const assignments = [...titles]
    .map(([id, title]) => ({ id, title, ...move(was.marks.get(id) ?? NO_MARK, is.marks.get(id) ?? NO_MARK) }))
    .filter(hasMoved);
  const isTotalSame = was.total.score === is.total.score && (was.total.percent ?? 0) === (is.total.percent ?? 0);
  if (assignments.length === 0 && isTotalSame) return null;
  const total = move(was.total, is.total);
  const direction = DIRECTIONS.find((one) => [...assignments, total].some(({ direction }) => direction === one))!;
  return { id, name, email, assignments, total, direction };
}

function hasMoved({ before, after }: Move<Mark>): boolean {
  if (before.score !== after.score || before.graceDays !== after.graceDays || before.ungraded !== after.ungraded)
    return true;
  return after.score !== null && before.maxScore !== after.maxScore;
}

function move<Value extends Share>(before: Value, after: Value): Move<Value> {
  const gain = gainOf(before, after) || (after.ungraded ?? 0) - (before.ungraded ?? 0);
  return { before, after, direction: gain < 0 ? "lower" : gain > 0 ? "higher" : "same" };
}

/** A score that was scaled to another maximum is rounded to a hundredth, which is no rise and no fall. */
function gainOf(before: Share, after: Share): number {
  const [was, is] = [before.score ?? 0, after.score ?? 0];
  if (before.maxScore === after.maxScore || before.maxScore === 0 || after.maxScore === 0) return is - was;
  const gain = is - (was * after.maxScore) / before.maxScore;
  return Math.abs(gain) < 0.01 ? 0 : gain;
}

/** Leaves out each student's total, which work on any other assignment moves, or a busy class could never confirm. */
function fingerprintOf(students: StudentMoves[], pointsInTotal: Map<string, number>): string {
  const marks = students
    .filter(({ assignments }) => assignments.length > 0)
    .map(({ id, assignments }) => [id, assignments]);
  return hashJson(students.length > 0 && [marks, [...pointsInTotal]]);
}
