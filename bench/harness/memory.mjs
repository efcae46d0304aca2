import { GCProfiler, getHeapStatistics } from 'node:v8';
import { do_not_optimize } from 'mitata';

const used = () => getHeapStatistics().used_heap_size;

function settled() {
  do_not_optimize(undefined);
  // The second collection frees what the first one only unlinked, such as interned keys.
  globalThis.gc();
  globalThis.gc();
  return used();
}

/** The bytes by which the heap grew at most during `work`, and those that stay with its result. */
export function heapUse(work) {
  const before = settled();
  const profiler = new GCProfiler();
  profiler.start();
  const result = work();
  const atEnd = used();
  // The heap only shrinks in a collection, so its peak is just before one, or at the end.
  const peaks = profiler.stop().statistics.map((gc) => gc.beforeGC.heapStatistics.usedHeapSize);
  const kept = settled() - before;
  do_not_optimize(result);
  return { peak: Math.max(atEnd, ...peaks) - before, kept };
}
