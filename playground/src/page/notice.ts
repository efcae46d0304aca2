import { byId, element } from './dom.js';

const region = byId('notice');
let timer: ReturnType<typeof setTimeout> | undefined;

export function clearNotice(): void {
  clearTimeout(timer);
  region.replaceChildren();
}

/** Good news goes away by itself, and a warning stays until it is dismissed. */
export function notify(kind: 'done' | 'warning', message: string): void {
  clearNotice();
  const dismiss = element('button', 'quiet', 'Dismiss');
  dismiss.addEventListener('click', clearNotice);
  region.append(element('div', kind, element('span', '', message), dismiss));
  if (kind === 'done') timer = setTimeout(clearNotice, 6000);
}
