import { setFlagsFromString } from 'node:v8';

const INLINE_SMALL_FUNCTIONS_ONLY =
  '--max-inlined-bytecode-size=27 --max-inlined-bytecode-size-cumulative=0 --max-inlined-bytecode-size-absolute=400';
/** Bytecode run before a function is optimised: fifteen times the default. The flag is gone from later engines. */
const OPTIMISE_AFTER = process.versions.v8.startsWith('11.') ? '--interrupt-budget=1000000' : undefined;

/**
 * A single run is over before most optimising repays its compile time, which V8 takes from the cores that the threads
 * need. This affects the whole process, so it is the command's to call and not the library's.
 */
export function tuneForShortRun(): void {
  setFlagsFromString(INLINE_SMALL_FUNCTIONS_ONLY);
  if (OPTIMISE_AFTER) setFlagsFromString(OPTIMISE_AFTER);
}
