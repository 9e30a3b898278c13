// What staff's pages get of a rubric and of a submission's marking. Scores are in points.

export interface Level {
  id: string;
  label: string;
  points: number;
}

export interface Criterion {
  id: string;
  /** Students see this and the points from the start. */
  title: string;
  points: number;
  /** For staff only. */
  guidance: string;
  /** At most nine, so that each has a digit for its key. A student sees only the one that they were given. */
  levels: Level[];
}

export interface Question {
  id: string;
  /** Markdown. */
  prompt: string;
}

export interface Rubric {
  /** 0 until the first save. */
  revision: number;
  criteria: Criterion[];
  questions: Question[];
}

export interface MarkView {
  /** Send it as `replaces` to change the mark. */
  id: string;
  /** The submission on which it was given, which may be another of the same people's. */
  submissionId: string;
  points: number;
  levelId: string | null;
  /** False if some of those who are being marked have another mark or none, as when they teamed up after it was given. */
  isForAll: boolean;
  marker: string;
  givenAt: string;
}

/** All null for the whole submission. Lines count from 1, and `endLine` is included. */
export interface Lines {
  file: string | null;
  line: number | null;
  endLine: number | null;
}

export interface CommentView extends Lines {
  id: string;
  text: string;
  isPrivate: boolean;
  author: string;
  createdAt: string;
  /** How many submissions have it, this one included. */
  submissions: number;
}

export interface AnswerView extends Question {
  /** Empty if there is no answer. */
  text: string;
  savedAt: string | null;
  daysLate: number;
  /** For a late answer, what it said when it was due. */
  textWhenDue: string | null;
  /** What those of its people say whose answer is another, from before they joined the team or since they left. */
  otherTexts: string[];
  /** It was saved after the last mark was given. */
  changedSinceMarked: boolean;
}

/** It names no student, so that it can be shown while marking without names. */
export interface SecondLookView {
  id: string;
  submissionId: string;
  criterionId: string | null;
  reason: string;
  askedAt: string;
  answer: string | null;
  answeredAt: string | null;
}

/** All the marking of one submission, for those of its owners for whom no other counts. It names no student. */
export interface Sheet {
  submissionId: string;
  assignmentId: string;
  /** Each with the mark that is in the grade. */
  criteria: (Criterion & { mark: MarkView | null })[];
  /** The sum of the marks, before any late penalty. */
  points: number;
  maxPoints: number;
  answers: AnswerView[];
  comments: CommentView[];
  /** The same people's other submissions that have comments. */
  commentedElsewhere: string[];
  /** On any of the same people's submissions, oldest first. */
  secondLooks: SecondLookView[];
}
