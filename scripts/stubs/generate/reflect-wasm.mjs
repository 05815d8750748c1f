// Usage: node reflect-wasm.mjs VERSION intl|redis SCRIPT. Runs a script in that WebAssembly build of PHP.
// It is copied into the folder where the @php-wasm packages are installed, and run by the Node that they need.
import { readFileSync } from 'node:fs';
import { loadNodeRuntime } from '@php-wasm/node';
import { PHP } from '@php-wasm/universal';

const [version, extension, script] = process.argv.slice(2);
const options = {
  withIntl: extension === 'intl',
  withRedis: extension === 'redis',
  emscriptenOptions: { processId: 1 },
};
const php = new PHP(await loadNodeRuntime(version, options));
const { text } = await php.run({ code: readFileSync(script, 'utf8') });
process.stdout.write(text, () => process.exit(0));
