import { element } from './dom.js';

const TOKENS = {
  comment: /\/\/.*|\/\*.*?\*\//,
  string: /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\\n]|\\.)*`/,
  key: /(?<![\w$])[A-Za-z_$][\w$]*(?=\??:)/,
  number: /\b\d{4}-\d\d-\d\dT[\d:.]+Z|\b\d[\d.]*n?\b/,
  keyword:
    /(?<![.\w$])(?:null|undefined|true|false|type|readonly|const|let|function|return|if|else|for|of|in|while|switch|case|break|continue|try|catch|throw|new|typeof)\b/,
  type: /(?<![.\w$])(?:string|number|boolean|bigint|unknown|never|any|[A-Z][a-z]\w*)\b/,
};

const KINDS = Object.keys(TOKENS);
const TOKEN = new RegExp(
  Object.values(TOKENS)
    .map(({ source }) => `(${source})`)
    .join('|'),
  'g',
);

/** Colours a value, a type or code. The nodes together hold exactly the given text. */
export function highlight(text: string): DocumentFragment {
  const nodes = new DocumentFragment();
  let end = 0;
  for (const match of text.matchAll(TOKEN)) {
    const [token, ...groups] = match;
    nodes.append(
      text.slice(end, match.index),
      element('span', KINDS[groups.indexOf(token)] ?? '', token),
    );
    end = match.index + token.length;
  }
  nodes.append(text.slice(end));
  return nodes;
}
