/** A stretch of one axis. */
export interface Span {
  from: number;
  to: number;
}
