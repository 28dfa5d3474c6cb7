// What the browser keeps. Saved documents must open in every later release, so keys are only added.

declare const Dexie: typeof import("dexie").Dexie;

type Kind = "homework" | "marking" | "attempt" | "progress";

/** One value of one document, and when it was set. A value that was removed is null. */
interface Entry {
  document: string;
  key: string;
  value: any;
  time: number;
}

/** A file, or a folder whose files' paths start with its name. */
interface Chosen {
  name: string;
  files: Incoming[];
}

interface KeptRoster extends Chosen {
  students: { name: string; id: string; seed: string }[];
  notes: string[];
}

/** Hand-ins that were added at one time. `before` has the scores as they then stood, by person. */
interface Delivery {
  chosen: Chosen[];
  before: Record<string, string>;
}

interface KeptHomework extends HomeworkFile {
  title: string;
  hasTitle: boolean;
  questions: string;
  formerKey: string;
}

/** `markedOn` is the stamp of the questions and the files that it was given for. */
interface HandMark {
  student: string;
  id: string;
  score: string;
  comment: string;
  markedOn: string;
  /** The other columns of hand-marks.csv, such as "q2" and "penalty". */
  columns?: Record<string, string>;
  person?: string;
  file?: string;
  maxScore?: string;
}

interface Task extends HomeworkFile {
  seed: string;
}

interface Values {
  kind: Kind;
  name: string;
  deleted: boolean;
  erased: boolean;
  "files/roster": KeptRoster;

  // A homework. A question's keys are source, place, removed, title, prose, text, asked/LABEL, points/LABEL,
  // written, answer, rubric, function and points.
  identity: string;
  title: string;
  id: string;
  /** `prose` may have formulas, and stands in place of `text`, which is plain. */
  text: string;
  prose: string;
  isNumbered: boolean;
  format: string;
  handedOut: { exercise: string; stamp: string };
  [idAndKey: `question/${string}`]: string;

  // A marking.
  homework: KeptHomework;
  keepsOnlyMarks: boolean;
  formerKey: string;
  /** The people in the queue who are other graders'. */
  part: { name: string; others: string[] };
  "files/names": string[];
  [id: `files/work/${string}`]: Delivery;
  [delivery: `confirmed/${string}`]: boolean;
  [option: `rule/${string}`]: string;
  [personAndStamp: `mark/${string}`]: HandMark;
  /** How a picture or a page is turned and enlarged. */
  [hashOfPage: `view/${string}`]: { quarters: number; zoom: number };
  [id: `merged/${string}`]: { name: string; marks: HandMark[] };
  /** For a merged mark that came with no `markedOn`. */
  [markKey: `stamp/${string}`]: string;
  /** A mark that a grader has seen, and put another in place of. */
  [markKey: `replaced/${string}`]: boolean;
  [hashOfGradebook: `made/${string}`]: boolean;

  // An attempt. An answer is kept under the stamp of its question's numbers.
  task: Task & { title: string; spellings: string[] };
  student: string;
  isFromLink: boolean;
  [stampAndBox: `typed/${string}`]: string;
  [stampAndBox: `first/${string}`]: string;
  [stampAndBox: `revealed/${string}`]: string;

  // The one document of progress.
  [screen: `lesson/${string}`]: string;
  [exercise: `course/${string}`]: string;
}

/** New values by their keys; null removes one. */
type Changes = Record<string, any>;
