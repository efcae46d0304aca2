/** Parses text that holds one JSON value a line. It keeps only the line that is still arriving. */
export function parseLines<Value>(): TransformStream<string, Value> {
  let unfinished = '';
  const parse = (line: string, output: TransformStreamDefaultController<Value>): void => {
    if (line.trim()) output.enqueue(JSON.parse(line));
  };
  return new TransformStream({
    transform(text, output) {
      const lines = (unfinished + text).split('\n');
      unfinished = lines.pop() ?? '';
      for (const line of lines) parse(line, output);
    },
    flush: (output) => parse(unfinished, output),
  });
}

/** Maps each value as it passes, and no faster than the results are read. */
export const mapEach = <In, Out>(mapper: (value: In) => Out): TransformStream<In, Out> =>
  new TransformStream({ transform: (value, output) => output.enqueue(mapper(value)) });
