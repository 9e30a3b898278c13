// Every mark, comment and answer goes through here. It is kept in the browser until the server has it, so the user can
// go on at once, and a lost connection loses nothing. Each request is one that is safe to send twice.
import type { Lines, Sheet } from "../../../../../server/marks/views.ts";
import { EXPECTED, reasonOf } from "../../../../../server/refusal.ts";
import { ApiError, callApi } from "../../../../_lib/call-api.ts";
import { randomKey } from "../../../../_lib/random-key.ts";
import { KeptItems } from "./kept-items.ts";

const RETRY_INTERVAL = 3000;

export interface NewChange {
  /** The submission's id or the group's key. */
  subject: string;
  kind: "mark" | "comment" | "edit" | "removal" | "answer";
  /** The id of the criterion, the comment or the request for a second look. */
  target: string;
  /** What the user chose or typed, in words. */
  text: string;
  lines?: Lines;
  method: string;
  path: string;
  body?: Record<string, unknown>;
}

export interface Change extends NewChange {
  id: string;
  madeAt: number;
  /** Of the page on which it was made. */
  address: string;
  /** Why the last try got no answer. It will be sent again. */
  delay?: string;
  /** It waits for the user's choice. */
  refusal?: { message: string; isConflict: boolean };
}

/** `answer` is undefined if the change was refused. */
type Watcher = (change: Change, answer?: unknown) => unknown;

export function isRivalOf(a: NewChange, b: NewChange): boolean {
  return a.kind !== "comment" && a.kind === b.kind && a.subject === b.subject && a.target === b.target;
}

export class Outbox extends KeptItems<Change> {
  /** The ids of the marks that were given from this tab. */
  readonly ownMarks = new Set<string>();
  private readonly watchers = new Set<Watcher>();
  private isSending = false;

  add(change: NewChange): void {
    for (const old of this.items) if (old.refusal && isRivalOf(old, change)) this.remove(old.id);
    const madeAt = Math.max(Date.now(), (this.items.at(-1)?.madeAt ?? 0) + 1);
    this.put({ ...change, id: randomKey(), madeAt, address: location.pathname + location.search });
    void this.send();
  }

  /** Sends a refused change again, with these values in its body. */
  retry(change: Change, values?: object): void {
    this.put({ ...change, body: change.body && { ...change.body, ...values }, refusal: undefined });
    void this.send();
  }

  /** A change stays on show until its watchers have fetched what came of it. */
  watch(watcher: Watcher): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }

  /** Sends what waits, in order, until none does. */
  async send(): Promise<void> {
    if (this.isSending) return;
    this.isSending = true;
    const warn = (event: Event): void => event.preventDefault();
    window.addEventListener("beforeunload", warn);
    try {
      for (let change; (change = this.items.find(({ refusal }) => !refusal));) await this.sendOne(change);
    } finally {
      window.removeEventListener("beforeunload", warn);
      this.isSending = false;
    }
  }

  private async sendOne(change: Change): Promise<void> {
    let answer: unknown;
    try {
      answer = await callApi<unknown>(change.method, change.path, change.body);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      const isGoneAlready = change.kind === "removal" && error.status === 404;
      if (!isGoneAlready) return this.fail(change, error);
    }
    if (change.kind === "mark") this.noteMark(change, answer as Sheet);
    await this.tell(change, answer);
    this.remove(change.id);
  }

  /** Later marks for the criterion replace this one, and no longer the one before it. */
  private noteMark(change: Change, { criteria }: Sheet): void {
    const replaces = criteria.find(({ id }) => id === change.target)?.mark?.id ?? null;
    if (replaces) this.ownMarks.add(replaces);
    for (const later of this.rivalsOf(change)) this.put({ ...later, body: { ...later.body, replaces } });
  }

  private async fail(change: Change, error: ApiError): Promise<void> {
    // A fault of the server may be this change's alone, and must not hold up the rest.
    if ((error.isPassing && error.status !== 500) || error.status === 401) {
      const delay = error.status === 0 ? "The server is not answering." : error.message;
      if (this.get(change.id)) this.put({ ...change, delay });
      return new Promise((resolve) => setTimeout(resolve, RETRY_INTERVAL));
    }
    await this.tell(change);
    if (!this.get(change.id) || this.rivalsOf(change).length > 0) return this.remove(change.id);
    const refusal = { message: reasonOf(error), isConflict: error.field === EXPECTED };
    this.put({ ...change, delay: undefined, refusal });
  }

  private rivalsOf(change: Change): Change[] {
    return this.items.filter((other) => other.id !== change.id && isRivalOf(other, change));
  }

  private async tell(change: Change, answer?: unknown): Promise<void> {
    await Promise.allSettled([...this.watchers].map(async (watcher) => watcher(change, answer)));
  }
}
