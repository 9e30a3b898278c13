// What a specification can import besides the rest of the library.
declare module "interleave" {
  /**
   * Blocks the call until the condition holds. The message says what it means if a call returns without it;
   * give a function when it depends on the state.
   */
  export function waitUntil(condition: () => boolean, message: string | (() => string)): void;
}
