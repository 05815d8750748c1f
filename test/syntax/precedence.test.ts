import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { sameProgram, sameSyntax } from '../../src/syntax/equal.ts';
import { parse } from '../../src/syntax/parse.ts';
import { needsParentheses } from '../../src/syntax/print.ts';
import type { Node } from '../../src/syntax/tree.ts';
import { forEachChild, walk } from '../../src/syntax/walk.ts';
import { seededRandom } from '../support/random.ts';
import { parseExpr, parseValid, WITHOUT_PHP } from './support.ts';

const INFIX = 'or xor and = += ??= ?: ?? || && | ^ & == !== <=> < >= . << + - * % ** instanceof'.split(' ');
const PREFIX = ['!', '-', '~', '@', '(int)', 'print', 'clone', 'throw', 'include', 'yield', 'yield from', 'fn() =>'];
const OPERATOR_KINDS =
  /^(binary|unary|cast|assign|compoundAssign|ternary|instanceof|print|clone|throw|include|yield|yieldFrom|arrowFunction)$/;

function randomExpression(random: (bound: number) => number): string {
  const operand = () => `${random(3) === 0 ? `${PREFIX[random(PREFIX.length)]} ` : ''}$v${random(9)}`;
  let code = operand();
  for (let count = 1 + random(3); count > 0; count--) {
    code += random(12) === 0 ? ` ? ${operand()} : ${operand()}` : ` ${INFIX[random(INFIX.length)]} ${operand()}`;
  }
  return code;
}

function fullyParenthesized(text: string, node: Node): string {
  let result = '';
  let copied = node.start;
  forEachChild(node, (child) => {
    result += text.slice(copied, child.start) + fullyParenthesized(text, child);
    copied = child.end;
  });
  result += text.slice(copied, node.end);
  return OPERATOR_KINDS.test(node.kind) ? `(${result})` : result;
}

// A failed assert() prints its argument from PHP's own tree, and the short circuit keeps it from being run.
const PRINT_WITH_PHP = `
  foreach (json_decode(stream_get_contents(STDIN)) as $code) {
    try { eval("assert(false && function () { $code; });"); }
    catch (AssertionError $error) { $printed[] = $error->getMessage(); }
    catch (ParseError $error) { $printed[] = null; }
  }
  echo json_encode($printed);`;

test('groups operators as PHP does', { skip: WITHOUT_PHP }, () => {
  const random = seededRandom(7).below;
  const codes = Array.from({ length: 2000 }, () => randomExpression(random)).filter(
    (code) => !/\?[ :].*\?[ :]/.test(code.replaceAll('??', '')),
  );
  const files = codes.map((code) => parse(`<?php ${code};`));
  const grouped = files.map((file) => (file.errors.length > 0 ? ')' : fullyParenthesized(file.text, file.body[0])));
  const php = spawnSync('php', ['-d', 'zend.assertions=1', '-d', 'assert.exception=1', '-r', PRINT_WITH_PHP], {
    input: JSON.stringify([...codes, ...grouped]),
    encoding: 'utf8',
  });
  const printed = JSON.parse(php.stdout);
  for (const [index, code] of codes.entries()) assert.equal(printed[codes.length + index], printed[index], code);
  assert.ok(printed.filter(Boolean).length > codes.length);
});

test('an expression keeps its meaning in any place, with the parentheses that are asked for', () => {
  const random = seededRandom(3).below;
  const places = ['$slot->a', '$slot[0]', '$slot()', '$slot::A', 'new $slot', 'f($slot)', '[$slot => 1]', '-$slot'];
  const operands = ['new A', 'A', 'A::B', '$a->b', 'f()', '-1', '--$a', '1', 'function () {}'];
  for (let round = 0; round < 1500; round++) {
    const outer =
      random(3) === 0
        ? places[random(places.length)]
        : randomExpression(random).replace(/\$v\d(?! \S*(?<![=!>])=)/, '$slot');
    const inner = random(3) === 0 ? operands[random(operands.length)] : randomExpression(random);
    const file = parse(`<?php ${outer};`);
    if (file.errors.length + parse(`<?php ${inner};`).errors.length > 0) continue;
    walk(file, (node, parent) => {
      if (
        node.kind !== 'variable' ||
        node.name !== 'slot' ||
        !parent ||
        needsParentheses(parseExpr(inner), parent, node)
      )
        return;
      const placed = (code: string) => parseExpr(outer.replace('$slot', () => code));
      assert.ok(sameSyntax(placed(inner), placed(`(${inner})`)), `${inner} in ${outer}`);
    });
  }
});

test('compares code apart from its spelling', () => {
  const same = (a: string, b: string) => sameProgram(parseValid(`<?php ${a}`), parseValid(`<?php ${b}`));
  assert.ok(same('if ($a) f(array("b"), new C); /** d */;', "if (($a)) {\n  f(['b'], new \\C());\n}"));
  assert.ok(!same('$a - ($b - $c);', '$a - $b - $c;'));
  assert.ok(!same('f(1);', 'f(1.0);'));
  assert.ok(!same('"$a";', '`$a`;'));
  assert.ok(!same('?> a', '?> b'));
});

test('a yield that ends in an arrow function would take in the operator after it', () => {
  const outer = parseExpr('$slot or $b');
  assert.ok(outer.kind === 'binary');
  for (const inner of ['yield $a * fn() => 1', 'yield from $a ?? fn() => 1'])
    assert.ok(needsParentheses(parseExpr(inner), outer, outer.left), inner);
});
