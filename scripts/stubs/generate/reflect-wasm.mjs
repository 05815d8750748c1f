// Usage: node reflect-wasm.mjs VERSION SCRIPT. Runs a PHP script in the WebAssembly build of that version.
// It is copied into the folder where the @php-wasm packages are installed, and run by the Node that they need.
import { readFileSync } from 'node:fs';
import { loadNodeRuntime } from '@php-wasm/node';
import { PHP } from '@php-wasm/universal';

const [version, script] = process.argv.slice(2);
const php = new PHP(await loadNodeRuntime(version, { withIntl: true, emscriptenOptions: { processId: 1 } }));
const { text } = await php.run({ code: readFileSync(script, 'utf8') });
process.stdout.write(text, () => process.exit(0));
