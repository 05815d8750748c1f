import assert from 'node:assert/strict';
import { test } from 'node:test';
import { applyEdits } from '../../src/base/span.ts';
import { openFixture } from '../support/workspace.ts';

const CONFIG = { dialect: 'kphp', kphp: { entries: ['index.php'] } };
const SERIALIZABLE = '/**\n * @kphp-serializable\n * @kphp-reserved-fields [4]\n */\nclass A {\n';

for (const [code, before, after] of [
  ['spelling', 'echo True, 0X1f, 0o1_7, (Float)1;', 'echo true, 0x1f, 017, (float)1;'],
  ['unsupported-declaration', 'function f($a, ) {}', 'function f($a ) {}'],
  ['misplaced-comment', 'function f(/** @var int */ $a) {}', 'function f(/*  @var int */ $a) {}'],
  ['unknown-tag', '/** @kphp-inlien */ function f() {}', '/** @kphp-inline */ function f() {}'],
  ['assignment-form', 'if (!$a = rand() + 1) echo $a;', 'if (!($a = rand() + 1)) echo $a;'],
  [
    'variable-member',
    'class A { public $n = 0; } $a = new A(); echo $a->$n;',
    'class A { public $n = 0; } $a = new A(); echo $a->n;',
  ],
  [
    'serialized-field',
    `${SERIALIZABLE}  public int $a = 0;\n  /** @var int */\n  public $b = 0;\n  /**\n   * Text.\n   */\n  public $c = 0;\n}`,
    `${SERIALIZABLE}  /** @kphp-serialized-field 5 */\n  public int $a = 0;
  /**\n   * @var int\n   * @kphp-serialized-field 6\n   */\n  public $b = 0;
  /**\n   * Text.\n   * @kphp-serialized-field 7\n   */\n  public $c = 0;\n}`,
  ],
]) {
  for (const [name, lineEnd] of Object.entries({ LF: '\n', CRLF: '\r\n' })) {
    test(`the fix of kphp/${code} leaves a clean file, with ${name}`, () => {
      const source = (text) => `<?php\n${text}\n`.replaceAll('\n', lineEnd);
      const { workspace, path, findings } = openFixture('<?php', CONFIG);
      workspace.setFile(path(), source(before));
      const edits = findings().flatMap((finding) => (finding.code === `kphp/${code}` ? finding.fixes[0].edits : []));
      const fixed = applyEdits(source(before), edits);
      assert.equal(fixed, source(after));
      workspace.setFile(path(), fixed);
      assert.deepEqual(
        findings().filter((finding) => /^(?:kphp|syntax)\//.test(finding.code)),
        [],
      );
    });
  }
}
