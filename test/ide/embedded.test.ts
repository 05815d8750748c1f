import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isInHtml } from '../../src/ide/embedded/html-spans.ts';
import { markupCompletions, markupFolds, markupHover, scriptAt } from '../../src/ide/embedded/markup.ts';
import { openFixture } from '../support/workspace.ts';

const { workspace, path, cursor } = openFixture(`<?php $tag = '<b/*|php*/'; ?>
<style>
  p { col/*|sheet*/or: <?= $colour ?>;
    margin: 0;
  }
</style>
<d/*|div*/iv class="<?= $a > 1 ? "x" : "y" ?>" tit/*|attribute*/ style="display: fl/*|inline*/">
  <?php if ($a): ?><sp/*|tag*/><?php endif ?>
</div>
<script>let total = <?= $total ?>; tot/*|script*/</script>`);
const tree = workspace.project.tree(path());
assert.ok(tree);
const at = (name: string) => cursor(name).offset;
const completion = (name: string, label: string) =>
  markupCompletions(tree, at(name)).find((item) => item.label === label);

test('only text outside the PHP tags is HTML', () => {
  assert.deepEqual([isInHtml(tree, at('php')), isInHtml(tree, at('tag'))], [false, true]);
});

test('completes tags, attributes and CSS around PHP', () => {
  assert.equal(completion('tag', 'span')?.start, at('tag') - 2);
  const title = completion('attribute', 'title');
  assert.deepEqual([title?.snippet, title?.text], ['title="$1"', 'title=""']);
  assert.equal(completion('sheet', 'color')?.kind, 'property');
  assert.equal(completion('inline', 'flex')?.end, at('inline'));
});

test('explains elements and CSS properties', () => {
  assert.match(JSON.stringify(markupHover(tree, at('div'))), /div element/);
  assert.match(JSON.stringify(markupHover(tree, at('sheet'))), /color of an element/);
});

test('folds elements and rules', () => {
  assert.deepEqual(
    markupFolds(tree)
      .map(({ firstLine, lastLine }) => `${firstLine}-${lastLine}`)
      .sort(),
    ['2-5', '3-4', '7-8'],
  );
});

test('hands out the scripts alone, at their own offsets', () => {
  const script = scriptAt(tree, at('script'));
  assert.equal(script?.replace(/\s+/g, ' ').trim(), 'let total = ; tot');
  assert.equal(script?.length, tree.text.length);
  assert.equal(scriptAt(tree, at('div')), undefined);
});
