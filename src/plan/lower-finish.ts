// The steps that give a field's value the spelling in which it is written.
import { asPlain } from '../nodes/as-plain.js';
import type { Step } from '../nodes/node.js';
import { respell } from '../nodes/respell.js';
import { spelled } from '../nodes/spelled.js';
import type { Spelling } from '../runtime/run.js';
import type { Entry } from './checked.js';
import { type Author, type FieldFormats, hasStyle, styleOfCopy } from './formats.js';

/** What no later format may change in the value, if anything. */
function finalSpelling(entry: Entry, formats: FieldFormats, author: Author): Spelling | undefined {
  const { keepKeys, merge } = entry;
  const isCopy = formats.value.shallow && author !== 'list';
  if (isCopy && !keepKeys && !formats.isOwn && (merge || author === 'mapper')) {
    return { deep: true, keysAreOpen: true };
  }
  const deep = isCopy || formats.isOwn || keepKeys === 'deep';
  return deep || keepKeys ? { ...styleOfCopy(entry, formats, author), deep } : undefined;
}

/** With `isSpelled`, a nested list has applied the format already. */
export function finishingSteps(
  entry: Entry,
  formats: FieldFormats,
  { author, isSpelled, marks }: { author: Author; isSpelled: boolean; marks: boolean },
): Step[] {
  const steps: Step[] = [];
  const style = styleOfCopy(entry, formats, author);
  if (entry.merge && !isSpelled) steps.push(asPlain);
  if (hasStyle(style) && !isSpelled) steps.push(respell(style));
  const spelling = marks && finalSpelling(entry, formats, author);
  if (spelling) steps.push(spelled(spelling));
  return steps;
}
