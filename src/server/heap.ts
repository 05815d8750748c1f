import { setFlagsFromString } from 'node:v8';

/** How far the heap may grow over what is alive before V8 collects it again, in percent. */
const GROWTH = {
  /** Left alone, V8 allows 300, which suits a short run and not a day in an editor. */
  steady: 50,
  /** Nearly all that the first analysis of a large KPHP program keeps stays alive, so collecting would only cost time. */
  filling: 2000,
};

let current: keyof typeof GROWTH | undefined;

/** It counts from the next collection on; V8 makes one by itself within about two minutes. */
export function setHeapGrowth(growth: keyof typeof GROWTH): void {
  if (growth !== current) setFlagsFromString(`--heap-growing-percent=${GROWTH[growth]}`);
  current = growth;
}
