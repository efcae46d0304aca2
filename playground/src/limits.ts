/** In bytes of UTF-8. */
export const MAX_SIZE = { json: 2 * 2 ** 20, code: 100 * 2 ** 10 };
export const MAX_RUN_SECONDS = 3;
export const MAX_COMPILE_SECONDS = 30;
/** In characters. Browsers drop or refuse an address not far above it. */
export const MAX_LINK_LENGTH = 500_000;
/** The library's own limit for data. */
export const MAX_DEPTH = 1000;

export const sizeOf = (text: string): number => new TextEncoder().encode(text).length;

export const showSize = (bytes: number): string => {
  if (bytes < 2 ** 10) return `${bytes} B`;
  const [amount, unit] = bytes < 2 ** 20 ? [bytes / 2 ** 10, 'kB'] : [bytes / 2 ** 20, 'MB'];
  // Rounded up, so that a size above a limit never reads as the limit.
  return `${Math.ceil(amount * 10) / 10} ${unit}`;
};
