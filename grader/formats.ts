// The grader's face for code that stores and shows: reports, traces, suites, the catalog, and the installation's
// files. Nothing here loads a compiler or runs a submission; for that there is `library.ts`.
export type { CostPoint, CostReport } from "./cost/report.ts";
export { axisOf, costSchema, isDriverMeasure, targetsOf, type CostSettings } from "./cost/settings.ts";
export type { Answers, Completion, Question } from "./editor/questions.ts";
export { BadFiles, checkFiles, MAX_FILE_NAME_LENGTH, MAX_FILES } from "./intake/check-files.ts";
export { gatherFiles, type Gathered, type GatherOptions, type Upload } from "./intake/gather-files.ts";
export { describeLeftOut, type LeftOut } from "./intake/left-out.ts";
export { gatherPaths } from "./intake/read-paths.ts";
export { NO_PROBLEM, problemFileSchema, specificationFileOf, specificationOf } from "./problem/problem.ts";
export { DEFAULT_REACH, type ReachSettings } from "./problem/reach.ts";
export type { ScenarioTemplate } from "./problem/scenarios.ts";
export { parseYaml, sayMissing } from "./problem/yaml-file.ts";
export type { ExploreAnswer, ExploreJob } from "./processes/explore-job.ts";
export type { Inspection } from "./processes/inspector.ts";
export type { SlicedAnswer, SlicedRequest } from "./processes/serve-in-slices.ts";
export type { Reply } from "./processes/serve-requests.ts";
export { formatDiagnostic, Rejection, type Diagnostic } from "./program/diagnostic.ts";
export { atPlace, type Place } from "./program/place.ts";
export { MAX_SOURCE_LENGTH } from "./program/limits.ts";
export {
  blankSource,
  filesOf,
  LANGUAGE_NAMES,
  languageOf,
  languageOfFile,
  LANGUAGES,
  sourceOf,
  START_OF_JAVA,
  type Language,
  type SourceFile,
} from "./program/source-files.ts";
export { RESTRICTABLE } from "./program/primitives.ts";
export type * from "./similarity/types.ts";
export { assignmentFiles, problemYaml, suiteYaml, testsYaml } from "./suite/assignment-files.ts";
export { materialsIn, type Assignment, type Materials } from "./suite/assignment.ts";
export type { Problem } from "./problem/problem.ts";
export type { Suite } from "./suite/suite.ts";
export { assignmentFolder, listAssignments, listProblems, loadAssignment, loadProblem } from "./suite/catalog.ts";
export { catalogTopics } from "./suite/topics.ts";
export type { CheckResult, Progress } from "./suite/check.ts";
export { driverKey, findDriver } from "./suite/drivers.ts";
export { failsOf, loadExamples, type Example, type Examples } from "./suite/examples.ts";
export { handoutOf } from "./suite/handout.ts";
export {
  hiddenDriverOf,
  hiddenDrivers,
  visibleDrivers,
  visiblePartOf,
  withoutHiddenDriver,
  type VisibleDriver,
} from "./suite/hidden-drivers.ts";
export type { Flaw, Inspected } from "./suite/inspect.ts";
export {
  canBeMutated,
  flawsOf,
  isTrialOver,
  NO_FINDINGS,
  progressOf,
  summaryOf,
  testsToAdd,
  withoutStep,
  type Escape,
  type MutantFindings,
  type MutantTask,
} from "./suite/mutant-findings.ts";
export { toHundredths, totalHundredths } from "./suite/points.ts";
export type { NamedCall, RecordingVerdict } from "./suite/recorded-history.ts";
export { holds, type GradeReport, type TestResult, type TestVerdict, type Verdict } from "./suite/report.ts";
export { filesToCompile, givenFilesIn, languagesOf, rulesOf, whyNotTaken, type Rules } from "./suite/rules.ts";
export { pathsOf } from "./suite/source-folders.ts";
export { checkSettingsSchema, suiteSchema, type CheckSettings, type Test } from "./suite/suite.ts";
export { isShown, VISIBILITIES, type Visibility } from "./suite/visibility.ts";
export { cacheFolder } from "./support/cache-folder.ts";
export {
  MEASURE_MEANINGS,
  ORDERINGS,
  PROPERTY_MEANINGS,
  type MeasureName,
  type MemoryModelName,
  type Ordering,
  type StrategyName,
} from "./support/check-names.ts";
export { findJdk, INSTALL_A_JDK, MissingJdk, type Jdk } from "./support/jdk.ts";
export { dependencyFolder, packageRoot } from "./support/package-root.ts";
export { capitalised, count, joinWords, withFullStop } from "./support/phrases.ts";
export { Prng } from "./support/prng.ts";
export { decodeLines, readTextFile } from "./support/text-file.ts";
export { UsageError } from "./support/usage-error.ts";
export { MAX_EXPLORED_MOVES } from "./trace/limits.ts";
export { describeGroup } from "./trace/programs/messages.ts";
export { groupWaits } from "./trace/programs/wait-groups.ts";
export { explorationWithoutDriver, withoutDriver } from "./trace/programs/without-driver.ts";
export type * from "./trace/types.ts";
