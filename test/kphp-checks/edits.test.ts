import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openFixture } from '../support/workspace.ts';

const CONFIG = { dialect: 'kphp', kphp: { entries: ['index.php'] } };
const MANIFEST = 'name: "@shop"\nnamespace: "Shop"\nexport: ["Cart"]\nrequire:\n';
const SHOP = `<?php echo Shop\\Cart::A;
//- file: Shop/Cart.php
<?php namespace Shop; class Cart { const A = 1; }`;
const MATH = `<?php
function root(): float { return FFI::scope('math')->sqrt(4.0); }
FFI::load(__DIR__ . '/math.h');
echo root();
//- file: math.h
#define FFI_SCOPE "math"
double sqrt(double x);`;
const CALLS = `<?php
require_once __DIR__ . '/lib.php';
/** @kphp-sync */
function step() { work(); }
function job() { step(); return 1; }
/** @kphp-required */
function leave() { work(); }
register_shutdown_function('leave');
function later() { echo 2; }
later();
wait(fork(job()));
//- file: lib.php
<?php function work() { echo 1; }`;
const CLOSURE = `/** @kphp-should-not-throw */ function fail() { throw new Exception(); }
$f = function () { fail(); };`;

for (const [name, program, file, edited, code] of [
  [
    'a manifest',
    `${SHOP}\n//- file: Shop/.modulite.yaml\n${MANIFEST}`,
    'Shop/.modulite.yaml',
    MANIFEST.replace('"Cart"', ''),
    'modulite',
  ],
  [
    'a name in a manifest',
    `${SHOP}\n//- file: Shop/.modulite.yaml\n${MANIFEST}`,
    'Shop/.modulite.yaml',
    MANIFEST.replace('"Cart"', '"Cart", "Bag"'),
    'modulite-manifest',
  ],
  ['a C header', MATH, 'math.h', '#define FFI_SCOPE "math"\ndouble sqrt(double x, int y);', 'ffi-type'],
  ['a callee that starts to wait', CALLS, 'lib.php', '<?php function work() { sched_yield(); }', 'resumable'],
  [
    'a callee that starts to throw',
    CALLS,
    'lib.php',
    '<?php function work() { throw new Exception(); }',
    'must-not-throw',
  ],
  [
    'a function that starts to hand over a callback',
    CALLS,
    'lib.php',
    '<?php function work() { echo 1; } register_shutdown_function(function () { throw new Exception(); });',
    'must-not-throw',
  ],
  ['a closure that gets its first call', `<?php ${CLOSURE}`, 'index.php', `<?php ${CLOSURE} $f();`, 'must-not-throw'],
]) {
  test(`findings follow an edit of ${name}, and its undoing`, () => {
    const { workspace, fixture, path, findings } = openFixture(`//- file: index.php\n${program}`, CONFIG);
    const codes = () => findings().flatMap((finding) => (finding.code.startsWith('kphp/') ? finding.code : []));
    assert.deepEqual(codes(), []);
    workspace.setFile(path(file), edited);
    assert.deepEqual(codes(), [`kphp/${code}`]);
    workspace.setFile(path(file), fixture.files.get(file));
    assert.deepEqual(codes(), []);
  });
}

test('a manifest counts from the moment it is created', () => {
  const { workspace, path, findings } = openFixture(`//- file: index.php\n${SHOP}`, CONFIG);
  const isRefused = () => findings().some((finding) => finding.code === 'kphp/modulite');
  assert.equal(isRefused(), false);
  workspace.setFile(path('Shop/.modulite.yaml'), MANIFEST.replace('"Cart"', ''));
  assert.equal(isRefused(), true);
});
