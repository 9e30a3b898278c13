import { useSearchParams } from "next/navigation";
import { useEffect, useReducer, useState, useSyncExternalStore } from "react";
import type { GradebookPage } from "../../../../server/grades/gradebook-page.ts";
import { queryOf, viewFrom, type GradebookView } from "../../../../server/grades/gradebook-view.ts";
import { useFetched } from "../../../_lib/use-fetched.ts";

/** A search waits for this long a pause in the typing. */
const TYPING_PAUSE = 200;

export interface Rendered {
  view: GradebookView;
  gradebook: GradebookPage;
}

export interface Shown {
  /** What is asked for. */
  view: GradebookView;
  /** Until the answer to `view` comes, the one before. */
  gradebook: GradebookPage;
  isBehind: boolean;
  trouble: string | undefined;
  change(name: keyof GradebookView, value: string): void;
}

/** The view is kept in the address, so that it is still there after a look at one student. */
export function useGradebook(courseId: string, rendered: Rendered): Shown {
  const [view, onAddressChanged] = useViewInAddress();
  // Not `view.search`: while a link is being followed here, the address is still that of the page before.
  const [search, setSearch] = useState(useSearchParams().get("search") ?? "");
  useEffect(() => {
    const timer = setTimeout(() => setSearch(view.search), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [view.search]);

  const query = queryOf({ ...view, search });
  const { data, trouble } = useFetched<GradebookPage>(`/courses/${courseId}/gradebook/page${query}`, {
    rendered: query === queryOf(rendered.view) ? rendered.gradebook : undefined,
  });
  const [gradebook, setGradebook] = useState(rendered.gradebook);
  if (data && data !== gradebook) setGradebook(data);

  function change(name: keyof GradebookView, value: string): void {
    const next = { ...view, page: "", [name]: value };
    // Back returns to the page before, and not through every letter of a search.
    window.history[name === "page" ? "pushState" : "replaceState"](null, "", window.location.pathname + queryOf(next));
    onAddressChanged();
  }
  return { view, gradebook, isBehind: !data || search !== view.search, trouble, change };
}

/** Reads the address itself. Next tells of a change a moment late, which is too late for a field that is being typed in. */
function useViewInAddress(): [GradebookView, onAddressChanged: () => void] {
  const known = useSearchParams();
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const query = new URLSearchParams(
    useSyncExternalStore(
      () => () => undefined,
      () => window.location.search,
      () => known.toString(),
    ),
  );
  return [viewFrom((name) => query.get(name)), renderAgain];
}
