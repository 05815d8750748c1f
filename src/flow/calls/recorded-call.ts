import type { CallLike, Expr } from '../../syntax/tree.ts';
import { MIXED, type Type } from '../../types/type.ts';
import type { CallTarget, Resolution } from '../result.ts';
import type { Callee } from '../symbols/callables.ts';
import { parameterFor } from './arguments.ts';
import { type Outcome, withTemplates } from './result.ts';

/** A narrowing that holds once a call's result is known to be true or false. */
export interface Consequence {
  readonly when: boolean;
  readonly subject: Expr;
  readonly change: (type: Type) => Type;
}

export interface RecordedCall {
  readonly resolution: Resolution<Callee>;
  /** One for each callee. */
  readonly outcomes: readonly Outcome[];
  consequences: readonly Consequence[];
  /** Made when first asked for. */
  bound: Resolution<CallTarget> | undefined;
}

export function bindArguments(node: CallLike, { resolution, outcomes }: RecordedCall): Resolution<CallTarget> {
  const targets = resolution.targets.map(({ signature, method }, index): CallTarget => {
    const args = node.args.map((argument, position) => {
      const parameter = parameterFor(signature, position, argument.name?.name);
      return {
        argument,
        parameter,
        expected: parameter ? withTemplates(parameter.type, outcomes[index]?.lookup) : MIXED,
      };
    });
    return { signature, method, args };
  });
  const { receiver, lacking, invalid, isOpen } = resolution;
  return { targets, receiver, lacking, invalid, isOpen };
}
