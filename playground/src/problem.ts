/** A fault in one of the two texts. */
export interface Problem {
  message: string;
  /** Its place, as offsets. A fault of the whole text has none. */
  span?: { start: number; end: number };
}
