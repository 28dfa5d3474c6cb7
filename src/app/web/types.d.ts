// What the C++ engine hands to the page. `Html` comes only from the engine, which escapes all text.

type Html = string;

interface Moment {
  /** Indices of the steps that it covers. */
  first: number;
  last: number;
  position: string;
  sentence: Html;
  equations: Html[];
  /** Whether it is a butterfly or a sum. */
  combines?: boolean;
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
