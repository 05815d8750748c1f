// What other analysers' names for a finding mean here.

const MEMBER_ACCESS = ['php/non-object-access', 'php/null-access', 'php/mixed-access'];
const VALUE_TYPES = ['php/*-type', 'php/invalid-operand'];
const ARGUMENTS = ['php/too-*-arguments', 'php/named-argument', 'php/format-arguments'];

/** Intelephense's numbers and Psalm's issue names; the first that fits counts. */
const MEANINGS: readonly (readonly [name: RegExp, codes: readonly string[]])[] = [
  [/^P1003$|Unused|Unevaluated/, ['php/unused-*', 'php/unreachable-code']],
  [/^P1004$|^Duplicate/, ['php/duplicate-*']],
  [/^P1005$|^Too(Few|Many)Arguments|NamedArgument/, ARGUMENTS],
  [/^P1006$/, [...VALUE_TYPES, ...MEMBER_ACCESS]],
  [/^P1007$|^Deprecated/, ['php/deprecated*']],
  [/^P1008$|Undefined(Global)?Variable/, ['php/*undefined-variable']],
  [/^P1009$|^Undefined(Docblock|Attribute)?(Class|Interface|Trait)$/, ['php/*undefined-class']],
  [/^P1010$|^UndefinedFunction/, ['php/undefined-function', 'php/unavailable-builtin']],
  [/^P101[12]$|^UndefinedConstant/, ['php/undefined-*constant', 'php/unavailable-builtin']],
  [/^P1013$|Undefined\w*Method/, ['php/undefined-method']],
  [/^P1014$|Undefined\w*Property/, ['php/undefined-property', 'php/dynamic-property']],
  [/^P1037$|^Unimplemented/, ['php/unimplemented-method']],
  [/^P1038$|SignatureMismatch|^Overridden/, ['php/incompatible-override', 'php/tentative-return-type']],
  [/^Inaccessible/, ['php/inaccessible-member', 'php/readonly-write']],
  [/Argument/, ['php/argument-type']],
  [/Return(Type|Statement)/, ['php/return-type', 'php/missing-return']],
  [/PropertyAssignmentValue|PropertyTypeCoercion/, ['php/property-type']],
  [/Null(Reference|Property)|(Mixed|Invalid)(MethodCall|Property)/, MEMBER_ACCESS],
  [/Redundant|DoesNotContain|TypeContradiction/, ['php/redundant-*']],
  [/Docblock/, ['php/phpdoc-*']],
];

/** Undefined for a name with no known counterpart. */
export function codesForForeignName(name: string): readonly string[] | undefined {
  if (name === 'all') return ['php/*'];
  return name.startsWith('php/') ? [name] : MEANINGS.find(([pattern]) => pattern.test(name))?.[1];
}
