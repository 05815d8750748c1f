import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as ide from '../../src/ide/features.ts';
import { KPHP, open } from './support.ts';

const plain = (at) => ide.renderPlainText(ide.hover(...at)?.contents ?? []).split('\n\n');
const labels = (at) => ide.completions(...at).items.map(({ label }) => label);

const CALLERS = `<?php
class User { public $name = ''; function /*|greet*/greet() {} }
function /*|show*/show(/*|id*/$id, $user) { $user->/*|member*/greet(); return $id; }
show(1, new User);
show('a', new User);`;

test('hover shows the inferred type, and what made it mixed', () => {
  const { at } = open(CALLERS, KPHP);
  const [declaration, heading, steps] = plain(at('id'));
  assert.deepEqual([declaration, heading], ['mixed $id', 'Why it is mixed:']);
  assert.match(steps, /^1\. .*\(index\.php:\d\)/);
  assert.equal(plain(at('show'))[1], 'KPHP infers (mixed $id, User $user): mixed');
  const origin = ide.whyMixed(...at('id'));
  assert.deepEqual([origin.type, origin.steps.at(-1).label], ['mixed', 'index.php:5']);
  assert.equal(ide.whyMixed(...open(CALLERS).at('id')), undefined);
});

test('a request made before the program is analysed does not hide its types from later ones', () => {
  const [workspace, file, offset] = open(CALLERS, KPHP).at('id');
  const early = { project: workspace.project, kphp: () => undefined, findings: () => [] };
  assert.deepEqual(plain([early, file, offset]), ['mixed $id']);
  assert.equal(plain([workspace, file, offset])[1], 'Why it is mixed:');
});

test("an untyped parameter has the members of its callers' class", () => {
  const { at, marks } = open(CALLERS, KPHP);
  assert.deepEqual(marks(ide.definition(...at('member'))), ['greet']);
  assert.deepEqual(labels(open(CALLERS.replace('/*|member*/greet();', '/*|*/\n'), KPHP).at()), ['greet', 'name']);
});

test("inlay hints and actions use KPHP's types", () => {
  const { workspace, path, cursor } = open(CALLERS, KPHP);
  const start = cursor('show').offset;
  const hints = ide.inlayHints(workspace, path(), { start, end: start + 20 }, ['parameterType', 'returnType']);
  assert.deepEqual(
    hints.map(({ label }) => label),
    ['mixed', 'User', ': mixed'],
  );
  const actions = ide.codeActions(workspace, path(), { start, end: start }, ['refactor']);
  assert.deepEqual(
    actions.map(({ title }) => title),
    ['Declare $user as User', 'Add PHPDoc'],
  );
});

test('completion offers only the built-ins that KPHP has', () => {
  const offered = (code) => labels(open(`<?php\n${code}`, KPHP).at());
  assert.ok(offered('instance_c/*|*/').includes('instance_cast'));
  assert.ok(offered('defi/*|*/').includes('define'));
  assert.ok(offered('str_re/*|*/').includes('str_replace'));
  assert.ok(!offered('func_get/*|*/').includes('func_get_args'));
  assert.ok(!offered('new Reflection/*|*/').includes('ReflectionClass'));
  assert.ok(offered('#ifndef KPHP\nfunc_get/*|*/;\n#endif').includes('func_get_args'));
});

test("hover gives KPHP's own signature of a built-in, or says that there is none", () => {
  const { at } = open('<?php /*|has*/strlen(""); /*|lacks*/func_get_args();', KPHP);
  assert.equal(plain(at('has'))[1], 'In KPHP (string $str): int');
  assert.equal(plain(at('lacks'))[1], 'In KPHP there is no such built-in');
});

describe('FFI', () => {
  const PROGRAM = `//- file: geo.h
#define FFI_SCOPE "geo"
struct Point { double /*|field*/x; };
double /*|function*/length(const struct Point *p);
//- file: index.php
<?php
FFI::load(__DIR__ . '/geo.h');
$geo = FFI::scope('geo');
$point = $geo->new('struct Point');
echo $geo->/*|call*/length(FFI::addr($point)), $point->/*|read*/x;
`;

  test('hover and definition reach the C declarations', () => {
    const { at, marks } = open(PROGRAM, KPHP);
    assert.match(plain(at('call'))[0], /^double length\(const struct Point\* p\)$/);
    assert.deepEqual(marks([...ide.definition(...at('call')), ...ide.definition(...at('read'))]), [
      'function',
      'field',
    ]);
  });

  test('signature help shows the C parameters', () => {
    const program = PROGRAM.replace('//- file: index.php', 'int note(int level, const char *format, ...);\n$&');
    const help = (call) => ide.signatureHelp(...open(program + call, KPHP).at()).signatures[0];
    const { label, parameters, activeParameter } = help('$geo->note(1, /*|*/);');
    assert.equal(label, 'int32_t note(int32_t level, const char* format, ...)');
    assert.equal(label.slice(parameters[activeParameter].start, parameters[activeParameter].end), 'const char* format');
    assert.equal(help("$geo->note(1, '', 2, /*|*/").activeParameter, 2);
    assert.equal(help('$geo->length(null, /*|*/);').activeParameter, undefined);
  });

  test('completion lists them', () => {
    assert.equal(labels(open(`${PROGRAM}$geo->/*|*/`, KPHP).at())[0], 'length');
    assert.deepEqual(labels(open(`${PROGRAM}$point->/*|*/`, KPHP).at()), ['x']);
  });
});
