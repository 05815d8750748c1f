// Runs reflect.php in real PHP builds.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Build, Reflected, ReflectedClass } from './reflection.ts';

export interface Builds {
  /** The system's PHP, which has every extension but only one version. */
  readonly full: Build;
  /** The WebAssembly builds, oldest first, which have every version but fewer extensions. */
  readonly series: readonly Build[];
}

const REFLECT = fileURLToPath(new URL('reflect.php', import.meta.url));
const RUNNER = fileURLToPath(new URL('reflect-wasm.mjs', import.meta.url));
const MAX_OUTPUT = 64 * 1024 * 1024;

/** Those that others need come first. */
const SHARED_EXTENSIONS =
  `pdo mysqlnd xml dom mbstring igbinary msgpack amqp apcu ast bcmath bz2 calendar ctype curl dba
  ds enchant exif ffi fileinfo ftp gd gettext gmp iconv imagick imap intl ldap mailparse mcrypt memcache memcached
  mongodb mysqli odbc pdo_mysql pdo_odbc pdo_pgsql pdo_sqlite pgsql phar posix pspell readline redis shmop simplexml
  snmp soap sockets sqlite3 ssh2 sysvmsg sysvsem sysvshm tidy tokenizer uuid xmlreader xmlrpc xmlwriter xsl yaml
  zip`.split(/\s+/);
const ZEND_EXTENSIONS = ['opcache', 'xdebug'];

const WASM_RELEASE = '3.1.56';
/** The later releases have dropped PHP 7.2 and 7.3. */
const WASM_RELEASES = [
  { release: '3.0.42', versions: ['7.2', '7.3'] },
  { release: WASM_RELEASE, versions: ['7.4', '8.0', '8.1', '8.2', '8.3', '8.4', '8.5'] },
];
const WASM_NODE = 'node@24';

/** The WebAssembly project's own additions and imitations, which say nothing of PHP. */
const WASM_ONLY = new Set(['dns_polyfill', 'imagick', 'post_message_to_js', 'wasm_memory_storage']);

/** `folder` keeps the downloads and each build's output between runs. */
export function reflectBuilds(folder: string): Builds {
  mkdirSync(folder, { recursive: true });
  const series = WASM_RELEASES.flatMap(({ release, versions }) =>
    versions.map((version) => remember(join(folder, `${version}.json`), () => runWasm(folder, release, version))),
  );
  const system = remember(join(folder, 'system.json'), runSystemPhp);
  const redis = remember(join(folder, 'redis.json'), () => runWasm(folder, WASM_RELEASE, '8.4', 'redis'));
  return {
    full: withNewerRedis(system, redis),
    series: series.map(({ version, extensions }) => ({
      version,
      extensions: extensions.filter(({ name }) => !WASM_ONLY.has(name)),
    })),
  };
}

/** The system's phpredis 5 has no types and understates its parameter lists, so phpredis 6 wins where both have a name. */
function withNewerRedis(system: Build, newer: Build): Build {
  const newerClasses = newer.extensions.find(({ name }) => name === 'redis')?.classes ?? [];
  const combine = <T extends Reflected>(first: readonly T[], second: readonly T[]): T[] => [
    ...first,
    ...second.filter(({ name }) => !first.some((each) => each.name.toLowerCase() === name.toLowerCase())),
  ];
  const upgrade = (old: ReflectedClass): ReflectedClass => {
    const next = newerClasses.find(({ name }) => name === old.name) ?? old;
    return { ...next, constants: combine(next.constants, old.constants), methods: combine(next.methods, old.methods) };
  };
  const extensions = system.extensions.map((extension) =>
    extension.name === 'redis' ? { ...extension, classes: extension.classes.map(upgrade) } : extension,
  );
  return { ...system, extensions };
}

function remember(file: string, run: () => string): Build {
  if (!existsSync(file)) writeFileSync(file, JSON.stringify(JSON.parse(run())));
  return JSON.parse(readFileSync(file, 'utf8'));
}

function runSystemPhp(): string {
  const settings = [
    'display_startup_errors=1',
    ...SHARED_EXTENSIONS.map((name) => `extension=${name}`),
    ...ZEND_EXTENSIONS.map((name) => `zend_extension=${name}`),
  ];
  const output = run('php', ['-n', ...settings.flatMap((setting) => ['-d', setting]), REFLECT]);
  if (!output.startsWith('{')) throw new Error(`PHP lacks an extension:\n${output.slice(0, output.indexOf('{'))}`);
  return output;
}

function runWasm(folder: string, release: string, version: string, extension = 'intl'): string {
  const packages = join(folder, `php-wasm-${release}`);
  if (!existsSync(join(packages, 'node_modules'))) {
    run('npm', ['install', '--prefix', packages, '--no-audit', `@php-wasm/node@${release}`, WASM_NODE]);
  }
  const runner = join(packages, 'reflect-wasm.mjs');
  copyFileSync(RUNNER, runner);
  const flags = extension === 'redis' ? ['--experimental-wasm-jspi'] : [];
  return run(join(packages, 'node_modules/.bin/node'), [...flags, runner, version, extension, REFLECT]);
}

function run(command: string, args: readonly string[]): string {
  return execFileSync(command, args, { encoding: 'utf8', maxBuffer: MAX_OUTPUT });
}
