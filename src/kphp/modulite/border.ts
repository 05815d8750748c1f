import type { RuleInfo } from '../../base/finding.ts';
import { type Location, locate } from '../../base/span.ts';
import type { CheckContext } from '../check.ts';
import type { KphpClass } from '../program/class.ts';
import type { KphpFunction } from '../program/function.ts';
import { refuseAccess, type UsedSymbol } from './access.ts';
import { exampleWithExports } from './manifest-check.ts';

export const MODULITE: RuleInfo = {
  code: 'kphp/modulite',
  severity: 'error',
  explanation:
    'Code uses a symbol across the border of a modulite or Composer package without leave. The owner must list it in `export`, and a modulite that uses it must list the owner, or a symbol that has none, in `require`.',
  bad: exampleWithExports(''),
  good: exampleWithExports('"Ledger"'),
};

/** A class, function or constant. A built-in is written nowhere, and is free for all. */
interface Declared {
  readonly written: { readonly file: string } | undefined;
}

/** The border of the modulite in which some code lies, seen from that code. */
export class Border {
  constructor(
    private readonly context: CheckContext,
    private readonly home: string,
    private readonly userNames: () => readonly string[],
  ) {}

  /** Undefined for code that the compiler makes itself, such as the copy of a static method for a child class. */
  static around(fn: KphpFunction, context: CheckContext): Border | undefined {
    const { owner, written, kind } = fn.outermost;
    // A trait's method lies in the class that uses it.
    const home = (owner?.written ?? written)?.file;
    if (home === undefined || fn.context !== owner || kind === 'dispatcher') return undefined;
    return new Border(context, home, () => [fn.outermost.displayName, ...(owner ? [owner.name] : [])]);
  }

  separates({ written }: Declared): boolean {
    const { modulites } = this.context.program;
    return (
      written !== undefined && written.file !== this.home && modulites.of(written.file) !== modulites.of(this.home)
    );
  }

  useClass(used: KphpClass, place: Location): void {
    if (this.separates(used)) this.use({ names: [used.name] }, used, place);
  }

  use(symbol: Omit<UsedSymbol, 'owner'>, declared: Declared | undefined, place: Location): void {
    const { program, report } = this.context;
    const owner = declared?.written && program.modulites.of(declared.written.file);
    const refusal = refuseAccess(
      { ...symbol, owner },
      { modulite: program.modulites.of(this.home), names: this.userNames() },
    );
    if (!refusal) return;
    const { manifest, manifestFile, name } = refusal.mendIn;
    const related = manifest.name
      ? [{ ...locate(manifestFile, manifest.name), message: `The manifest of ${name}` }]
      : [];
    report(MODULITE, place, refusal.message, { related });
  }
}
