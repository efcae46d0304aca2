/** The two texts, which are all that a link or a draft holds. */
export interface State {
  json: string;
  code: string;
}

export interface Example extends State {
  id: string;
  title: string;
}

export const serialise = ({ json, code }: State): string => JSON.stringify({ json, code });

/** Throws unless the text is a serialised state. */
export function deserialise(text: string): State {
  const { json, code } = JSON.parse(text);
  if (typeof json !== 'string' || typeof code !== 'string') throw new TypeError('Not a state');
  return { json, code };
}
