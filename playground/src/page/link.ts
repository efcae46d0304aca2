import { MAX_LINK_LENGTH, MAX_SIZE, sizeOf } from '../limits.js';
import { deserialise, type State, serialise } from './state.js';

/** In the fragment, so that no server sees the data. */
const SHARED = '#share=';
const EXAMPLE = '#example=';

/** Serialising can double a text, by escaping each quote. */
const MAX_INFLATED = 2 * (MAX_SIZE.json + MAX_SIZE.code) + 100;
const TOO_LARGE = 'This link holds more than the playground takes.';
const DAMAGED = 'This link is damaged. It may have been cut short on its way.';

const toBase64Url = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');

const fromBase64Url = (text: string) =>
  Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (char) =>
    char.charCodeAt(0),
  );

/** Gives up at the limit, since a short link can inflate to gigabytes. */
async function inflate(packed: string): Promise<string | undefined> {
  const reader = new Blob([fromBase64Url(packed)])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let text = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    text += chunk.value;
    if (text.length > MAX_INFLATED) {
      await reader.cancel();
      return undefined;
    }
  }
  return text;
}

export const exampleFragment = (id: string): string => EXAMPLE + id;

export async function sharedFragment(state: State): Promise<string> {
  const stream = new Blob([serialise(state)])
    .stream()
    .pipeThrough(new CompressionStream('deflate'));
  return SHARED + toBase64Url(new Uint8Array(await new Response(stream).arrayBuffer()));
}

/** The state in a fragment, or the reason why there is none. */
export async function readFragment(fragment: string): Promise<State | string> {
  if (fragment.startsWith(EXAMPLE)) {
    const example = EXAMPLES.find(({ id }) => exampleFragment(id) === fragment);
    return example ?? 'This link names an example that does not exist.';
  }
  if (!fragment.startsWith(SHARED)) return DAMAGED;
  if (fragment.length > MAX_LINK_LENGTH) return TOO_LARGE;
  try {
    const text = await inflate(fragment.slice(SHARED.length));
    if (text === undefined) return TOO_LARGE;
    const state = deserialise(text);
    const fits = sizeOf(state.json) <= MAX_SIZE.json && sizeOf(state.code) <= MAX_SIZE.code;
    return fits ? state : TOO_LARGE;
  } catch {
    return DAMAGED;
  }
}
