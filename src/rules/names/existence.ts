// How sure it is that a name which was not found will be missing when the code runs.

import type { Span } from '../../base/span.ts';
import type { GuardKind, Guards } from '../../flow/result.ts';
import type { Name, SourceFile } from '../../syntax/tree.ts';
import type { Grade, RuleContext } from '../rule.ts';
import { enclosingClass, enclosingFunction, isFunctionLike } from '../support/position.ts';
import { mayBeOfTestRunner, mayBeSkipped } from '../support/test-code.ts';
import { TextClue } from '../support/text-clue.ts';
import { isForOtherVersions } from '../support/versions.ts';

type Kind = Extract<GuardKind, 'class' | 'function' | 'constant'>;

interface Check {
  readonly start: number;
  readonly name: string;
  /** The first word of the name, which one extension's or library's names share. */
  readonly family: string;
  /** Negated beside another condition, where inference cannot always tell what has passed. */
  readonly isTangled: boolean;
}

const CHECK =
  /(?:\b(?:class|interface|trait|enum|function)_exists|\bdefined|\bis_callable|\bextension_loaded)\s*\(\s*['"]?\\*([\w\\]+)/g;
const TANGLED = /(?:&&|\|\||\band|\bor)\s*!\s*\\?$/;
/** How WordPress, MediaWiki, Drupal and Bitrix ask whether another plug-in is there. */
const PLUGIN_CHECK = new TextClue(/\b(?:is_plugin_active|isLoaded|module_?exists|includeModule)\s*\(\s*['"]/gi);
/** An include whose file lies outside the project, for all that the code shows. */
const OUTSIDE_INCLUDE = new TextClue(/\b(?:include|require)(?:_once)?\b(?![^;]*(?:__DIR__|__FILE__))[\s(]*[$\w]/g);

/** Extensions, server APIs and host programs that have no stubs here. Their names exist wherever they are installed. */
const OUTSIDE_FAMILIES: ReadonlySet<string> = new Set(
  `apache apc brotli com cubrid db2 dbase dblib eio excimer fann fastcgi fbird frankenphp gearman geoip getallheaders gmagick
  gnupg grpc ibase inotify litespeed luasandbox lz4 lzf mssql mysql ncurses newrelic oci openswoole parallel radius rar
  rdkafka relay rrd runkit runkit7 sapi snappy sodium sqlite sqlsrv sqlt svn swoole tideways uopz wikidiff2 wincache xattr
  xcache xdiff xhprof zend zmq zstd`.split(/\s+/),
);
const OUTSIDE_NAME = /^(?:WP_CLI|Excimer|LuaSandbox|Gearman|Gmagick|ZMQ)/;

const CHECKS = new WeakMap<SourceFile, readonly Check[]>();

/** Undefined if the code has made sure that the name exists. */
export function gradeOfUnknown(context: RuleContext, kind: Kind, name: Name): Grade | undefined {
  const guards = context.flow.guardsAt(name.start);
  const plain = name.fallback ?? name.resolved;
  if (name.text === '' || guards.has(kind, name.resolved) || guards.has(kind, plain)) return undefined;
  if (isForOtherVersions(context, name)) return undefined;
  const families = [familyOf(plain), familyOf(name.text)];
  const kin = checksIn(context.tree).filter(({ family }) => families.includes(family));
  const isGuarded = guards.hasAny('function') || guards.hasAny('class');
  if (guards.hasAny('extension') || ((isGuarded || guards.hasAny('constant')) && kin.length > 0)) return { level: 2 };
  if (kin.some((check) => mayHavePassed(check, name, context)) || followsInFunction(PLUGIN_CHECK, name, context))
    return { level: 2 };
  const isGlobal = !plain.includes('\\') || kind === 'class';
  if (OUTSIDE_NAME.test(plain) || (isGlobal && isOfOutsideFamily(plain))) return { level: 1, severity: 'warning' };
  const isInOtherSetting =
    isGuarded ||
    isBehindOutsideFlag(guards, context) ||
    mayBeSkipped(context) ||
    mayBeOfTestRunner(context, kind, plain);
  return isInOtherSetting || followsInFunction(OUTSIDE_INCLUDE, name, context) || isFallback(name, name.text, context)
    ? { severity: 'warning' }
    : {};
}

/** Whatever defines a constant that the project only tests for, such as a test runner, brings other names with it. */
function isBehindOutsideFlag(guards: Guards, { tree, codebase }: RuleContext): boolean {
  return checksIn(tree).some(
    ({ name }) => guards.has('constant', name) && !codebase.findConstant({ resolved: name, fallback: undefined }),
  );
}

export function isOfOutsideFamily(name: string): boolean {
  return OUTSIDE_FAMILIES.has(familyOf(name));
}

function familyOf(name: string): string {
  return /[^\\_]+/.exec(name)?.[0].toLowerCase() ?? '';
}

function checksIn(tree: SourceFile): readonly Check[] {
  let checks = CHECKS.get(tree);
  if (!checks) {
    checks = Array.from(tree.text.matchAll(CHECK), ({ 1: name = '', index: start }) => ({
      start,
      name,
      family: familyOf(name),
      isTangled: TANGLED.test(tree.text.slice(Math.max(start - 20, 0), start)),
    }));
    CHECKS.set(tree, checks);
  }
  return checks;
}

/** Also in a class whose `isSupported()` tests for what its other methods use. Inference knows of the constructor's. */
function mayHavePassed(check: Check, name: Name, context: RuleContext): boolean {
  const holds = ({ start, end }: Span): boolean => start <= check.start && check.start < end;
  if (holds(enclosingFunction(context) ?? context.tree)) return check.isTangled && check.start < name.start;
  const member = enclosingClass(context)?.members.find(holds);
  return member?.kind === 'method' && member.name.name.toLowerCase() !== '__construct';
}

function followsInFunction(clue: TextClue, name: Name, context: RuleContext): boolean {
  const owner = context.ancestors.find(isFunctionLike);
  return owner !== undefined && clue.isIn(context.tree, { start: owner.start, end: name.start });
}

/** It stands in the `else` of a check for some other name, and so is meant for another version of a library. */
export function isFallback(use: Span, name: string, { ancestors, tree }: RuleContext): boolean {
  return ancestors.some((node) => {
    if (node.kind !== 'if' || !node.otherwise || use.start < node.otherwise.start) return false;
    const conditions = node.branches.map(({ condition }) => tree.text.slice(condition.start, condition.end)).join(' ');
    return /\b(?:class|function|method)_exists\b|\bversion_compare\b/.test(conditions) && !conditions.includes(name);
  });
}
