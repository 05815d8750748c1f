import type { Finding } from '../../base/finding.ts';
import type { Location } from '../../base/span.ts';
import type { Comment, FunctionLike, Node, Visibility } from '../../syntax/tree.ts';
import type { Body } from '../binding/ops.ts';
import type { BuiltinFunction } from '../builtins/model.ts';
import type { Constraints } from '../inference/constraints.ts';
import type { Cell } from '../inference/graph.ts';
import type { KphpType } from '../lattice/type.ts';
import type { Cached } from '../tracking.ts';
import type { KphpClass, Written } from './class.ts';
import { findTag, type KphpTag } from './doc-tags.ts';
import type { Program } from './program.ts';
import { type Signature, signatureOf } from './signature.ts';

/**
 * A `script` is a file's code outside functions, and an `initializer` gives a class's fields and constants their
 * values. A `dispatcher` stands for a virtual method or a typed callable, and calls each implementation.
 */
type FunctionKind = 'script' | 'initializer' | 'function' | 'method' | 'lambda' | 'dispatcher' | 'builtin';

/** An entry reaches it; or the compiler reads it and then drops it; or it does not even read it. */
export type Liveness = 'reachable' | 'required' | 'dormant';

interface FunctionFacts {
  readonly kind: FunctionKind;
  readonly name: string;
  readonly owner?: KphpClass | undefined;
  readonly visibility?: Visibility;
  readonly isStatic?: boolean;
  readonly isAbstract?: boolean;
  readonly builtin?: BuiltinFunction | undefined;
  readonly origin?: KphpFunction;
  readonly outer?: KphpFunction;
  readonly context?: KphpClass | undefined;
  readonly typeArguments?: ReadonlyMap<string, KphpType> | undefined;
}

/** The compiler copies a static method for each class that inherits it, and a generic function for each use. */
export class KphpFunction {
  readonly kind: FunctionKind;
  /** Without the class. */
  readonly name: string;
  /** The class that `self` means. */
  readonly owner: KphpClass | undefined;
  /** The class that `static` means. */
  readonly context: KphpClass | undefined;
  readonly visibility: Visibility;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly builtin: BuiltinFunction | undefined;
  /** The function as it is declared: itself, unless it is a copy or a dispatcher. */
  readonly origin: KphpFunction;
  /** The function in which a lambda is written. */
  readonly outer: KphpFunction | undefined;
  /** For a copy of a generic function, and the lambdas in it. */
  readonly typeArguments: ReadonlyMap<string, KphpType> | undefined;

  /** Undefined for what is outside the program. */
  liveness: Liveness | undefined = undefined;
  /** Nothing calls it, so what its untyped parameters get is unknown. */
  isOpen = false;
  /** Its index among the analysed functions, while it is one of them; see reachability.ts. */
  place = 0;
  /** Set on the origin only. */
  source: Written<Node> | undefined = undefined;
  /** Its copies, dispatcher and lambdas, by key. */
  variants: Map<string, KphpFunction> | undefined = undefined;
  /** For a lambda: what the function around it found out. */
  lambda: LambdaFacts | undefined = undefined;

  // The results of each stage; see signature.ts, bind.ts, assumptions.ts, dispatch.ts, constraints.ts and reports.ts.
  cachedSignature: Cached<Signature> | undefined = undefined;
  body: Cached<Body> | undefined = undefined;
  assumedResult: Cached<{ readonly type: KphpType | undefined; readonly findings: readonly Finding[] }> | undefined =
    undefined;
  implementations: Cached<readonly KphpFunction[]> | undefined = undefined;
  constraints: Constraints | undefined = undefined;
  report: Cached<readonly Finding[]> | undefined = undefined;
  private isKnownTagged: boolean | undefined = undefined;

  constructor(
    readonly program: Program,
    facts: FunctionFacts,
  ) {
    this.kind = facts.kind;
    this.name = facts.name;
    this.owner = facts.owner;
    this.context = facts.context ?? facts.owner;
    this.visibility = facts.visibility ?? 'public';
    this.isStatic = facts.isStatic === true;
    this.isAbstract = facts.isAbstract === true;
    this.builtin = facts.builtin;
    this.origin = facts.origin ?? this;
    this.outer = facts.outer;
    this.typeArguments = facts.typeArguments;
  }

  /** Undefined for a built-in, and for the dispatcher of a built-in or a typed callable. */
  get written(): Written<Node> | undefined {
    return this.origin.source;
  }

  /** Undefined also for a script, an initializer, and a lambda made from a string or array callable. */
  get node(): FunctionLike | undefined {
    const node = this.written?.node;
    const isFunction =
      node?.kind === 'function' ||
      node?.kind === 'method' ||
      node?.kind === 'closure' ||
      node?.kind === 'arrowFunction';
    return isFunction ? node : undefined;
  }

  get doc(): Comment | undefined {
    return this.lambda?.doc ?? this.node?.doc;
  }

  /** Whether its doc comment may have a `@kphp-…` tag. Only a lambda outlives an edit of that comment. */
  get isTagged(): boolean {
    if (this.isKnownTagged === undefined || this.kind === 'lambda')
      this.isKnownTagged = this.doc?.text.includes('@kphp-') === true;
    return this.isKnownTagged;
  }

  tag(name: `kphp-${string}`): KphpTag | undefined {
    return this.isTagged ? findTag(this.doc, name) : undefined;
  }

  /** Of its name, or of its first character if it has none. */
  get location(): Location | undefined {
    if (!this.written) return undefined;
    const { file, node } = this.written;
    const name = node.kind === 'function' || node.kind === 'method' || node.kind === 'class' ? node.name : undefined;
    const keyword = node.kind === 'closure' ? 'function'.length : 'fn'.length;
    return { file, start: (name ?? node).start, end: name?.end ?? Math.min(node.end, node.start + keyword) };
  }

  /** `f()`, `A::f()` or `the closure`, as messages have it. */
  get displayName(): string {
    if (this.kind === 'lambda') return 'the closure';
    if (this.kind === 'script') return this.name;
    if (this.owner?.callable) return 'the callable';
    return this.owner ? `${this.owner.name}::${this.name}()` : `${this.name}()`;
  }

  get signature(): Signature {
    return signatureOf(this);
  }

  /** The function, method or script in which a lambda is written, at any depth; itself for the rest. */
  get outermost(): KphpFunction {
    return this.outer?.outermost ?? this;
  }

  get isFromTrait(): boolean {
    const { owner, written } = this;
    return (
      owner !== undefined &&
      owner.traits.length > 0 &&
      !owner.written?.node.members.some((member) => member === written?.node)
    );
  }

  get hasThis(): boolean {
    const { owner, isStatic, kind } = this.outermost;
    return owner !== undefined && !isStatic && kind !== 'initializer';
  }

  /** A copy or dispatcher that has all the facts of this function but those given. */
  variant(key: string, facts: Partial<FunctionFacts>): KphpFunction {
    this.variants ??= new Map();
    let variant = this.variants.get(key);
    if (!variant) {
      const { kind, name, owner, context, visibility, isStatic, isAbstract, builtin, origin, typeArguments } = this;
      const inherited = {
        kind,
        name,
        owner,
        context,
        visibility,
        isStatic,
        isAbstract,
        builtin,
        origin,
        typeArguments,
      };
      variant = new KphpFunction(this.program, { ...inherited, ...facts });
      this.variants.set(key, variant);
    }
    return variant;
  }
}

interface LambdaFacts {
  readonly signature: Signature;
  /** KPHP lets it stand before the assignment of the lambda, too. */
  readonly doc: Comment | undefined;
  /** The typed callable that it was given to. */
  interface: KphpClass | undefined;
  /** Its class for each such interface. Kept across edits, since types hold classes. */
  readonly classes: Map<KphpClass | undefined, KphpClass>;
  /** The cells of what it captures, by name. */
  readonly captures: Map<string, Cell>;
  /** Binds it; the function around it does so last, or when it needs the lambda's result. */
  bind: (() => void) | undefined;
  body: Body | undefined;
}
