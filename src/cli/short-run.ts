import { setFlagsFromString } from 'node:v8';
import type { Settings } from '../base/settings.ts';

/**
 * The optimiser may be at work on another thread when these change, so they must be budgets that it only consults.
 * `--max-inlined-bytecode-size` is not one: V8 reads it twice for each call, and aborts the process if the two differ.
 */
const INLINE_SMALL_FUNCTIONS_ONLY = [
  '--max-inlined-bytecode-size-cumulative=0',
  '--max-inlined-bytecode-size-absolute=400',
];
/** Bytecode run before a function is optimised: six times the default. The flag is gone from later engines. */
const OPTIMISE_LATER = process.versions.v8.startsWith('11.') ? ['--interrupt-budget=400000'] : [];
/** The PHP rules drop each file's trees and types once it is done; a KPHP program stays, and needs the defaults. */
const SHORT_LIVED_DATA = ['--no-allocation-site-pretenuring', '--heap-growing-percent=400'];

/**
 * A single run is over before most optimising repays its compile time, which V8 takes from the cores that the threads
 * need. This affects the whole process, so it is the command's to call and not the library's.
 */
export function tuneForShortRun({ dialect }: Settings): void {
  const flags = [...INLINE_SMALL_FUNCTIONS_ONLY, ...OPTIMISE_LATER, ...(dialect === 'php' ? SHORT_LIVED_DATA : [])];
  setFlagsFromString(flags.join(' '));
}
