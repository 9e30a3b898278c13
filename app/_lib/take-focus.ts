/** A `ref` for what replaces the control that had the keyboard's focus. React's `autoFocus` is for controls alone. */
export function takeFocus(element: HTMLElement | null): void {
  element?.focus();
}
