import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { marked } from 'marked';
import { hover, renderMarkdown, renderPlainText } from '../../src/ide/features.ts';
import { proseBlocks } from '../../src/ide/text/markdown.ts';
import { seededRandom } from '../support/random.ts';
import { open } from './support.ts';

const plain = (text, config) => renderPlainText(hover(...open(text, config).at())?.contents ?? []).split('\n\n');

test('shows a function with its documented types and its prose', () => {
  const text = `<?php namespace App;
/**
 * Finds users.
 *
 * @param list<int> $ids Which ones,
 *   in any order.
 * @return User[] Those found.
 * @throws NotFound If none is.
 * @deprecated Use a query.
 */
function find(array $ids, $limit = 10): array {}
/*|*/find([]);`;
  assert.deepEqual(plain(text), [
    'function App\\find(list<int> $ids, $limit = 10): array<User>',
    'Deprecated Use a query.',
    'Finds users.',
    '@param $ids — Which ones, in any order.',
    '@return Those found.',
    '@throws NotFound — If none is.',
  ]);
});

test('shows the narrowed type of a variable, and what its tag says', () => {
  const text = '<?php /** @param ?int $a The count. */ function f($a) { if ($a !== null) echo /*|*/$a; }';
  assert.deepEqual(plain(text), ['int $a', 'The count.']);
  assert.deepEqual(plain('<?php /** @var list<int> /*|*/$a */'), ['list<int> $a']);
  assert.deepEqual(plain('<?php function f(int $a = 1) {} f(/*|*/a: 2);'), ['int $a = 1']);
});

test('shows $this as its class, and a fluent result as written', () => {
  assert.deepEqual(plain('<?php class A { function f() { /*|*/$this; } }'), ['A $this']);
  assert.deepEqual(plain('<?php class A { function /*|*/f(): static {} }'), ['public function A::f(): static']);
});

test('inherits prose that is missing', () => {
  const base = '<?php interface I { /** Runs it.\n * @param int $n How often. */ function run($n); }';
  assert.deepEqual(plain(`${base} class A implements I { function /*|*/run($n) {} }`).slice(1), [
    'Runs it.',
    '@param $n — How often.',
  ]);
  assert.equal(
    plain(`${base} class A implements I { /** {@inheritDoc} Fast. */ function /*|*/run($n) {} }`)[1],
    'Runs it. Fast.',
  );
});

test('shows members, with template arguments filled in', () => {
  const box = `<?php
/** @template T
  * @property int $size How full. */
class Box {
  final protected const MAX = 1 + 2;
  /** @var T The content. */ public $item;
  /** @param string $label On the lid. */ function __construct(public readonly string $label) {}
  /** @return T */ function get() {}
}
/** @var Box<int> $box */
`;
  assert.deepEqual(plain(`${box}$box->/*|*/get();`), ['public function Box::get(): int']);
  assert.deepEqual(plain(`${box}$box->/*|*/item;`), ['public int Box::$item', 'The content.']);
  assert.deepEqual(plain(`${box}$box->/*|*/size;`), ['public int Box::$size', 'How full.']);
  assert.deepEqual(plain(`${box}$box->/*|*/label;`), ['public readonly string Box::$label', 'On the lid.']);
  assert.deepEqual(plain(`${box}Box::/*|*/MAX;`), ['final protected const Box::MAX = 1 + 2']);
  assert.equal(plain(`${box}new /*|*/Box;`)[0], 'class Box<T>\npublic function Box::__construct(string $label)');
});

test('links a built-in to its manual page', () => {
  const manual = (code) => plain(`<?php ${code}`).at(-1).replace('PHP manual: https://www.php.net/', '');
  assert.equal(manual('/*|*/str_replace();'), 'manual/en/function.str-replace.php');
  assert.equal(manual('(new DateTime)->/*|*/setDate();'), 'manual/en/datetime.setdate.php');
  assert.equal(manual('/*|*/Random\\Randomizer::class;'), 'manual/en/class.random-randomizer.php');
  assert.equal(manual('/*|*/PHP_EOL;'), 'PHP_EOL');
});

test('explains a @kphp- tag', () => {
  assert.match(plain('<?php /** @kphp-/*|*/inline */ function f() {}').join(), /^@kphp-inline,.*inlined/);
});

test('has nothing for keywords and unknown names', () => {
  for (const text of ['<?php /*|*/echo 1;', '<?php /*|*/missing();', '<p>/*|*/text'])
    assert.equal(hover(...open(text).at()), undefined);
});

describe('Markdown', () => {
  const rendered = (prose) => {
    const comment = prose.replaceAll('\n', '\n * ');
    return renderMarkdown(
      hover(...open(`<?php /**\n * ${comment}\n */ function /*|*/f(): void {}`).at()).contents.slice(1),
    );
  };

  test('keeps emphasis, lists, code and web links', () => {
    assert.equal(
      rendered('**Use** `a<b>`:\n- [it](https://a.example/x)'),
      '**Use** `a<b>`:\n- [it](https://a.example/x)',
    );
    assert.equal(rendered('See {@see A::b()} or <code>$c</code>.'), 'See `A::b()` or `$c`.');
    assert.equal(rendered('So:\n\n    f(1);\n\nDone.'), 'So:\n\n```php\n<?php\nf(1);\n```\n\nDone.');
  });

  test('disarms HTML, images and other links', () => {
    assert.equal(rendered('<img src=x> \\<b>'), '\\<img src=x> \\\\\\<b>');
    assert.equal(rendered('[run](command:evil)'), '\\[run\\](command:evil)');
    assert.equal(rendered('![x](https://a.example/x.png)'), '\\![x](https://a.example/x.png)');
    assert.equal(rendered('` <b>\n`'), '\\` \\<b>\n\\`');
    assert.equal(rendered('www.a.example`<b>`'), 'www\\.a.example `<b>`');
  });

  test('a renderer finds no HTML, image or link but to the web, and what follows is untouched', () => {
    const pieces = [
      ...'`|``|```|~~~|\n|\n\n|\r|    |\t| |\\|!|[|]|(|)|<|>|*|_|-|:|=|#|&lt;|a|1. |- |> |}'.split('|'),
      ...[
        '|',
        '<b>',
        '<img src=x>',
        '<!--',
        '<code>',
        '</code>',
        '<pre>',
        '{@link ',
        '{@see ',
        '[a]: command:x',
        '[a]',
      ],
      ...[
        '[a](command:x)',
        '![a](https://a.example/x)',
        'https://a.example',
        'www.a.example',
        '<file:x>',
        'ftp://a.example',
      ],
    ];
    const { below, pick } = seededRandom(1);
    const anyText = () => Array.from({ length: 1 + below(10) }, () => pick(pieces)).join('');
    for (let run = 0; run < 5000; run++) {
      const text = anyText();
      const blocks = pick([
        proseBlocks(text),
        [{ kind: 'tag', name: '@param', code: anyText(), text: text.replace(/\s+/g, ' ') }],
        [{ kind: 'code', language: 'php', text }],
        [{ kind: 'steps', steps: [{ message: text, label: anyText() }] }],
      ]);
      const markdown = renderMarkdown([...blocks, { kind: 'prose', text: 'End' }]);
      const tokens = marked.lexer(markdown);
      marked.walkTokens(tokens, ({ type, href }) => {
        assert.ok(
          type !== 'html' && type !== 'image' && (type !== 'link' || /^(?:https?|mailto):/.test(href)),
          JSON.stringify(markdown),
        );
      });
      assert.deepEqual([tokens.at(-1).type, tokens.at(-1).text], ['paragraph', 'End'], JSON.stringify(markdown));
    }
  });

  test('has no fence that text can close or leave open', () => {
    assert.equal(rendered('```js\nopen'), '```text\nopen\n```');
    const { contents } = hover(...open("<?php const /*|*/A = '\n```\n<b>';").at());
    assert.equal(renderMarkdown(contents), "````php\n<?php\nconst A = '\n```\n<b>'\n````");
  });
});
