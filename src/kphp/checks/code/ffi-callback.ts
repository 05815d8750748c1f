import type { RuleInfo } from '../../../base/finding.ts';
import { bodyOf } from '../../binding/bind.ts';
import type { KphpCheck } from '../../check.ts';

const FFI_CALLBACK: RuleInfo = {
  code: 'kphp/ffi-callback',
  severity: 'error',
  explanation:
    'A closure that is passed to C captures a variable or `$this`. C gets a bare function pointer, with no room for them. Keep the state in a static property, or pass it through a `void*` argument.',
  bad: '$lib = FFI::cdef("void each(void (*visit)(int));");\n$step = 2;\n$lib->each(function ($n) use ($step) { echo $n * $step; });',
  good: '$lib = FFI::cdef("void each(void (*visit)(int));");\n$lib->each(function ($n) { echo $n * 2; });',
};

export const ffiCallback: KphpCheck = {
  rules: [FFI_CALLBACK],
  ops: {
    foreign(op, { report, at }) {
      for (const argument of op.operands) {
        const [held] = argument.kind === 'callback' ? argument.operands : [];
        if (!held || (held.kind === 'lambda' && held.operands.length === 0 && !bodyOf(held.function).usesThis))
          continue;
        const related = [{ ...at(op), message: 'Passed to C here' }];
        report(
          FFI_CALLBACK,
          at(argument),
          'A callback for C cannot capture variables or $this; keep the state in a static property',
          { related },
        );
      }
    },
  },
};
