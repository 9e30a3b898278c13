// Litmus tests whose results under RC11 are known. Each asks whether some outcome holds the given text.

const cell = (isAllowed) => (name, program, outcome) => ({ name, program, outcome, isAllowed });
const [allowed, forbidden] = [cell(true), cell(false)];

const storeBuffering = (set, get, between = "") =>
  `set x 1 ${set}; ${between}get y ${get} | set y 1 ${set}; ${between}get x ${get}`;
const messagePassing = (set, get) => `set x 1 rlx; set y 1 ${set} | get y ${get}; get x rlx`;
const independentReads = (set, get, between = "") =>
  `set x 1 ${set} | set y 1 ${set} | get x ${get}; ${between}get y ${get} | get y ${get}; ${between}get x ${get}`;
const twoAndTwo = (set, between = "") =>
  `set x 1 ${set}; ${between}set y 2 ${set} | set y 1 ${set}; ${between}set x 2 ${set}`;
const readToWrite = (all, between = "") =>
  `set x 1 ${all} | get x ${all}; ${between}get y ${all} | set y 1 ${all}; ${between}get x ${all}`;
const SC_FENCE = "fence sc; ";

/** What any course teaches. */
export const TEXTBOOK = [
  allowed("store buffering, relaxed", storeBuffering("rlx", "rlx"), "0|0|"),
  allowed("store buffering, release and acquire", storeBuffering("rel", "acq"), "0|0|"),
  forbidden("store buffering, seq_cst", storeBuffering("sc", "sc"), "0|0|"),
  forbidden("store buffering, seq_cst fences", storeBuffering("rlx", "rlx", SC_FENCE), "0|0|"),
  allowed("message passing, relaxed", messagePassing("rlx", "rlx"), "|1 0|"),
  allowed("message passing, release alone", messagePassing("rel", "rlx"), "|1 0|"),
  allowed("message passing, acquire alone", messagePassing("rlx", "acq"), "|1 0|"),
  forbidden("message passing, release and acquire", messagePassing("rel", "acq"), "|1 0|"),
  forbidden(
    "message passing, fences",
    "set x 1 rlx; fence rel; set y 1 rlx | get y rlx; fence acq; get x rlx",
    "|1 0|",
  ),
  forbidden("load buffering", "get x rlx; set y 1 rlx | get y rlx; set x 1 rlx", "1|1|"),
  forbidden("coherence", "set x 1 rlx; set x 2 rlx | get x rlx; get x rlx", "|2 1|"),
  allowed("independent reads, release and acquire", independentReads("rel", "acq"), "||1 0|1 0|"),
  forbidden("independent reads, seq_cst", independentReads("sc", "sc"), "||1 0|1 0|"),
  allowed("two and two writes, release", twoAndTwo("rel"), "x=1 y=1"),
  forbidden("two and two writes, seq_cst", twoAndTwo("sc"), "x=1 y=1"),
];

/** The cases that tell RC11 from its neighbours. Those with capitals have these names in the literature. */
const SUBTLE = [
  allowed("Z6.U", "set x 1 sc; set y 1 rel | add y 1 sc; get y rlx | set y 3 sc; get x sc", "|1 3|0|"),
  forbidden("Z6.U, all seq_cst", "set x 1 sc; set y 1 sc | add y 1 sc; get y rlx | set y 3 sc; get x sc", "|1 3|0|"),
  allowed("IRIW-acq-sc", "set x 1 sc | set y 1 sc | get x acq; get y sc | get y acq; get x sc", "||1 0|1 0|"),
  forbidden("IRIW, seq_cst fences", independentReads("rlx", "rlx", SC_FENCE), "||1 0|1 0|"),
  allowed("IRIW, acq_rel fences", independentReads("rlx", "rlx", "fence acq_rel; "), "||1 0|1 0|"),
  forbidden("RWC, seq_cst fences", readToWrite("rlx", SC_FENCE), "|1 0|0|"),
  forbidden("RWC, seq_cst", readToWrite("sc"), "|1 0|0|"),
  allowed("RWC, acq_rel", readToWrite("acq_rel"), "|1 0|0|"),
  forbidden(
    "W+RWC",
    "set x 1 rlx; set z 1 rel | get z acq; fence sc; get y rlx | set y 1 rlx; fence sc; get x rlx",
    "|1 0|0|",
  ),
  forbidden("WRC, release and acquire", "set x 1 rlx | get x rlx; set y 1 rel | get y acq; get x rlx", "|1|1 0|"),
  allowed("WRC, relaxed", "set x 1 rel | get x acq; set y 1 rlx | get y acq; get x acq", "|1|1 0|"),
  allowed("WWmerge", "get x acq; get y sc | set x 1 sc; set x 2 sc | set y 1 sc; get x sc", "2 0||0|"),
  forbidden("2+2W, seq_cst fences", twoAndTwo("rlx", SC_FENCE), "x=1 y=1"),
  allowed("SB+rfis", "set x 1 rel; get x sc; get y sc | set y 1 rel; get y sc; get x sc", "1 0|1 0|"),
  forbidden("SB, a fence against accesses", "set x 1 rlx; fence sc; get y rlx | set y 1 sc; get x sc", "0|0|"),
  allowed("SB, one fence", "set x 1 rlx; fence sc; get y rlx | set y 1 rel; get x sc", "0|0|"),
  forbidden("R, seq_cst", "set x 1 sc; set y 1 sc | set y 2 sc; get x sc", "|0|x=1 y=2"),
  allowed("S, relaxed", "set x 2 rlx; set y 1 rlx | get y rlx; set x 1 rlx", "|1|x=2"),
  forbidden("S, release and acquire", "set x 2 rlx; set y 1 rel | get y acq; set x 1 rlx", "|1|x=2"),
  forbidden(
    "seq_cst accesses, ordered through another place",
    "set x 1 sc; set z 1 rel | get z acq; get y sc | set y 1 sc; get x sc",
    "|1 0|0|",
  ),
  forbidden(
    "a release sequence, by an update",
    "set x 1 rlx; set y 1 rel | add y 1 rlx | get y acq; get x rlx",
    "|2 0|",
  ),
  forbidden(
    "a release sequence, by its thread",
    "set x 1 rlx; set y 1 rel; set y 2 rlx | get y acq; get x rlx",
    "|2 0|",
  ),
  allowed(
    "a release sequence, ended by another's store",
    "set x 1 rlx; set y 1 rel | get y rlx; if 1 set y 2 rlx | get y acq; get x rlx",
    "|1|2 0|",
  ),
  forbidden("two increments", "add x 1 rlx | add x 1 rlx", "x=1"),
  allowed("a compareAndSet that fails on an old value", "set x 1 rlx; set y 1 rlx | get y rlx; cas x 1 2 rlx", "|1 0|"),
];

export const KNOWN = [...TEXTBOOK, ...SUBTLE];

export const RACES = [
  { hasRace: true, program: "set p 1 | get p" },
  { hasRace: false, program: "get p | get p" },
  { hasRace: false, program: "set p 1; set x 1 rel | get x acq; if 1 get p" },
  { hasRace: true, program: "set p 1; set x 1 rlx | get x acq; if 1 get p" },
  { hasRace: true, program: "set p 1; set x 1 rel | get x rlx; if 1 get p" },
  { hasRace: true, program: "get p; set x 1 rlx | get x rlx; if 1 set p 1" },
  { hasRace: false, program: "set p 1; fence rel; set x 1 rlx | get x rlx; fence acq; if 1 set p 2" },
  { hasRace: true, program: "fence rel; set p 1; set x 1 rlx | get x rlx; fence acq; if 1 set p 2" },
  { hasRace: false, program: "set x 1 sc; get y sc; if 0 set p 1 | set y 1 sc; get x sc; if 0 set p 2" },
  { hasRace: true, program: "set x 1 rel; get y acq; if 0 set p 1 | set y 1 rel; get x acq; if 0 set p 2" },
];
