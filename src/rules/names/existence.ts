// Whether the code has made sure that a name exists, or plainly relies on something that is not part of the project.
import type { GuardKind } from '../../flow/result.ts';
import { shortName } from '../../syntax/names.ts';
import type { Name } from '../../syntax/tree.ts';
import type { Grade, RuleContext } from '../rule.ts';
import { enclosingClass, enclosingFunction } from '../support/position.ts';
import { isForOtherVersions } from '../support/versions.ts';

type Kind = Extract<GuardKind, 'class' | 'function' | 'constant'>;

const CHECKS: Readonly<Record<Kind, string>> = {
  class: '(?:class|interface|trait|enum)_exists',
  function: '(?:function_exists|is_callable)',
  constant: 'defined',
};

/** Extensions and server APIs that have no stubs here. Their names exist wherever they are installed. */
const EXTENSION_NAME =
  /^(?:apache|apc|cubrid|db2|dbase|eio|event|fann|fastcgi|fbird|frankenphp|gearman|geoip|gnupg|ibase|inotify|litespeed|lua|luasandbox|lzf|mssql|mysql|ncurses|newrelic|oauth|oci|pam|radius|rar|rrd|runkit7?|sapi_windows|sqlite|sqlsrv|svn|swoole|tideways|uopz|wikidiff2|wincache|xattr|xcache|xdiff|xhprof|zend|zstd|brotli|lz4|snappy)_|^(?:COM$|Excimer|LuaSandbox|Swoole\\|OpenSwoole\\|Relay\\|RdKafka\\|Grpc\\|Gearman|Gmagick|ZMQ|parallel\\|getallheaders$)/i;

export function isGuarded(context: RuleContext, kind: Kind, name: Name): boolean {
  const guards = context.flow.guardsAt(name.start);
  return (
    guards.has(kind, name.resolved) ||
    (name.fallback !== undefined && guards.has(kind, name.fallback)) ||
    isForOtherVersions(context, name)
  );
}

/** Undefined if nothing is to be said of a name that was not found. */
export function gradeOfUnknown(context: RuleContext, kind: Kind, name: Name): Grade | undefined {
  if (name.text === '' || isGuarded(context, kind, name)) return undefined;
  const guards = context.flow.guardsAt(name.start);
  // One check usually stands for a whole extension or package.
  if (guards.hasAny('extension') || guards.hasAny('function') || guards.hasAny('class')) return { level: 2 };
  if (kind === 'constant' && guards.hasAny('constant')) return { severity: 'warning' };
  if (EXTENSION_NAME.test(name.fallback ?? name.resolved)) return { level: 1, severity: 'warning' };
  return isCheckedByAnotherMethod(context, kind, name) ? { level: 2 } : {};
}

/** As in a class whose `isSupported()` tests for what its other methods use. Inference knows of the constructor's. */
export function isCheckedByAnotherMethod(context: RuleContext, kind: Kind, name: Name): boolean {
  const own = enclosingFunction(context);
  const check = new RegExp(
    `${CHECKS[kind]}\\s*\\(\\s*['"]?[\\w\\\\]*\\b${shortName(name.text)}\\b|extension_loaded\\s*\\(`,
    'i',
  );
  return (enclosingClass(context)?.members ?? []).some(
    (member) =>
      member.kind === 'method' &&
      member !== own &&
      member.name.name.toLowerCase() !== '__construct' &&
      check.test(context.tree.text.slice(member.start, member.end)),
  );
}
