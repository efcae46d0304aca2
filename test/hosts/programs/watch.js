/** Counts the functions that the host made from text, and lists why it made no others. */
export const generation = { made: 0, failures: [] };

const original = globalThis.Function;

function watched(...parts) {
  try {
    const made = original(...parts);
    generation.made++;
    return made;
  } catch (error) {
    generation.failures.push(String(error));
    throw error;
  }
}
watched.prototype = original.prototype;
globalThis.Function = watched;
