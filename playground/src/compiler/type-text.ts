/** A key as it is written in a type. Whatever it holds, it stays a key. */
export const keyText = (key: string): string =>
  /^[A-Za-z_$][\w$]*$/.test(key)
    ? key
    : JSON.stringify(key).replace(
        /[\u2028\u2029]/g,
        (end) => `\\u${end.charCodeAt(0).toString(16)}`,
      );

/** An object type, on one line if it is short. */
export function block(members: string[]): string {
  if (!members.length) return '{}';
  const line = `{ ${members.join('; ')} }`;
  if (line.length <= 44 && !line.includes('\n')) return line;
  return `{\n${members.map((member) => `  ${member.replaceAll('\n', '\n  ')};\n`).join('')}}`;
}
