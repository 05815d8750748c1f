import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { applyEdits } from '../../src/base/span.ts';
import { formatText, formattingEdits } from '../../src/ide/formatting/format.ts';
import { whyUnsafe } from '../../src/ide/formatting/safety.ts';
import { parse } from '../../src/syntax/parse.ts';
import { runCommand, temporaryFolder } from '../support/folder.ts';
import { openFixture } from '../support/workspace.ts';

const settingsOf = (config: object) => openFixture('<?php', config).workspace.settings;
const PHP_8 = settingsOf({ phpVersion: '8.4' });
const KPHP = settingsOf({ dialect: 'kphp' });
const SPACES = { width: 4, usesTabs: false };

test('formats to PER Coding Style, by small edits, and leaves its own output alone', () => {
  const text =
    '<?php\nuse B\\{C,D};\nuse A;\nclass X{static public function f(int|null $a){if($a) return "😀"; else if(!$a){return (new X)->g();}}}';
  const expected = `<?php

use B\\{C, D};
use A;

class X
{
    public static function f(int|null $a)
    {
        if ($a) {
            return '😀';
        } elseif (!$a) {
            return (new X())->g();
        }
    }
}
`;
  const edits = formattingEdits(text, PHP_8, SPACES);
  assert.ok(Array.isArray(edits));
  assert.equal(applyEdits(text, edits), expected);
  assert.ok(edits.every(({ start, end }) => end - start <= 'static public '.length));
  assert.equal(formatText(expected, PHP_8), expected);
});

test('keeps #ifndef KPHP blocks, regions and type arguments as they are', () => {
  const block = '#ifndef KPHP\n  return   1; # why\n#endif';
  assert.equal(
    formatText(`<?php\n#region all\nfunction f(){\n${block}\n$a=make/*<int, A>*/( 1 );\n}\n#endregion\n`, KPHP),
    `<?php\n\n#region all\nfunction f()\n{\n${block}\n    $a = make/*<int, A>*/(1);\n}\n\n#endregion\n`,
  );
});

test('adds only the trailing commas that the PHP version takes', () => {
  const text = '<?php\nfunction f(\n$a, $b\n) { g(\n$a, [\n$b\n], ($a)\n); }';
  const commas = (settings) => String(formatText(text, settings)).match(/,\n\s*[)\]]/g)?.length;
  assert.deepEqual(
    [PHP_8, settingsOf({ phpVersion: '7.4' }), settingsOf({ phpVersion: '7.2' })].map(commas),
    [3, 2, 1],
  );
});

test('keeps line ends and HTML, and indents as asked', () => {
  assert.equal(
    formatText('<?php\r\n\r\nif($a){f();}\r\n', PHP_8, { width: 4, usesTabs: true }),
    '<?php\r\n\r\nif ($a) {\r\n\tf();\r\n}\r\n',
  );
  assert.equal(
    formatText('<p>  <?php if($a):?>x<?=$a?>y<?php endif?>\n</p>\n', PHP_8),
    '<p>  <?php if ($a): ?>x<?= $a ?>y<?php endif ?>\n</p>\n',
  );
});

test('a range changes only its own lines, and never half a pair of braces', () => {
  const text = '<?php\n\n$a=1;\nif($a)\n  f( 1 );\n$c=3;\n';
  const inLine = (line: string) => {
    const edits = formattingEdits(text, PHP_8, SPACES, {
      start: text.indexOf(line),
      end: text.indexOf(line) + line.length,
    });
    return Array.isArray(edits) && applyEdits(text, edits);
  };
  assert.equal(inLine('$a=1;\n'), text.replace('$a=1', '$a = 1'));
  assert.equal(inLine('if($a)'), text.replace('if(', 'if ('));
});

test('refuses, with the reason, what it cannot format safely', () => {
  const refusal = (text: string, settings = PHP_8) => JSON.stringify(formatText(`<?php\n${text}`, settings));
  assert.match(refusal('echo 1 2;'), /line 2 has a syntax error/);
  assert.match(refusal('echo $a . $b + 1;', KPHP), /group unlike PHP 8/);
  assert.match(refusal(`echo $a${' . $b'.repeat(10_000)};`), /more than 500 deep/);
  assert.match(refusal(`${'f([1, '.repeat(30)}1${'], 2)'.repeat(30)};`), /nests calls/);
  assert.match(whyUnsafe(parse('<?php f(1);'), '<?php f(2);', PHP_8) ?? '', /same program/);
  assert.match(whyUnsafe(parse('<?php f(1); // why'), '<?php f(1);', PHP_8) ?? '', /comment/);
});

test('kphp-ls format checks, rewrites in the same encoding, and goes on past a bad file', (context) => {
  const cp1251 = (text: string) => Buffer.from(text.replace('да', '\xe4\xe0'), 'latin1');
  const root = temporaryFolder(context, {
    'a.php': cp1251("<?php echo  'да';"),
    'bad.php': '<?php echo 1 2;',
    'vendor/v.php': '<?php  f( );',
  });
  assert.deepEqual(runCommand(root, ['format', '--check', 'a.php']), {
    status: 1,
    stdout: 'a.php\n1 file to format, 0 formatted already\n',
    stderr: '',
  });
  const { status, stderr } = runCommand(root, ['format']);
  assert.deepEqual([status, stderr], [1, 'bad.php is left as it was, because line 1 has a syntax error\n']);
  assert.deepEqual(fs.readFileSync(`${root}/a.php`), cp1251("<?php\n\necho 'да';\n"));
  assert.equal(fs.readFileSync(`${root}/vendor/v.php`, 'utf8'), '<?php  f( );');
  assert.equal(runCommand(root, ['format', '--check', 'a.php']).status, 0);
});
