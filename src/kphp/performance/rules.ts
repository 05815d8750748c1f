import type { RuleInfo } from '../../base/finding.ts';

export const INSPECTIONS = [
  'array-merge-into',
  'array-reserve',
  'constant-execution-in-loop',
  'implicit-array-cast',
] as const;

export type Inspection = (typeof INSPECTIONS)[number];

function inspected(inspection: Inspection, code: string): string {
  return `/** @kphp-analyze-performance ${inspection} */\n${code}`;
}

function rule(inspection: Inspection, explanation: string, bad: string, good: string): RuleInfo {
  const enabling =
    'It is an error under `@kphp-warn-performance`, and a warning under `@kphp-analyze-performance` or `kphp.performance: "all"`.';
  const code = `performance/${inspection}`;
  return {
    code,
    severity: 'warning',
    explanation: `${explanation} ${enabling}`,
    bad: inspected(inspection, bad),
    good: inspected(inspection, good),
  };
}

export const INSPECTION_RULES: Readonly<Record<Inspection, RuleInfo>> = {
  'array-merge-into': rule(
    'array-merge-into',
    'An array is copied only to be merged and assigned back. `array_merge_into()` appends in place.',
    'function extend(array $ids) { $ids = array_merge($ids, [3]); var_dump($ids); }\nextend([1, 2]);',
    'function extend(array $ids) { array_merge_into($ids, [3]); var_dump($ids); }\nextend([1, 2]);',
  ),
  'array-reserve': rule(
    'array-reserve',
    'An array grows by one element on each turn of a loop, so it is moved in memory several times. Reserve its size first.',
    'function doubled(array $ids) { $all = []; foreach ($ids as $id) $all[] = 2 * $id; return $all; }\ndoubled([1, 2]);',
    'function doubled(array $ids) { $all = []; array_reserve_from($all, $ids); foreach ($ids as $id) $all[] = 2 * $id; return $all; }\ndoubled([1, 2]);',
  ),
  'constant-execution-in-loop': rule(
    'constant-execution-in-loop',
    'A look-up by string key, a pure call or a concatenation gives the same value on each turn of a loop. Work it out once, before the loop.',
    "function show(array $ids, array $style) { foreach ($ids as $id) echo $style['mark'], $id; }\nshow([1], ['mark' => '#']);",
    "function show(array $ids, array $style) { $mark = $style['mark']; foreach ($ids as $id) echo $mark, $id; }\nshow([1], ['mark' => '#']);",
  ),
  'implicit-array-cast': rule(
    'implicit-array-cast',
    'An array goes to a place that has another element type, so it is copied element by element at run time. Make the two types agree.',
    'function report(array $ids) { record($ids); }\n/** @param mixed[] $values */\nfunction record(array $values) { var_dump($values); }\nreport([1, 2]);',
    'function report(array $ids) { record($ids); }\n/** @param int[] $values */\nfunction record(array $values) { var_dump($values); }\nreport([1, 2]);',
  ),
};

export const PERFORMANCE_TAG: RuleInfo = {
  code: 'kphp/performance-tag',
  severity: 'error',
  explanation:
    'A `@kphp-warn-performance` or `@kphp-analyze-performance` tag names no known inspection, or a function inherits an inspection as enabled from one caller and as disabled from another. A tag on that function settles it.',
  bad: '/** @kphp-warn-performance everything */\nfunction run() { echo 1; }\nrun();',
  good: '/** @kphp-warn-performance all */\nfunction run() { echo 1; }\nrun();',
};
