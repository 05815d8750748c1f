// What reflect.php prints.
import type { PhpVersion } from '../../../src/base/settings.ts';

export interface Build {
  readonly version: PhpVersion;
  readonly extensions: readonly ReflectedExtension[];
}

interface ReflectedExtension {
  readonly name: string;
  readonly functions: readonly ReflectedFunction[];
  readonly constants: readonly ReflectedConstant[];
  readonly classes: readonly ReflectedClass[];
}

export interface Reflected {
  readonly name: string;
  readonly deprecation?: { readonly since: string | null; readonly reason: string } | null;
}

export interface ReflectedConstant extends Reflected {
  readonly value: { readonly type: string; readonly text: string };
  readonly isEnumCase?: boolean;
}

export interface ReflectedFunction extends Reflected {
  readonly modifiers: readonly string[];
  readonly params: readonly ReflectedParameter[];
  readonly type: string | null;
  readonly isTentative: boolean;
}

export interface ReflectedParameter {
  readonly name: string;
  readonly type: string | null;
  readonly default: string | null;
  readonly isOptional: boolean;
  readonly isVariadic: boolean;
  readonly passing: 'value' | 'reference' | 'either';
}

export interface ReflectedProperty extends Reflected {
  readonly modifiers: readonly string[];
  readonly type: string | null;
}

export interface ReflectedClass extends Reflected {
  readonly kind: 'class' | 'interface' | 'trait' | 'enum';
  readonly modifiers: readonly string[];
  readonly attributes: readonly string[];
  readonly parent: string | null;
  /** The direct ones. */
  readonly interfaces: readonly string[];
  /** Own members only. */
  readonly constants: readonly ReflectedConstant[];
  readonly properties: readonly ReflectedProperty[];
  readonly methods: readonly ReflectedFunction[];
}
