import type { Answers, Exploration, GradeReport } from "../grader/formats.ts";
import { issueToken } from "../server/accounts/tokens.ts";
import { database } from "../server/storage/database.ts";
import type { OwnSite } from "./own-site.ts";

/** A student of the demo course who works on `spin-lock` through the API. */
export class Student {
  private constructor(
    private readonly site: OwnSite,
    private readonly token: string,
  ) {}

  static async enrol(site: OwnSite, serial: number): Promise<Student> {
    const user = await database().user.create({ data: { email: `s${serial}@example.edu`, name: `Student ${serial}` } });
    await database().enrollment.create({ data: { courseId: site.demo.courseId, userId: user.id, role: "student" } });
    return new Student(site, await issueToken(database(), user.id));
  }

  async askEditor<Answer>(ask: keyof Answers, source: string, position = 0): Promise<Answer> {
    return JSON.parse(await this.call(`${this.assignment}/editor`, { ask, source, position }));
  }

  /** Waits for the result, and returns a way to explore its first trace from the start. */
  async submitFailing(source: string): Promise<(moves: number[]) => Promise<Exploration>> {
    const { id } = JSON.parse(await this.call(`${this.assignment}/submissions`, { source }));
    const events = await this.call(`submissions/${id}/events`);
    const { tests }: Pick<GradeReport, "tests"> = JSON.parse([...events.matchAll(/^data: (.*)$/gm)].at(-1)![1]);
    const test = tests.find(({ trace }) => trace)?.name;
    if (!test) throw new Error("The submission has no trace to explore.");
    return async (moves) => JSON.parse(await this.call(`submissions/${id}/explore`, { test, keep: 0, moves }));
  }

  private get assignment(): string {
    return `assignments/${this.site.demo.assignments["spin-lock"]}`;
  }

  private async call(path: string, body?: unknown): Promise<string> {
    const response = await fetch(`${this.site.url}/api/v1/${path}`, {
      headers: { Authorization: `Bearer ${this.token}` },
      ...(body !== undefined && { method: "POST", body: JSON.stringify(body) }),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${text.slice(0, 200)}`);
    return text;
  }
}
