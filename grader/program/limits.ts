export const MAX_SOURCE_LENGTH = 100_000;
/** Registers times instructions, over all functions: any instruction may need code to save every register. */
export const MAX_CODE_SIZE = 4_000_000;
/** Classes and captured variables each take a shape, and an object's header has ten bits for it. */
export const MAX_SHAPES = 1024;
export const MAX_CALL_DEPTH = 1000;
export const MAX_ARRAY_LENGTH = 100_000;
export const MAX_STRING_LENGTH = 100_000;
/** Loop turns, calls and allocated words that a thread may use between two shared accesses. See also `cost.ts`. */
export const MAX_LOCAL_WORK = 10_000_000;
/** A step with more local work than this is long. */
export const LONG_STEP_WORK = 20_000;
/** The work that one search may do in long steps. After that it follows no more of them. */
export const MAX_LONG_WORK = 100_000_000;
/** The same for all the searches of a grade, or of a check, together. */
export const MAX_LONG_WORK_IN_ALL = 1_200_000_000;
/** Operations that take the processor far longer than most are charged for that, and this much of it is on top of the limit. */
export const MAX_SURCHARGE = 500_000_000;
/** With steps longer than this, that work buys too few of them to check anything. */
export const SLOW_STEP_WORK = 1_000_000;
/** A wait that goes on for more turns than this counts as endless. */
export const MAX_WAIT_TURNS = 1_100_000;
/** The most steps of one wait that are run, in a leap or on real threads. */
export const MAX_WAIT_STEPS = 10_000_000;
/** What a step itself costs, beside its local work. */
export const WORK_PER_STEP = 25;
/** The memory that a state holds on to and that may change. A larger one would use up a budget in a few steps. */
export const MAX_STATE_WORDS = 500_000;
/** Over all the different long strings that one scenario's search makes. */
export const MAX_POOLED_CHARACTERS = 100_000_000;
/** In a scenario, and in a program whose states are searched: a set of threads and their store buffers is one small integer. */
export const MAX_THREADS = 12;
/** Over the whole run of a program, `main` included. Ids are not used again. */
export const MAX_PROGRAM_THREADS = 1024;
/** In one scenario. */
export const MAX_CALLS_PER_THREAD = 10_000;

/** Under C11, in a scenario that runs for ever: a thread's earlier calls than these count as preceding every new call. */
export const MAX_UNSEEN_RETURNS = 4;
