export const missingValue = (value: unknown): TypeError =>
  new TypeError(`a value is required, got ${value}`);
