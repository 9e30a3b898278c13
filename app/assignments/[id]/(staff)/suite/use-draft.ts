import { useRef, useState } from "react";
import type { Flaw } from "../../../../../grader/formats.ts";
import type { DraftView } from "../../../../../server/suites/drafts.ts";
import { ApiError, callApi } from "../../../../_lib/call-api.ts";
import { useUnsavedGuard } from "../../../../_lib/use-unsaved-guard.ts";
import { editOf, errorsOf, formOf, type Errors, type SuiteForm } from "./form-model.ts";

export interface DraftEditor {
  /** As the server last gave it. */
  draft: DraftView;
  form: SuiteForm;
  errors: Errors;
  unsaved: boolean;
  /** Someone else's draft, which stood in the way of the last request. */
  theirs: DraftView | null;
  change(change: Partial<SuiteForm>): void;
  /** Saves what is unsaved, over the given revision, and returns the draft. */
  save(over?: DraftView): Promise<DraftView>;
  /** Puts a draft in the form, in place of what is there. */
  load(draft: DraftView): void;
  /** Makes a request that names a revision, and finds out whose draft is in the way if it is refused for that. */
  atRevision<T>(revision: number, request: Promise<T>): Promise<T>;
  markPublished(version: number): void;
}

const textOf = (form: SuiteForm): string => JSON.stringify(editOf(form));

export function useDraft(assignmentId: string, opening: DraftView): DraftEditor {
  const path = `/assignments/${assignmentId}/suite/draft`;
  const [draft, setDraft] = useState(opening);
  const [form, setForm] = useState(() => formOf(opening));
  const [savedText, setSavedText] = useState(() => textOf(form));
  const [errors, setErrors] = useState(() => errorsOf(opening.flaws, form));
  const [theirs, setTheirs] = useState<DraftView | null>(null);
  const saving = useRef<Promise<DraftView>>(null);
  const unsaved = textOf(form) !== savedText;
  useUnsavedGuard(unsaved);

  function settle(saved: DraftView, savedForm: SuiteForm): DraftView {
    setDraft(saved);
    setSavedText(textOf(savedForm));
    setErrors(errorsOf(saved.flaws, savedForm));
    setTheirs(null);
    return saved;
  }

  async function atRevision<T>(revision: number, request: Promise<T>): Promise<T> {
    try {
      return await request;
    } catch (error) {
      const current = error instanceof ApiError && error.status === 409 ? await callApi<DraftView>("GET", path) : null;
      if (current && current.revision !== revision) setTheirs(current);
      throw error;
    }
  }

  /** A save that is under way raises the revision, so the next waits for it rather than be refused as a colleague's. */
  function save(over?: DraftView): Promise<DraftView> {
    const earlier = saving.current?.catch(() => draft) ?? Promise.resolve(draft);
    const own = earlier
      .then((latest) => saveOver(over ?? latest))
      .finally(() => {
        if (saving.current === own) saving.current = null;
      });
    saving.current = own;
    return own;
  }

  async function saveOver(over: DraftView): Promise<DraftView> {
    if (!unsaved && over === draft && draft.flaws.length === 0) return settle(draft, form);
    const { revision } = over;
    try {
      // The form is left alone, so that nothing typed in the meantime is lost.
      return settle(await atRevision(revision, callApi<DraftView>("PATCH", path, { revision, ...editOf(form) })), form);
    } catch (error) {
      if (!(error instanceof ApiError) || error.status !== 400) throw error;
      const { flaws } = await callApi<{ flaws: Flaw[] }>("POST", `${path}/check`, editOf(form));
      setErrors(errorsOf(flaws, form));
      throw new ApiError("The draft was not saved. Correct what is marked below.", 400);
    }
  }

  function load(loaded: DraftView): void {
    const loadedForm = formOf(loaded);
    setForm(loadedForm);
    settle(loaded, loadedForm);
  }

  return {
    draft,
    form,
    errors,
    unsaved,
    theirs,
    save,
    load,
    atRevision,
    change: (change) => setForm((current) => ({ ...current, ...change })),
    markPublished: (publishedVersion) => setDraft((current) => ({ ...current, publishedVersion, changed: false })),
  };
}
