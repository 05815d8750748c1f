import type { Finding } from '../base/finding.ts';
import { locate } from '../base/span.ts';
import type { Project } from '../index/project.ts';
import { walk } from '../syntax/walk.ts';
import { printType } from '../types/print.ts';
import { analyseFile } from './analyse.ts';

/** The type of the argument of each `\PHPStan\dumpType()`. */
export function dumpedTypes(project: Project, file: string): Finding[] {
  const tree = project.tree(file);
  if (!tree || !/dumpType/i.test(tree.text)) return [];
  const flow = analyseFile(project, file);
  const findings: Finding[] = [];
  walk(flow.tree, (node) => {
    if (
      node.kind !== 'call' ||
      node.callee.kind !== 'name' ||
      node.callee.resolved.toLowerCase() !== 'phpstan\\dumptype'
    )
      return;
    const [first] = node.args;
    const message = first && `Dumped type: ${printType(flow.typeOf(first.value), 'dump')}`;
    if (message) findings.push({ ...locate(file, node), code: 'dump-type', severity: 'info', message });
  });
  return findings;
}
