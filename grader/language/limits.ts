export const MAX_SOURCE_LENGTH = 100_000;
export const MAX_NESTING = 200;
/** Registers times instructions, over all functions: any instruction may need code to save every register. */
export const MAX_CODE_SIZE = 4_000_000;
/** Classes and captured variables each take a shape, and an object's header has ten bits for it. */
export const MAX_SHAPES = 1024;
export const MAX_CALL_DEPTH = 1000;
export const MAX_ARRAY_LENGTH = 100_000;
export const MAX_STRING_LENGTH = 100_000;
/** Loop turns, calls and allocated words that a thread may use between two shared accesses. */
export const MAX_LOCAL_WORK = 10_000_000;
/** The library packs a queue of waiting threads into one double, four bits each. */
export const MAX_THREADS = 12;
