// What the C++ engine hands to the page. `Html` comes only from the engine, which escapes all text.

type Html = string;

interface Moment {
  /** Indices of the steps that it covers. */
  first: number;
  last: number;
  position: string;
  sentence: Html;
  equations: Html[];
  sources: { step: number; text: Html }[];
  /** Indices into the model's figures and listings. */
  main: number;
  tree?: number;
  circle?: number;
  listing?: number;
  line?: number;
}

interface TraceModel {
  title: Html;
  subtitle: Html;
  figures: { svg: Html; caption: Html }[];
  listings: { indent: number; text: Html }[][];
  moments: Moment[];
}

interface OptionGuide {
  name: string;
  help: string;
  kind: "flag" | "choice" | "text";
  choices: string[];
  main: boolean;
}

interface OperationGuide {
  name: string;
  summary: string;
  labels: string[];
  operands: string[];
  example: Record<string, string>;
  options: OptionGuide[];
}

interface Fault {
  field: string;
  message: string;
  pointer: string;
}

interface Download {
  name: string;
  text: string;
}

interface ExerciseField {
  label: string;
  meaning: Html;
  hints: Html[];
  answer: string;
}

/** The engine's answer to each kind of question. */
interface Answers {
  catalogue: { operations: OperationGuide[]; exercises: { id: string; title: string }[] };
  trace: { model: TraceModel; notes: string[] };
  export: Download;
  check: { html: Html };
  exercise: { title: Html; statement: Html; fields: ExerciseField[] };
  mark: { fields: { verdict: string; remarks: Html }[]; score: string; worksheet: Download };
}

/** Defined by the compiled engine, in the worker. */
declare function loadEngine(): {
  _fftrace_serve(question: number): number;
  _free(pointer: number): void;
  allocateUTF8(text: string): number;
  UTF8ToString(pointer: number): string;
};
