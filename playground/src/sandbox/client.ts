import { MAX_RUN_SECONDS } from '../limits.js';
import { within } from '../within.js';
import type { Job, Outcome } from './protocol.js';

/**
 * The worker sends a message after each stage. The code has a clock of its own, so that it is not
 * blamed for a slow start or for the printing of a large result.
 */
const STAGES = [
  { seconds: 20, late: 'The sandbox did not start.' },
  {
    seconds: MAX_RUN_SECONDS,
    late: `Stopped after ${MAX_RUN_SECONDS} seconds. Is there an endless loop?`,
  },
  { seconds: 20, late: 'Stopped: the result took too long to print.' },
];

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

async function follow(port: MessagePort): Promise<{ outcome: Outcome; isLate: boolean }> {
  let message: MessageEvent | undefined;
  for (const { seconds, late } of STAGES) {
    message = await within(seconds, nextMessage(port));
    if (!message) return { outcome: { error: late }, isLate: true };
  }
  return { outcome: toOutcome(message?.data), isLate: false };
}

/** Runs users' code, one job at a time. */
export class Sandbox {
  #frame = openFrame();

  /** The signal stops the job. What the call then gives is of no use. */
  async run(job: Job, signal: AbortSignal): Promise<Outcome> {
    const frame = await this.#frame;
    if (signal.aborted) return {};
    const stop = (): void => frame.contentWindow?.postMessage(null, '*');
    signal.addEventListener('abort', stop);

    const { port1: port, port2 } = new MessageChannel();
    frame.contentWindow?.postMessage({ runner: RUNNER, job }, '*', [port2]);
    const { outcome, isLate } = await follow(port);
    port.close();
    if (signal.aborted) return {};

    // Timers that the code left behind end here too.
    stop();
    if (isLate) {
      // Code that runs out of memory takes the frame with it.
      frame.remove();
      this.#frame = openFrame();
    }
    return outcome;
  }
}
