/** Hands a program's findings to the test. Hermes has no `console`. */
export function report(findings) {
  const write = globalThis.print ?? console.log;
  write(JSON.stringify(findings));
}
