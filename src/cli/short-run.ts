import { setFlagsFromString } from 'node:v8';
import type { Settings } from '../base/settings.ts';

const CHEAPER_OPTIMISER = [
  '--max-inlined-bytecode-size=27',
  '--max-inlined-bytecode-size-cumulative=0',
  '--max-inlined-bytecode-size-absolute=400',
];
/** Measured on Node 20. Later engines have a middle tier for this purpose, and lack some of the flags. */
const ON_V8_11 = ['--interrupt-budget=400000', '--no-use-osr', '--turbo-force-mid-tier-regalloc'];
/** The PHP rules drop each file's trees and types once it is done; a KPHP program stays, and needs the defaults. */
const SHORT_LIVED_DATA = ['--no-allocation-site-pretenuring', '--heap-growing-percent=400'];

/**
 * A single run is over before most optimising repays its compile time, which V8 takes from the cores that the threads
 * need. This affects the whole process, so it is the command's to call and not the library's.
 */
export function tuneForShortRun({ dialect }: Settings): void {
  const flags = [
    ...CHEAPER_OPTIMISER,
    ...(process.versions.v8.startsWith('11.') ? ON_V8_11 : []),
    ...(dialect === 'php' ? SHORT_LIVED_DATA : []),
  ];
  setFlagsFromString(flags.join(' '));
}
