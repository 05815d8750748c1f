// The vocabulary of doc comments, commonest words first.

function list(text: string): readonly string[] {
  return text.split(' ');
}

export const DOC_TAGS = {
  function: list(
    'param return throws template inheritDoc param-out param-closure-this phpstan-assert phpstan-assert-if-true ' +
      'phpstan-assert-if-false phpstan-pure phpstan-impure',
  ),
  class: list(
    'property method template property-read property-write template-covariant extends implements mixin final ' +
      'immutable phpstan-type phpstan-import-type phpstan-require-extends phpstan-require-implements',
  ),
  property: list('var readonly'),
  statement: list('var'),
  anywhere: list('see deprecated since internal link todo api author copyright example license package uses version'),
} as const;

/** Those that a type follows. */
export const TYPED_TAGS: ReadonlySet<string> = new Set(
  list(
    'param return var throws property property-read property-write method mixin extends implements use template-extends ' +
      'template-implements template-use param-out param-closure-this assert assert-if-true assert-if-false ' +
      'require-extends require-implements self-out this-out global kphp-param kphp-return kphp-throws',
  ),
);

export const DOC_TYPES = list(
  'string int bool array float null void mixed false true callable iterable object self static never resource list ' +
    'class-string non-empty-string non-empty-array non-empty-list numeric-string callable-string positive-int ' +
    'non-negative-int negative-int array-key scalar key-of value-of',
);

export const KPHP_DOC_TYPES = list(
  'string int bool array float null void mixed false callable object self static tuple shape any future future_queue ' +
    'class-string ffi_cdata ffi_scope',
);
