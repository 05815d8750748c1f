import { baseName } from '../../base/paths.ts';
import type { KnownName, NameKind } from '../../index/project.ts';
import { hasKphpBuiltin } from '../core/kphp-types.ts';
import type { Request } from './request.ts';

/** The stubs of what KPHP has and PHP lacks. */
const KPHP_STUBS = 'kphp.php';

/** In the KPHP dialect, false for PHP's built-ins that the compiler lacks, unless the place is hidden from it. */
export function availableBuiltins({ document, offset }: Request): (kind: NameKind, known: KnownName) => boolean {
  const builtins = document.isHiddenFromKphp(offset) ? undefined : document.context.kphp()?.program?.builtins;
  return (kind, { name, file, origin }) => {
    return !builtins || origin !== 'builtin' || baseName(file) === KPHP_STUBS || hasKphpBuiltin(builtins, kind, name);
  };
}
