import { useEffect } from "react";

const QUESTION = "You have changes that are not saved. Leave this page and lose them?";

/** Asks before the page is left. Next's links and Back unload nothing, so each needs a listener of its own. */
export function useUnsavedGuard(unsaved: boolean): void {
  useEffect(() => {
    if (!unsaved) return;
    const listening = new AbortController();
    const { signal } = listening;
    function ask(event: Event): void {
      if (window.confirm(QUESTION)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    }
    function onClick(event: MouseEvent): void {
      const link =
        event.target instanceof Element && event.target.closest("a[href]:not([download], [target], [href^='#'])");
      if (link && !event.ctrlKey && !event.metaKey && !event.shiftKey) ask(event);
    }
    function onNavigate(event: NavigateEvent): void {
      if (
        event.navigationType === "traverse" &&
        event.cancelable &&
        event.destination.sameDocument &&
        !event.hashChange
      )
        ask(event);
    }
    window.addEventListener("beforeunload", (event) => event.preventDefault(), { signal });
    document.addEventListener("click", onClick, { capture: true, signal });
    // Older browsers lack this.
    window.navigation?.addEventListener("navigate", onNavigate, { signal });
    return () => listening.abort();
  }, [unsaved]);
}
