/** In a file of its own, as forms in the browser state it too. */
export const MIN_PASSWORD_LENGTH = 12;
