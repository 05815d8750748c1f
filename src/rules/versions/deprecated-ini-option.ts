import { formatPhpVersion, type PhpVersion } from '../../base/settings.ts';
import type { Rule } from '../rule.ts';
import { calledName } from '../support/position.ts';
import { deprecationGrade } from '../support/versions.ts';

const INI_FUNCTIONS: ReadonlySet<string | undefined> = new Set([
  'ini_get',
  'ini_set',
  'ini_alter',
  'ini_restore',
  'get_cfg_var',
]);

const OPTIONS_BY_VERSION: readonly (readonly [PhpVersion, string])[] = [
  [50600, 'iconv.input_encoding iconv.output_encoding iconv.internal_encoding'],
  [50600, 'mbstring.http_input mbstring.http_output mbstring.internal_encoding'],
  [70200, 'mbstring.func_overload track_errors'],
  [70300, 'pdo_odbc.db2_instance_name'],
  [70400, 'allow_url_include'],
  [80100, 'auto_detect_line_endings filter.default filter.default_flags oci8.old_oci_close_semantics'],
  [80100, 'date.default_latitude date.default_longitude date.sunrise_zenith date.sunset_zenith'],
  [80300, 'assert.active assert.bail assert.callback assert.exception assert.warning'],
  [80400, 'session.sid_length session.sid_bits_per_character session.use_only_cookies session.use_trans_sid'],
  [80400, 'session.trans_sid_tags session.trans_sid_hosts session.referer_check'],
  [80500, 'report_memleaks'],
];

const DEPRECATED_SINCE: ReadonlyMap<string, PhpVersion> = new Map(
  OPTIONS_BY_VERSION.flatMap(([version, options]) => options.split(' ').map((option) => [option, version] as const)),
);

export const deprecatedIniOption: Rule = {
  code: 'php/deprecated-ini-option',
  severity: 'hint',
  level: 0,
  underKphp: 'dropped',
  tag: 'deprecated',
  explanation: '`ini_get()`, `ini_set()` or one of their kin names an option that PHP has deprecated.',
  bad: "echo ini_get('assert.active');",
  good: "echo ini_get('zend.assertions');",
  appliesTo: ({ text }) => text.includes('ini_') || text.includes('get_cfg_var'),
  visit: {
    call(call, context) {
      const option = call.args[0]?.value;
      const since = option?.kind === 'string' ? DEPRECATED_SINCE.get(option.value) : undefined;
      if (option?.kind !== 'string' || since === undefined || !INI_FUNCTIONS.has(calledName(call))) return;
      if (!deprecationGrade(context, call, since)) return;
      context.report(option, `The ini option ${option.value} is deprecated since PHP ${formatPhpVersion(since)}`);
    },
  },
};
