import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { buildPhpStubs } from '../../scripts/stubs/build.ts';
import { PHP_VERSIONS } from '../../scripts/stubs/version-tags.ts';
import { BUILTINS } from '../../src/flow/builtins/table.ts';
import { nameKey } from '../../src/index/builtins.ts';
import { loadBuiltins } from '../../src/index/stubs/load.ts';

const folder = fileURLToPath(new URL('../../dist/stubs', import.meta.url)).replaceAll('\\', '/');
buildPhpStubs(folder);

const files = {
  read: (file) => (existsSync(file) ? readFileSync(file, 'utf8') : undefined),
  isFile: existsSync,
  list: () => [],
};
const php = (version) => loadBuiltins(version, files, folder);
const textAt = (file, span) => readFileSync(file, 'utf8').slice(span.start, span.end);
const returnType = (symbol) => textAt(symbol.file, symbol.type);
const method = (version, owner, name) =>
  php(version)
    .findClass(owner)
    .methods.find((each) => each.name === name);

test('a symbol points at its declaration in a readable file', () => {
  const strlen = php(80400).findFunction('strlen');
  assert.equal(textAt(strlen.file, strlen), 'function strlen(string $string): int {}');
  assert.equal(textAt(strlen.file, strlen.docType), 'int<0, max>');
  assert.ok(php(80400).isStubFile(strlen.file));
  assert.ok(!php(80400).isStubFile(`${folder}/kphp/functions.php`));
});

test('a symbol that the version lacks is found, with its history, but not listed', () => {
  assert.equal(php(70400).findFunction('str_contains').builtin.since, 80000);
  assert.equal(php(80000).findFunction('each').builtin.removedIn, 80000);
  assert.equal(php(70000).findFunction('is_iterable').builtin.since, 70100);
  assert.equal(method(70400, 'datetime', 'createFromInterface').builtin.since, 80000);
  const listed = (version, name) =>
    php(version)
      .names('function')
      .some((each) => each.name === name);
  assert.deepEqual([listed(70400, 'str_contains'), listed(80000, 'str_contains')], [false, true]);
  assert.deepEqual([listed(70400, 'each'), listed(80000, 'each')], [true, false]);
});

test('what some builds are configured without is in every version', () => {
  for (const name of ['imagettftext', 'imagecreatefromwebp', 'ftok', 'dns_get_record', 'pcntl_fork']) {
    assert.deepEqual(Object.keys(php(70000).findFunction(name).builtin), ['extension'], name);
  }
  assert.equal(php(80400).findConstant('GLOB_BRACE').builtin.since, undefined);
});

test('a member that moved to a supertype is neither new nor gone', () => {
  assert.equal(method(80000, 'reflectionmethod', 'isStatic').builtin.removedIn, undefined);
  assert.equal(method(80100, 'reflectionmethod', 'isStatic'), undefined);
  assert.equal(method(70400, 'soapclient', '__construct').builtin.since, undefined);
});

test('signatures are those of the version', () => {
  const count = (version, name) => php(version).findFunction(name).params.length;
  assert.deepEqual([count(80200, 'strrchr'), count(80300, 'strrchr')], [2, 3]);
  assert.deepEqual([count(70000, 'unpack'), count(70100, 'unpack')], [2, 3]);
  const isOptional = (version) => php(version).findFunction('parse_str').params[1].isOptional;
  assert.deepEqual([isOptional(70400), isOptional(80000)], [true, false]);
  assert.equal(returnType(php(80100).findFunction('sort')), 'bool');
  assert.equal(returnType(php(80200).findFunction('sort')), 'true');
});

test('a handle is a resource until a class replaces it', () => {
  const handle = (version) => php(version).findFunction('curl_exec').params[0].type.name;
  assert.deepEqual([handle(70400), handle(80000)], ['resource', 'CurlHandle']);
});

test('deprecation starts in its version', () => {
  assert.equal(php(80100).findFunction('utf8_encode').deprecated, undefined);
  assert.equal(typeof php(80200).findFunction('utf8_encode').deprecated, 'string');
  assert.equal(php(80100).findFunction('utf8_encode').builtin.deprecatedIn, 80200);
  assert.equal(method(80400, 'reflectiontype', '__toString').deprecated, undefined);
});

test('overrides need not repeat a type that PHP did not enforce yet', () => {
  assert.ok(method(80400, 'countable', 'count').isReturnTentative);
  assert.ok(method(70400, 'exception', '__toString').isReturnTentative);
  assert.ok(!method(80000, 'exception', '__toString').isReturnTentative);
  const line = (version) =>
    php(version)
      .findClass('exception')
      .properties.find(({ name }) => name === 'line');
  assert.deepEqual([line(80000).type, line(80100).type.name], [undefined, 'int']);
});

test('a constant that varies by machine has a type and no value', () => {
  for (const name of ['PHP_VERSION', 'PHP_OS', 'PHP_EOL', 'DIRECTORY_SEPARATOR', 'PHP_INT_SIZE', 'PHP_BINARY']) {
    const constant = php(80400).findConstant(name);
    assert.ok(constant.docType && !constant.value, name);
  }
  assert.equal(php(80400).findConstant('SORT_STRING').value.expr.value, 2);
});

test('every listed symbol decodes, and its spans and those of its members hold their names', () => {
  const finders = { class: 'findClass', function: 'findFunction', constant: 'findConstant' };
  const texts = new Map();
  for (const version of [PHP_VERSIONS[0], PHP_VERSIONS.at(-1)]) {
    const builtins = php(version);
    for (const [kind, find] of Object.entries(finders)) {
      for (const { name, file } of builtins.names(kind)) {
        if (!texts.has(file)) texts.set(file, readFileSync(file, 'utf8'));
        const symbol = builtins[find](nameKey(kind, name));
        for (const each of [symbol, ...(symbol.methods ?? []), ...(symbol.constants ?? [])]) {
          if (each.origin) continue;
          const written = texts.get(file).slice(each.nameSpan.start, each.nameSpan.end);
          assert.ok(written.startsWith(each.name.split('\\').at(-1)), `${name} ${each.name}`);
        }
        for (const supertype of kind === 'class' ? [symbol.parent ?? [], symbol.interfaces].flat() : []) {
          assert.ok(builtins.findClass(supertype.name.toLowerCase()), `${name} extends ${supertype.name}`);
        }
      }
    }
  }
  for (const [file, text] of texts) assert.doesNotMatch(text, /['"]\/(?:usr|etc|var|internal|root)\b/, file);
});

test('each handler of a result is for a function or method that exists', () => {
  const builtins = php(PHP_VERSIONS.at(-1));
  const exists = (key) => {
    const [owner, name] = key.split('::');
    if (!name) return builtins.findFunction(key);
    return builtins.findClass(owner)?.methods.some((each) => each.name.toLowerCase() === name);
  };
  assert.deepEqual(
    [...BUILTINS.keys()].filter((key) => !exists(key)),
    [],
  );
});

test('missing stubs are named in the error', () => {
  assert.throws(() => loadBuiltins(80400, files, `${folder}/none`).findFunction('strlen'), /cannot read .*none/);
});
