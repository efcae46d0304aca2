const significant = (number) =>
  number.toLocaleString('en-US', { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });

export const count = (number) => number.toLocaleString('en-US');
export const factor = (ratio) => `${ratio < 10 ? ratio.toFixed(2) : significant(ratio)}×`;
export const megabytes = (bytes) => `${(Math.max(bytes, 0) / 1e6).toFixed(1)} MB`;

export function duration(nanoseconds) {
  if (nanoseconds < 1e3) return `${significant(nanoseconds)} ns`;
  if (nanoseconds < 1e6) return `${significant(nanoseconds / 1e3)} µs`;
  return `${significant(nanoseconds / 1e6)} ms`;
}
