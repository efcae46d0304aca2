import { analyse } from '../compiler/client.js';
import { declareGlobals } from '../compiler/globals.js';
import type { Analysis } from '../compiler/protocol.js';
import { MAX_SIZE, showSize, sizeOf } from '../limits.js';
import { Sandbox } from '../sandbox/client.js';
import type { Outcome } from '../sandbox/protocol.js';
import { byId } from './dom.js';
import type { Input } from './input.js';
import { readJson } from './json.js';
import type { Output } from './output.js';

const PAUSE_MS = 200;
const NO_CHAIN = 'No chain has run.';

export type Outputs = Record<'result' | 'type' | 'fields' | 'generated', Output>;

/** Leads from the two texts to the four outputs. Work on a text that has since changed is dropped. */
export class Pipeline {
  readonly #sandbox = new Sandbox();
  #work = new AbortController();
  #data = {
    text: undefined as string | undefined,
    isValid: false,
    globals: declareGlobals(undefined),
  };

  constructor(
    readonly json: Input,
    readonly code: Input,
    readonly outputs: Outputs,
  ) {}

  /** Updates the outputs once the typing pauses. */
  schedule(): void {
    this.#work.abort();
    this.#work = new AbortController();
    const { signal } = this.#work;
    byId('panes').setAttribute('aria-busy', 'true');
    setTimeout(async () => {
      if (!signal.aborted) await this.#update(signal);
      if (!signal.aborted) byId('panes').setAttribute('aria-busy', 'false');
    }, PAUSE_MS);
  }

  async #update(signal: AbortSignal): Promise<void> {
    const json = this.json.text;
    if (json !== this.#data.text) this.#readData(json);

    const tooLarge = this.code.sizeProblem();
    const { problems, compiled }: Analysis = tooLarge
      ? { problems: [tooLarge] }
      : await analyse(this.#data.globals);
    if (signal.aborted) return;
    this.code.showProblems(problems);
    if (!compiled || !this.#data.isValid) {
      this.#setStatus(
        'waiting',
        this.#data.isValid ? 'Waiting for the chain' : 'Waiting for valid JSON',
      );
      for (const output of Object.values(this.outputs)) output.markStale();
      return;
    }
    this.outputs.type.show(compiled.type);

    const outcome = await this.#sandbox.run({ ...compiled.script, json }, signal);
    if (signal.aborted) return;
    this.#showOutcome(outcome);
    if (outcome.error !== undefined) this.#setStatus('failed', 'Failed');
    else if (problems.length) this.#setStatus('waiting', 'Ran with type errors');
    else this.#setStatus('ready', 'Up to date');
  }

  /** Bad JSON keeps the last good type, so that the chain is not underlined for it. */
  #readData(text: string): void {
    const tooLarge = this.json.sizeProblem();
    const read = tooLarge ? { problem: tooLarge } : readJson(text);
    const globals = read.problem ? this.#data.globals : declareGlobals(read.value);
    this.#data = { text, isValid: !read.problem, globals };
    this.json.showProblems(read.problem ? [read.problem] : []);
    byId('json-size').textContent = `${showSize(sizeOf(text))} of ${showSize(MAX_SIZE.json)}`;
  }

  #showOutcome({ result = '', error, fields, generated }: Outcome): void {
    const { outputs } = this;
    if (error === undefined) outputs.result.show(result);
    else outputs.result.showError(error);
    if (fields) outputs.fields.show(fields);
    else outputs.fields.showNote(NO_CHAIN);
    if (generated) outputs.generated.show(generated);
    else outputs.generated.showNote(NO_CHAIN);
  }

  #setStatus(kind: 'ready' | 'waiting' | 'failed', text: string): void {
    Object.assign(byId('status'), { className: kind, textContent: text });
  }
}
