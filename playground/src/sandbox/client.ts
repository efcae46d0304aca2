import { MAX_RUN_SECONDS } from '../limits.js';
import { within } from '../within.js';
import type { Job, Outcome } from './protocol.js';

const MAX_START_SECONDS = 20;
const STOPPED = `Stopped after ${MAX_RUN_SECONDS} seconds. Is there an endless loop?`;

/**
 * The frame has no origin, so it cannot reach the page or its storage. Its worker inherits the
 * policy, which allows no request, and has no document with which to navigate. Each job gets a new
 * worker, so that none sees what an earlier one did to the globals.
 */
const FRAME = `<!doctype html>
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:">
<script>
  let url, worker;
  onmessage = ({ source, data, ports }) => {
    if (source !== parent) return;
    worker?.terminate();
    if (!data) return;
    url ??= URL.createObjectURL(new Blob([data.runner], { type: 'text/javascript' }));
    worker = new Worker(url);
    worker.postMessage(data.job, ports);
  };
</script>`;

function openFrame(): Promise<HTMLIFrameElement> {
  const frame = document.createElement('iframe');
  frame.sandbox.add('allow-scripts');
  frame.hidden = true;
  frame.srcdoc = FRAME;
  document.body.append(frame);
  return new Promise((resolve) => frame.addEventListener('load', () => resolve(frame)));
}

const nextMessage = (port: MessagePort): Promise<MessageEvent> =>
  new Promise((resolve) => {
    port.onmessage = resolve;
  });

/** The code can tamper with the worker that answers. */
const toOutcome = (answer: unknown): Outcome =>
  Object.fromEntries(Object.entries(answer ?? {}).filter(([, text]) => typeof text === 'string'));

/** Runs users' code, one job at a time. */
export class Sandbox {
  #frame = openFrame();

  /** Stops the job that is running, if any. What that job's call then gives is of no use. */
  async run(job: Job, signal: AbortSignal): Promise<Outcome> {
    const frame = await this.#frame;
    const { port1: port, port2 } = new MessageChannel();
    frame.contentWindow?.postMessage({ runner: RUNNER, job }, '*', [port2]);
    // The clock starts when the worker is up, so that a slow start is not blamed on the code.
    const started = await within(MAX_START_SECONDS, nextMessage(port));
    const answer = started && (await within(MAX_RUN_SECONDS, nextMessage(port)));
    port.close();
    if (signal.aborted) return {};

    // Timers that the code left behind end here too.
    frame.contentWindow?.postMessage(null, '*');
    if (answer) return toOutcome(answer.data);
    // Code that runs out of memory takes the frame with it.
    frame.remove();
    this.#frame = openFrame();
    return { error: started ? STOPPED : 'The sandbox did not start.' };
  }
}
