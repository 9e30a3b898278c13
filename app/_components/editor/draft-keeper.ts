import { sourceOf, type Language } from "../../../grader/program/source-files.ts";
import type { Draft } from "../../../server/workspace/draft-revisions.ts";
import { ApiError, callApi } from "../../_lib/call-api.ts";
import { randomKey } from "../../_lib/random-key.ts";
import { findLocalDrafts, hasLocalDraft, storeLocalDraft } from "./local-drafts.ts";

const SAVE_DELAY = 1200;
const RETRY_DELAY = 5000;
/** Saves go one at a time, so one that hangs is soon given up. */
const PATIENCE = { timeout: 10_000 };
/** In the browser's storage. Neither begins with the other. */
const STORES: Record<Language, string> = { typescript: "draft", java: "java-draft" };

interface Version {
  source: string;
  revision: number;
}

const versionOf = ({ files, revision }: Draft): Version => ({ source: sourceOf(files), revision });

/** What this tab last knew the server to have. Back renders the page with the draft as it was when first opened. */
const lastSaved = new Map<string, Version>();

export interface DraftStatus {
  state: "untouched" | "saved" | "saving" | "conflict" | "failed";
  /** Why the server does not have it. */
  failure: ApiError | null;
  /** False when the work is in neither the server nor the browser's storage. */
  isSafe: boolean;
  /** Other work that saving would replace. */
  rival: string | null;
}

/** A newer draft on the server, or what another tab left in this browser. */
type Rival = Version | { source: string; key: string };

interface Listener {
  onStatus(status: DraftStatus): void;
  /** The server has newer work, and there is nothing here to lose. */
  onNewer(source: string, hadWork: boolean): void;
}

/** Keeps the editor's text in the browser at once, and on the server soon after. Only the author discards work. */
export class DraftKeeper {
  source: string;
  /** What we know the server to have. The text is null when we know only the revision. */
  private saved: { source: string | null; revision: number };
  /** Of the text alone, or a tab that only tries again to save would pass for the one with the newest work. */
  private changedAt = 0;
  private unanswered: string | null = null;
  private rivals: Rival[] = [];
  private failure: ApiError | null = null;
  private isBusy = false;
  /** An answer that is on its way may be older than whatever asked for another sync. */
  private mustSyncAgain = false;
  private isStopped = false;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly path: string;
  private readonly prefix: string;
  private readonly key: string;
  private readonly userId: string;
  private readonly language: Language;

  constructor(
    home: string,
    rendered: Draft,
    private readonly listener: Listener,
  ) {
    this.userId = rendered.userId;
    // Of the assignment or the course.
    const [, , id] = home.split("/");
    this.prefix = `interleave:${STORES[rendered.language]}:${this.userId}:${id}:`;
    this.path = `${home}/draft`;
    this.language = rendered.language;
    this.key = this.prefix + randomKey();
    const known = lastSaved.get(this.prefix);
    const draft = known && known.revision > rendered.revision ? known : versionOf(rendered);
    this.source = draft.source;
    this.saved = draft;

    const left = findLocalDrafts(this.prefix);
    const newest = left.find(({ source }) => source !== draft.source);
    if (newest) {
      this.source = newest.source;
      this.changedAt = newest.changedAt;
      this.unanswered = newest.unanswered;
      if (newest.revision !== draft.revision) this.saved = { source: null, revision: newest.revision };
    }
    const isStored = this.publish();
    for (const { key, source } of left) {
      if (source !== this.source && source !== draft.source) this.rivals.push({ key, source });
      else if (isStored) storeLocalDraft(key, null);
    }
    this.publish();
  }

  edit(source: string): void {
    this.source = source;
    this.changedAt = Date.now();
    this.publish();
    if (this.isUnsaved) this.syncIn(SAVE_DELAY);
  }

  /** Ends the first conflict. The editor's text, whichever it is by now, goes on from here. */
  settle(): void {
    const rival = this.rivals.shift();
    if (!rival) return;
    if ("key" in rival) storeLocalDraft(rival.key, null);
    else this.saved = rival;
    this.publish();
    void this.sync();
  }

  /** Saves what is new here, or else fetches what is new there. */
  async sync(): Promise<void> {
    this.mustSyncAgain = this.isBusy;
    if (this.isBusy || this.rivals.some((rival) => "revision" in rival)) return;
    this.isBusy = true;
    try {
      await (this.isUnsaved ? this.push() : this.pull());
      this.failure = null;
    } catch (error) {
      this.failure = error instanceof ApiError ? error : new ApiError("The answer made no sense.", 0);
    }
    this.isBusy = false;
    this.publish();
    if (this.mustSyncAgain) await this.sync();
    else if (this.isUnsaved) this.syncIn(this.failure ? RETRY_DELAY : SAVE_DELAY);
  }

  /** After one last try. */
  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.isUnsaved) void this.sync();
  }

  private get isUnsaved(): boolean {
    return this.source !== this.saved.source || this.unanswered !== null;
  }

  /** Typing does not put off a save that is due, or someone who never pauses would never be saved. */
  private syncIn(delay: number): void {
    if (this.isStopped) return;
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      void this.sync();
    }, delay);
  }

  private async push(): Promise<void> {
    // A save that got no answer is sent again first, or it could later look like another machine's work.
    const source = (this.unanswered ??= this.source);
    this.publish();
    try {
      const body = { source, revision: this.saved.revision, userId: this.userId };
      const { revision } = await callApi<{ revision: number }>("PUT", this.path, body, PATIENCE);
      this.saved = { source, revision };
      // Once stopped, no timer will send what was typed after an unanswered save.
      this.mustSyncAgain ||= this.isStopped && source !== this.source;
      this.unanswered = null;
    } catch (error) {
      if (!(error instanceof ApiError) || ![400, 409, 413].includes(error.status)) throw error;
      this.unanswered = null;
      if (error.status !== 409) throw error;
      await this.pull();
    }
  }

  private async pull(): Promise<void> {
    const query = this.language === "typescript" ? "" : `?language=${this.language}`;
    const answer = await callApi<Draft>("GET", this.path + query, undefined, PATIENCE);
    const draft = versionOf(answer);
    const isOurs = answer.userId === this.userId && answer.language === this.language;
    if (this.isStopped || !isOurs || draft.revision === this.saved.revision) return;
    if (draft.source === this.source || draft.source === this.saved.source) {
      this.saved = draft;
    } else if (this.isUnsaved) {
      this.rivals.unshift(draft);
    } else {
      const hadWork = this.saved.revision > 0;
      this.saved = draft;
      this.source = draft.source;
      this.listener.onNewer(draft.source, hadWork);
    }
  }

  /** Returns whether the browser's storage is up to date. */
  private publish(): boolean {
    const { source, saved, unanswered, isUnsaved, failure, changedAt } = this;
    if (saved.source !== null && saved.revision >= (lastSaved.get(this.prefix)?.revision ?? 0)) {
      lastSaved.set(this.prefix, { source: saved.source, revision: saved.revision });
    }
    // The editor that was opened next has taken this work over, and may be far ahead by now.
    if (this.isStopped && !hasLocalDraft(this.key)) return false;
    const local = isUnsaved ? { source, revision: saved.revision, unanswered, changedAt } : null;
    const isStored = storeLocalDraft(this.key, local);
    const rival = this.rivals.at(0)?.source ?? null;
    const atRest = saved.revision === 0 ? "untouched" : "saved";
    const state = rival !== null ? "conflict" : !isUnsaved ? atRest : failure ? "failed" : "saving";
    if (!this.isStopped) this.listener.onStatus({ state, failure, isSafe: isStored || !isUnsaved, rival });
    return isStored;
  }
}
