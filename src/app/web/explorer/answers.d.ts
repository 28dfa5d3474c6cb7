// What the engine answers to the explorer's questions. The C++ side is in ../service.

/** An exercise or a homework: the text of its file, or with none a built-in id. */
interface HomeworkFile {
  exercise: string;
  file: string;
  title?: string;
}

/** A file of the reader's, and where the engine is to find it. */
interface Incoming {
  path: string;
  blob: Blob;
}

interface Download {
  name: string;
  blob: Blob;
}

interface Fault {
  field: string;
  message: string;
  pointer: string;
}

interface OptionGuide {
  name: string;
  label: string;
  help: string;
  /** What holds while it is left alone, if that can be said. */
  byDefault: string;
  kind: "flag" | "choice" | "text";
  choices: { value: string; words: string }[];
  main: boolean;
}

interface OperationGuide {
  name: string;
  title: string;
  /** Whether the menu leads with it. */
  main: boolean;
  labels: string[];
  operands: string[];
  /** How many operands it may have, and what one more is called: "factor". */
  fewest: number;
  most: number;
  another: string;
  takesVectors: boolean;
  example: Record<string, string>;
  options: OptionGuide[];
}

interface Mark {
  verdict: "correct" | "follow-through" | "wrong" | "blank" | "unreadable";
  remark: Html;
  hints: Html[];
}

/** A value to work out. `slot` and `feeders` are indices into its diagram's slots. */
interface Box {
  key: string;
  name: Html;
  label: string;
  step: number;
  slot: number;
  feeders: number[];
}

/** A split: `count` entries are to be picked among `rows` slots, from `first` on. */
interface Picking {
  key: string;
  name: Html;
  prompt: Html;
  first: number;
  rows: number;
  count: number;
}

interface Diagram {
  title: Html;
  legend: Html;
  svg: Html;
  slots: { left: number; top: number; width: number; height: number; name: Html }[];
  picks: Picking[];
  boxes: Box[];
}

interface ExerciseField {
  key: string;
  label: string;
  meaning: Html;
  hints: Html[];
  answer: string;
  isOnNetwork: boolean;
}

interface WrittenTask {
  key: string;
  prompt: Html;
  points: string;
  hints: Html[];
  answer: Html;
}

/** A `fault` says why what was typed there is not understood. */
interface DraftQuestion {
  kind: "values" | "program" | "written";
  /** Both go by the keys that a question is kept under. */
  texts: Record<string, string>;
  faults: Record<string, string>;
  task: Html;
  varies: boolean;
  points: string;
  fault: string;
  fields: { label: string; meaning: Html; points: string; isAsked: boolean; fault: string }[];
}

/** `stem` starts the names of its files, and `stamp` is that of its questions. */
interface ComposedSet extends HomeworkFile {
  title: string;
  stem: string;
  stamp: string;
  /** Without the model answers and the rubrics' words. */
  fileForStudents: string;
  identity: string;
  points: string;
}

interface Person {
  key: string;
  student: string;
  id: string;
  /** The one that counts, and the program's own. */
  score: string;
  ownScore: string;
  remarks: string;
  needsPerson: boolean;
  isByHand: boolean;
  /** Whether a person still has to see to them, and the indices of the questions that are left. */
  waits: boolean;
  open: number[];
  /** What their marks by hand agree on, by column; the columns that they differ in; and the outdated ones. */
  said: Record<string, string>;
  disputed: string[];
  outdated: number[];
  /** Their marks by hand, by their places in the question; whether those count, and if not, why. */
  marks: number[];
  state: "counts" | "rejected" | "outdated" | "disputed";
  fault: string;
  /** The delivery that brought their latest work, and whether it changed what they had. */
  delivery: number;
  hasChanged: boolean;
}

/** Its strings are a student's own, and are never HTML. */
interface ShownFile {
  name: string;
  original: Download;
  text: string;
  pictures: Download[];
  isPdf: boolean;
  note: string;
}

/** `place` is what a clause calls it, and is empty if nothing can be said of it. */
interface ScriptEntry {
  place: string;
  state: "right" | "carried" | "written" | "wrong" | "blank";
  html: Html;
  decimals: Html;
}

/** One question of one student, with what a grader has said of it, draft or not. */
interface ScriptQuestion {
  name: string;
  task: Html;
  points: string;
  maxPoints: string;
  /** What was said, and why it is not understood. */
  cell: string;
  fault: string;
  doubts: string[];
  hasValues: boolean;
  /** Whether its values need no person, what the program took for them, and what that earns. */
  areValuesRead: boolean;
  reading: Html;
  readPoints: string;
  rows: { label: string; entries: ScriptEntry[]; points: string; cause: Html }[];
  hasNetwork: boolean;
  networks: { title: Html; svg: Html; slots: (Diagram["slots"][0] & ScriptEntry)[] }[];
  mistakes: { name: string; words: string }[];
  rubric: { html: Html; points: string }[];
  answer: Html;
}

interface ListedExercise {
  id: string;
  title: string;
  track: string;
}

interface GlossaryTerm {
  forms: string[];
  meaning: Html;
}

/** A whole number that a figure depends on. `readings` name its values, from `least` up. */
interface Knob {
  name: Html;
  least: number;
  most: number;
  start: number;
  glides: boolean;
  readings: string[];
}

/** Its question has `choices`, or a `target` to bring about on the figure, or else is typed. */
interface LessonScreen {
  id: string;
  title: Html;
  text: Html;
  explains: string[];
  knobs: Knob[];
  prompt: Html;
  hint: Html;
  solution: Html;
  choices?: Html[];
  target?: number[];
  isList?: boolean;
}

interface LessonSection {
  name: string;
  title: string;
  moral: Html;
  screens: LessonScreen[];
  practice?: { id: string; title: string };
}

/** The engine's answer to each kind of question. */
interface Answers {
  catalogue: { operations: OperationGuide[]; exercises: ListedExercise[]; terms: Record<"algorithms" | "signals", GlossaryTerm[]> };

  lesson: { sections: LessonSection[] };
  /** The spot that is nearest to the pointer sets its knobs, given as [index, value]. */
  drawing: {
    svg: Html;
    lines: Html[];
    spots: { x: number; y: number; sets: [number, number][] }[];
    sounds: { button: string; period: number[] }[];
  };
  reply: Mark;
  talk: Answers["export"];

  trace: { model: TraceModel; notes: string[] };
  worked: { html: Html };
  predict: { prompt: Html; boxes: { name: Html; mark: Mark }[] };
  check: { html: Html; svg: Html; stepsAtFault: number[] };
  /** Without a file, `html` says how to write an adapter. */
  probe: { file?: Download; html?: Html };
  probed: { html: Html; steps?: ProgramStep[] };
  /**
   * What is to be a PNG comes as SVG, and a PDF as a page to print. A question with `figuresFor` in
   * place of `output` is answered with `figures` alone.
   */
  export: { stem: string; files: Download[]; notes: string[]; speakerNotes?: Html[]; figures?: OptionGuide["choices"] };
  zip: { file: Download };

  exercise: {
    title: Html;
    top: Html;
    hasRecipe: boolean;
    canVary: boolean;
    questions: { heading: Html; statement: Html; diagrams: Diagram[]; fields: ExerciseField[]; written: WrittenTask | null }[];
  };
  mark: {
    marks: Record<string, Mark>;
    /** By diagram, counted through all the questions, and by slot. */
    slotTexts: Html[][];
    /** What the work on the network puts into each field. */
    fields: Record<string, string>;
    score: string;
    isFull: boolean;
    /** The first thing that is still to do; empty once all is done. */
    firstOpen: Html;
    review: Html;
  };
  worksheet: { file: Download };

  /** `questions` and `numbers` are stamps. `spellings` has the seed as a plain id, and any number at its end. */
  identify: { title: string; hasTitle: boolean; isNumbered: boolean; questions: string; numbers: string[]; spellings: string[]; formerKey: string };
  /** Each source is a homework file that holds one question. */
  questions: { id: string; title: string; text: string; isNumbered: boolean; varies: boolean; sources: string[] };
  compose: { questions: DraftQuestion[]; notes?: string[]; set?: ComposedSet };
  /** The same, for one that a later change makes useless. */
  recompose: Answers["compose"];
  preview: { html: Html };
  sheets: { file: Download; notes: string[] };
  /** The homework, with other points for one line of a rubric. */
  rubric: { file: string };

  sort:
    | { role: "work" }
    | { role: "homework"; homework: HomeworkFile }
    | { role: "roster"; students: KeptRoster["students"]; notes: string[] }
    | { role: "marks"; marks: HandMark[] }
    | { role: "output"; what: string };
  /** While there are `pdfs`, it has nothing else: ask again with their texts. */
  class: { pdfs: Download[]; maxScore: string; questions: string[]; deliveries: { added: number; changed: number; doubt: string }[]; notes: string[] };
  /** `strays` are the marks that are for nobody in the class. `firstStamps` are for those that had none. */
  people: { people: Person[]; strays: number[]; firstStamps: [number, string][]; gradebookFault: string; notes: string[] };
  desk: { files: ShownFile[]; stamp: string };
  /** `faults` go by column. */
  script: { questions: ScriptQuestion[]; score: string; faults: Record<string, string>; warnings: string[] };
  results: { file: Download; notes: string[] };
}

/** Defined by libheif-js, in its worker. */
declare function libheif(settings: { wasmBinary: ArrayBuffer }): any;

/** Defined by the compiled engine, in the worker. */
declare function loadEngine(settings: {
  wasmBinary: ArrayBuffer;
  onProgress(doing: string, done: number, total: number): void;
  onTask(task: string, seconds: number): void;
}): Promise<{
  _fftrace_serve(question: number): number;
  _free(pointer: number): void;
  allocateUTF8(text: string): number;
  UTF8ToString(pointer: number): string;
  FS: {
    mkdirTree(path: string): void;
    writeFile(path: string, bytes: Uint8Array, options: { canOwn: boolean }): void;
    readFile(path: string): Uint8Array<ArrayBuffer>;
    unlink(path: string): void;
  };
}>;
