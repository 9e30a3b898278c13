/** The most moves that one exploration may make. */
export const MAX_EXPLORED_MOVES = 200;
