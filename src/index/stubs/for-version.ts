// Picks from a built-in's declarations what one version of PHP has.
import type { PhpVersion } from '../../base/settings.ts';
import type { TypeNode } from '../../phpdoc/type-node.ts';
import type { DeclaredSymbol, MethodSymbol, PropertySymbol, TopLevelSymbol } from '../symbols.ts';
import type { ResourceClasses, VersionRange } from './packed.ts';

/** Before it, no built-in method or property had a type that a subclass had to repeat. */
const FIRST_TYPED_METHODS: PhpVersion = 80000;
const FIRST_TYPED_PROPERTIES: PhpVersion = 80100;

export class VersionDecoder {
  /** The classes whose instances are still resources in this version. */
  private readonly resources: readonly string[];

  constructor(
    private readonly version: PhpVersion,
    resourceClasses: ResourceClasses,
  ) {
    this.resources = Object.entries(resourceClasses).flatMap(([name, since]) => (version < since ? [name] : []));
  }

  decode(json: string, file: string): TopLevelSymbol | undefined {
    const [symbol] = this.select(this.parse(json), file);
    if (symbol?.kind !== 'class') return symbol;
    return {
      ...symbol,
      methods: this.select(symbol.methods, file).map((method) => this.method(method)),
      properties: this.select(symbol.properties, file).map((property) => this.property(property)),
      constants: this.select(symbol.constants, file),
    };
  }

  private parse(json: string): TopLevelSymbol[] {
    if (!this.resources.some((name) => json.includes(JSON.stringify(name)))) return JSON.parse(json);
    return JSON.parse(json, (_key, value: TypeNode | null) =>
      value?.kind === 'class' && 'args' in value && this.resources.includes(value.name)
        ? { kind: 'keyword', name: 'resource', args: [], start: value.start, end: value.end }
        : value,
    );
  }

  private select<T extends DeclaredSymbol>(declarations: readonly (T & VersionRange)[], file: string): T[] {
    const byName = new Map<string, T>();
    for (const declaration of declarations) {
      const { from = 0, before = Infinity, builtin } = declaration;
      if (this.version < from || this.version >= before) continue;
      const isDeprecated = this.version >= (builtin?.deprecatedIn ?? 0);
      byName.set(declaration.name, {
        ...declaration,
        file,
        deprecated: isDeprecated ? declaration.deprecated : undefined,
      });
    }
    return [...byName.values()];
  }

  private method(method: MethodSymbol): MethodSymbol {
    return this.version < FIRST_TYPED_METHODS && method.type ? { ...method, isReturnTentative: true } : method;
  }

  private property(property: PropertySymbol): PropertySymbol {
    if (this.version >= FIRST_TYPED_PROPERTIES) return property;
    return { ...property, type: undefined, docType: property.docType ?? property.type };
  }
}
