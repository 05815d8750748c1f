// Finding a call's template arguments from its values, and putting them in.
import { fieldOf, isArray, keysOf, valuesOf } from './arrays.ts';
import type { Hierarchy } from './hierarchy.ts';
import { boundOf, isObject, objectsOf } from './inspect.ts';
import { intersect, subtract } from './narrow.ts';
import { contains, instanceNamedBy, overlaps } from './relations.ts';
import { mapChildren, mentions } from './transform.ts';
import {
  type Atom,
  atomsOf,
  type CallableSignature,
  MIXED,
  NULL,
  SCALAR,
  type TemplateType,
  type Type,
} from './type.ts';
import { filterAtoms, join, unionOf } from './union.ts';
import { generalise } from './widen.ts';

export type TemplateLookup = (template: TemplateType) => Type | undefined;

export function hasTemplates(type: Type): boolean {
  return mentions(type, ({ kind }) => kind === 'template');
}

/** Templates that `lookup` does not know stay. */
export function substitute(type: Type, lookup: TemplateLookup): Type {
  if (type.kind !== 'template') return mapChildren(type, (child) => substitute(child, lookup));
  const found = lookup(type);
  if (found) return found;
  const bound = substitute(type.bound, lookup);
  return bound === type.bound ? type : { ...type, bound };
}

/** As `substitute`, but `new Box(1)` is a `Box<int>`: a `Box<1>` could hold nothing else. */
export function substituteResult(classes: Hierarchy, type: Type, lookup: TemplateLookup): Type {
  if (type.kind === 'template') return substitute(type, lookup);
  if (type.kind !== 'object' || type.args.length === 0) {
    return mapChildren(type, (child) => substituteResult(classes, child, lookup));
  }
  const variances = classes.classFacts(type.name)?.variances;
  const generalised: TemplateLookup = (template) => {
    const found = lookup(template);
    const keepsLiterals =
      found?.kind !== 'never' && template.bound.kind !== 'union' && contains(classes, SCALAR, template.bound);
    return found && !keepsLiterals ? generaliseArgument(classes, found, template.bound) : found;
  };
  const exact: TemplateLookup = (template) =>
    lookup(template)?.kind === 'never' ? generalised(template) : lookup(template);
  const args = type.args.map((arg, index) =>
    substituteResult(classes, arg, variances?.[index] === 'covariant' ? exact : generalised),
  );
  return { ...type, args };
}

function generaliseArgument(classes: Hierarchy, type: Type, bound: Type): Type {
  // A collection made from an empty array is there to be filled.
  if (type.kind === 'never') return hasTemplates(bound) ? MIXED : bound;
  const general = generalise(type);
  return hasTemplates(bound) || contains(classes, bound, general) ? general : type;
}

/** Collects what the arguments of one call say of its templates. */
export class TemplateInference {
  private readonly classes: Hierarchy;
  private readonly templates: readonly TemplateType[];
  /** The union of the values passed for each template. */
  private readonly given: (Type | undefined)[] = [];
  /** What callbacks take; it counts only when no value was passed. */
  private readonly taken: (Type | undefined)[] = [];

  constructor(classes: Hierarchy, templates: readonly TemplateType[]) {
    this.classes = classes;
    this.templates = templates;
  }

  /** A template that nothing has bound is its default, or else its bound. */
  readonly lookup: TemplateLookup = (template) => {
    const index = this.indexOf(template);
    if (index < 0) return undefined;
    const found = this.given[index] ?? this.taken[index];
    if (found) return found;
    const fallback = template.default ?? template.bound;
    return substitute(fallback, (inner) =>
      this.indexOf(inner) < 0 ? undefined : (this.given[this.indexOf(inner)] ?? MIXED),
    );
  };

  /** Undefined if nothing has bound it. */
  found(template: TemplateType): Type | undefined {
    return this.given[this.indexOf(template)];
  }

  private indexOf({ name, owner }: TemplateType): number {
    return this.templates.findIndex((own) => own.name === name && own.owner === owner);
  }

  private isOpen(type: Type): boolean {
    return mentions(type, (part) => part.kind === 'template' && this.indexOf(part) >= 0);
  }

  match(pattern: Type, value: Type, isTaken = false): void {
    if (!this.isOpen(pattern)) return;
    if (pattern.kind === 'template') this.bind(pattern, value, isTaken);
    else if (pattern.kind === 'union') this.matchUnion(pattern.types, value, isTaken);
    else if (pattern.kind === 'intersection') for (const part of pattern.types) this.match(part, value, isTaken);
    else for (const atom of atomsOf(boundOf(value))) this.matchAtom(pattern, atom, isTaken);
  }

  private bind(template: TemplateType, value: Type, isTaken: boolean): void {
    const index = this.indexOf(template);
    const isBoundOpen = hasTemplates(template.bound);
    if (isBoundOpen) this.match(template.bound, value, isTaken);
    const fitting = isBoundOpen || value.kind === 'never' ? value : intersect(this.classes, value, template.bound);
    if (fitting.kind === 'never' && value.kind !== 'never') return;
    const found = isTaken ? this.taken : this.given;
    const earlier = found[index];
    found[index] = earlier ? join(this.classes, earlier, fitting) : fitting;
  }

  /** Each member of the value goes to the member of the pattern made for it; a bare template takes the rest. */
  private matchUnion(patterns: readonly Atom[], value: Type, isTaken: boolean): void {
    const fixed = unionOf(patterns.filter((pattern) => !this.isOpen(pattern)));
    let rest = value.kind === 'mixed' ? value : subtract(this.classes, value, fixed);
    const open = patterns.filter((pattern) => this.isOpen(pattern));
    const whole = rest;
    for (const pattern of open) {
      if (pattern.kind === 'template') continue;
      const outline = substitute(pattern, () => MIXED);
      const fits = (atom: Atom): boolean => atom.kind !== 'mixed' && fitsOutline(this.classes, outline, atom);
      this.match(pattern, filterAtoms(whole, fits), isTaken);
      rest = filterAtoms(rest, (atom) => !fits(atom));
    }
    // If other members took it all, a bare template gets it only for want of anything better.
    const isSpare = rest.kind === 'never';
    if (isSpare && (whole.kind !== 'never' || value.kind === 'null')) return;
    for (const pattern of open)
      if (pattern.kind === 'template') this.bind(pattern, isSpare ? value : rest, isTaken || isSpare);
  }

  private matchAtom(pattern: Atom, value: Atom, isTaken: boolean): void {
    if (pattern.kind === 'objectShape' && value.kind === 'intersection')
      for (const part of value.types) this.matchAtom(pattern, part, isTaken);
    switch (pattern.kind) {
      case 'array':
      case 'iterable': {
        const [key, element] = elementsOf(this.classes, value) ?? [];
        if (key) this.match(pattern.key, key, isTaken);
        if (element) this.match(pattern.value, element, isTaken);
        break;
      }
      case 'shape':
      case 'objectShape':
        for (const own of pattern.fields) {
          const fields = value.kind === 'shape' || value.kind === 'objectShape' ? value.fields : [];
          const other = value.kind === 'array' ? value.value : fieldOf(fields, own.key)?.type;
          if (other) this.match(own.type, other, isTaken);
        }
        break;
      case 'string':
        if (pattern.instance && value.kind === 'string') this.match(pattern.instance, instanceNamedBy(value), isTaken);
        break;
      case 'callable':
      case 'object':
        if (pattern.signature) this.matchSignature(pattern.signature, value, isTaken);
        else if (pattern.kind === 'object') this.matchArguments(pattern.name, pattern.args, value, isTaken);
        break;
      default:
    }
  }

  private matchArguments(name: string, patterns: readonly Type[], value: Atom, isTaken: boolean): void {
    for (const object of objectsOf(value)) {
      const args = this.classes.argumentsFor(object, name) ?? [];
      for (const [index, arg] of args.entries()) this.match(patterns[index] ?? MIXED, arg, isTaken);
    }
  }

  private matchSignature(pattern: CallableSignature, value: Atom, isTaken: boolean): void {
    const signature = signatureOf(this.classes, value);
    if (!signature) return;
    const inner = new TemplateInference(this.classes, signature.templates);
    for (const [index, { type }] of pattern.params.entries()) {
      const param = signature.params[index];
      if (!param) break;
      if (inner.isOpen(param.type)) inner.match(param.type, substitute(type, this.lookup));
      else if (param.type.kind !== 'mixed') this.match(type, param.type, !isTaken);
    }
    const returns = substitute(signature.returns, inner.lookup);
    this.match(pattern.returns, returns.kind === 'void' ? NULL : returns, isTaken);
  }
}

function fitsOutline(classes: Hierarchy, outline: Type, atom: Atom): boolean {
  if (atom.kind === 'template') return contains(classes, outline, atom);
  if (outline.kind === 'callable') return signatureOf(classes, atom) !== undefined && atom.kind !== 'string';
  if (isObject(atom) && outline.kind === 'object')
    return contains(classes, { ...outline, args: [], signature: undefined }, atom);
  return isObject(atom) ? contains(classes, outline, atom) : overlaps(classes, atom, outline);
}

export function signatureOf(classes: Hierarchy, atom: Atom): CallableSignature | undefined {
  if (atom.kind === 'intersection') return atom.types.map((part) => signatureOf(classes, part)).find(Boolean);
  const own = atom.kind === 'callable' || atom.kind === 'object' ? atom.signature : undefined;
  return own ?? classes.signatureOfCallable(atom);
}

/** The keys and values that `foreach` gets from an array or a traversable object. */
export function elementsOf(classes: Hierarchy, atom: Atom): readonly [key: Type, value: Type] | undefined {
  if (isArray(atom)) return [keysOf(atom), valuesOf(atom)];
  if (atom.kind === 'iterable') return [atom.key, atom.value];
  if (atom.kind === 'intersection') {
    const each = atom.types.map((part) => elementsOf(classes, part)).filter((found) => found !== undefined);
    return each.find(([, value]) => value.kind !== 'mixed') ?? each[0];
  }
  const args = atom.kind === 'object' ? classes.argumentsFor(atom, 'Traversable') : undefined;
  return args && [args[0] ?? MIXED, args[1] ?? MIXED];
}
