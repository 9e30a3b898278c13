// Work that the server does not have yet. Each tab has a key of its own, so that none overwrites another's.

export interface LocalDraft {
  source: string;
  /** The server's revision that it builds on. */
  revision: number;
  /** A text whose save got no answer, so that the server may or may not have it. */
  unanswered: string | null;
  changedAt: number;
}

/** Newest first. */
export function findLocalDrafts(prefix: string): (LocalDraft & { key: string })[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(prefix))
      .flatMap((key) => parse(key))
      .sort((a, b) => b.changedAt - a.changedAt);
  } catch {
    return [];
  }
}

function parse(key: string): (LocalDraft & { key: string })[] {
  try {
    const draft = JSON.parse(localStorage.getItem(key)!);
    return typeof draft.source === "string" && Number.isInteger(draft.revision) ? [{ ...draft, key }] : [];
  } catch {
    return [];
  }
}

export function hasLocalDraft(key: string): boolean {
  return parse(key).length > 0;
}

/** Null removes it. Returns false where storage is full or turned off. */
export function storeLocalDraft(key: string, draft: LocalDraft | null): boolean {
  try {
    if (draft) localStorage.setItem(key, JSON.stringify(draft));
    else localStorage.removeItem(key);
    return true;
  } catch {
    return false;
  }
}
