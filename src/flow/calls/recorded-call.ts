import type { CallLike, Expr } from '../../syntax/tree.ts';
import type { TemplateLookup } from '../../types/templates.ts';
import { MIXED, type Type } from '../../types/type.ts';
import type { BoundArgument, CallTarget, MethodTarget, Resolution, Signature } from '../result.ts';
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

/** Most questions about a call need no arguments, so they are bound when first asked for. */
class BoundTarget implements CallTarget {
  private bound: readonly BoundArgument[] | undefined;

  constructor(
    readonly signature: Signature,
    readonly method: MethodTarget | undefined,
    private readonly node: CallLike,
    private readonly lookup: TemplateLookup | undefined,
  ) {}

  get args(): readonly BoundArgument[] {
    this.bound ??= this.node.args.map((argument, position) => {
      const parameter = parameterFor(this.signature, position, argument.name?.name);
      return { argument, parameter, expected: parameter ? withTemplates(parameter.type, this.lookup) : MIXED };
    });
    return this.bound;
  }
}

export function bindArguments(node: CallLike, { resolution, outcomes }: RecordedCall): Resolution<CallTarget> {
  const targets = resolution.targets.map(
    ({ signature, method }, index) => new BoundTarget(signature, method, node, outcomes[index]?.lookup),
  );
  const { receiver, lacking, invalid, isOpen } = resolution;
  return { targets, receiver, lacking, invalid, isOpen };
}
