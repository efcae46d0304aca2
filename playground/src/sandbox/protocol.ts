/** The function to which a script passes the value that is to be shown. */
export const SUBJECT = '__show';

export interface Script {
  /** CommonJS, which may use `await`. */
  code: string;
  /** A mapper is to be called with each item of the data, and not with the whole. */
  forEachItem: boolean;
}

export interface Job extends Script {
  json: string;
}

/** Only text leaves the sandbox. */
export interface Outcome {
  result?: string;
  error?: string;
  fields?: string;
  generated?: string;
}
