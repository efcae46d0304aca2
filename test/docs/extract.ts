/** A piece of code from a page or a JSDoc comment. */
export interface Example {
  file: string;
  /** The line of `file`, from 1, that holds the first line of `code`. */
  line: number;
  code: string;
  /** False for a `js` block, which is run but need not compile. */
  typed: boolean;
}

const FENCED = /^( *)```(\w*)[^\n]*\n([\s\S]*?)^\1```/gm;

export const lineAt = (text: string, offset: number): number =>
  text.slice(0, offset).split('\n').length;

/** The page with its code blocks emptied. Every other line keeps its number. */
export const prose = (page: string): string =>
  page.replace(FENCED, (block) => block.replace(/.+/g, ''));

function fromPage(file: string, page: string): Example[] {
  return [...page.matchAll(FENCED)]
    .filter(([, , language]) => /^(ts|typescript|js|javascript)$/.test(language))
    .map(({ index, 2: language, 3: code }) => ({
      file,
      line: lineAt(page, index) + 1,
      code,
      typed: language.startsWith('t'),
    }));
}

function fromJsDoc(file: string, source: string): Example[] {
  return [...source.matchAll(/^ *\/\*\*([\s\S]*?)\*\//gm)].flatMap(({ index, 1: body }) => {
    const comment = body.replace(/^ *\* ?/gm, '');
    return [...comment.matchAll(/@example\b([\s\S]*?)(?=\n *@\w|$)/g)].map((tag) => ({
      file,
      line: lineAt(source, index) + lineAt(comment, tag.index) - 1,
      code: tag[1].replace(/^ *```\w*/gm, ''),
      typed: true,
    }));
  });
}

export const extract = (file: string, text: string): Example[] =>
  file.endsWith('.md') ? fromPage(file, text) : fromJsDoc(file, text);
