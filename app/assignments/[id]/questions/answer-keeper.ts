// Saves one answer as it is typed. What the server does not have yet is also in the browser's storage.
import type { OwnAnswer, OwnAnswers } from "../../../../server/marks/answers.ts";
import { EXPECTED } from "../../../../server/refusal.ts";
import { findLocalDrafts, storeLocalDraft } from "../../../_components/editor/local-drafts.ts";
import { callApi, type ApiError } from "../../../_lib/call-api.ts";
import { randomKey } from "../../../_lib/random-key.ts";

const PAUSE = 800;
const RETRY_INTERVAL = 3000;

export interface AnswerState {
  text: string;
  /** The newest version that the server is known to have. */
  saved: OwnAnswer;
  /** `text` does not build on `saved`, so the user must choose between them. */
  isRivalled: boolean;
  /** Why the last save failed. */
  trouble: string | null;
}

const revisionOf = ({ savedAt }: OwnAnswer): number => (savedAt ? Date.parse(savedAt) : 0);

export class AnswerKeeper {
  private state: AnswerState;
  private readonly listeners = new Set<() => void>();
  private readonly prefix: string;
  private readonly key: string;
  /** A text whose save got no answer, so that the server may or may not have it. */
  private unanswered: string | null = null;
  private isSaving = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    /** Of the assignment's answers. */
    private readonly path: string,
    userId: string,
    saved: OwnAnswer,
  ) {
    this.state = { text: saved.text, saved, isRivalled: false, trouble: null };
    this.prefix = `interleave-answer ${userId} ${path}/${saved.id} `;
    this.key = this.prefix + randomKey();
  }

  readonly read = (): AnswerState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Takes up the newest text that an earlier page left unsent. Any others wait for a later page. */
  recover(): void {
    const { text, saved } = this.state;
    if (text !== saved.text) return;
    for (const { key, source, revision, unanswered } of findLocalDrafts(this.prefix)) {
      storeLocalDraft(key, null);
      if (source === saved.text) continue;
      this.update({ text: source, isRivalled: revision !== revisionOf(saved) && unanswered !== saved.text });
      return void this.save();
    }
  }

  type(text: string): void {
    this.update({ text });
    this.saveIn(PAUSE);
  }

  /** Ends a rivalry, with this text. */
  choose(text: string): void {
    this.update({ text, isRivalled: false, trouble: null });
    void this.save();
  }

  /** Takes a version that was read from the server. */
  receive(latest: OwnAnswer): void {
    const { text, saved } = this.state;
    if (revisionOf(latest) <= revisionOf(saved)) return;
    const isOwn = latest.text === this.unanswered;
    const isUntouched = text === saved.text && !this.isSaving && !isOwn;
    this.update({ saved: latest, text: isUntouched ? latest.text : text, isRivalled: !isOwn && !isUntouched });
  }

  async save(): Promise<void> {
    clearTimeout(this.timer);
    const { text, saved, isRivalled } = this.state;
    if (this.isSaving || isRivalled || (text === saved.text && this.unanswered === null)) return;
    this.isSaving = true;
    try {
      // Until it is known what became of the last save, no other text may follow it.
      await this.send((this.unanswered ??= text), saved);
      this.unanswered = null;
      this.update({ trouble: null });
      this.saveIn(PAUSE);
    } catch (error) {
      const { isPassing, status, message } = error as ApiError;
      if (!isPassing) this.unanswered = null;
      this.update({ trouble: status === 0 ? "The server is not answering. Still trying." : message });
      if (isPassing || status === 401) this.saveIn(RETRY_INTERVAL);
    } finally {
      this.isSaving = false;
    }
  }

  private async send(text: string, { id, version }: OwnAnswer): Promise<void> {
    this.update({});
    try {
      this.update({ saved: await callApi<OwnAnswer>("PUT", `${this.path}/${id}`, { text, replaces: version }) });
    } catch (error) {
      if ((error as ApiError).field !== EXPECTED) throw error;
      const latest = (await callApi<OwnAnswers>("GET", this.path)).answers.find((answer) => answer.id === id);
      if (latest) this.update({ saved: latest, isRivalled: true });
    }
  }

  private saveIn(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.save(), milliseconds);
  }

  private update(changes: Partial<AnswerState>): void {
    const { text, saved, isRivalled, trouble } = { ...this.state, ...changes };
    const isSaved = text === saved.text;
    this.state = { text, saved, isRivalled: isRivalled && !isSaved, trouble };
    // No version has the revision -1, so a rivalry outlasts a reload.
    const revision = isRivalled ? -1 : revisionOf(saved);
    const draft = { source: text, revision, unanswered: this.unanswered, changedAt: Date.now() };
    storeLocalDraft(this.key, isSaved ? null : draft);
    for (const listener of this.listeners) listener();
  }
}
