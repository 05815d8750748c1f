import { LRUCache } from 'lru-cache';
import type { FactKind, Project } from '../project.ts';
import { hashText } from './hash.ts';
import { factKey, type ReadKey, type Reads, splitFactKey } from './read-key.ts';
import type { Recorder } from './recorder.ts';

/** Facts of functions that edits have removed are never asked for again, so old ones must age out. */
const MAX_FACTS = 200_000;
const MAX_PLAIN_FINGERPRINT = 32;
/** Matches no recorded fingerprint, so whoever read the fact is computed again. */
const UNKNOWN = '\0';

/** Enough to confirm the results that read a fact, without its value. */
export interface FactSummary {
  readonly fingerprint: string;
  readonly reads: Reads;
}

interface Fact extends FactSummary {
  readonly computed?: { readonly value: unknown };
  /** The revision in which the reads were last seen to hold. */
  confirmedIn?: number;
}

export interface FactContext {
  readonly revision: number;
  readonly project: Project;
  readonly recorder: Recorder;
}

/** Values derived from files, such as inferred return types, kept across revisions. */
export class FactStore {
  private readonly facts = new LRUCache<ReadKey, Fact>({ maxSize: MAX_FACTS, sizeCalculation: () => 1 });
  private readonly kinds = new Map<string, FactKind<unknown>>();

  value<T>(context: FactContext, kind: FactKind<T>, file: string, key: string): T {
    const read = factKey(kind.name, file, key);
    context.recorder.note(read);
    const known = this.standing(context, read);
    return (known?.computed ?? this.compute(context, kind, file, key).computed).value as T;
  }

  fingerprint(context: FactContext, read: ReadKey): string {
    const known = this.standing(context, read);
    if (known) return known.fingerprint;
    const { kindName, file, key } = splitFactKey(read);
    const kind = this.kinds.get(kindName);
    return kind ? this.compute(context, kind, file, key).fingerprint : UNKNOWN;
  }

  summary(read: ReadKey): FactSummary | undefined {
    return this.facts.peek(read);
  }

  restore(read: ReadKey, { fingerprint, reads }: FactSummary): void {
    if (!this.facts.peek(read)?.computed) this.facts.set(read, { fingerprint, reads });
  }

  private standing({ revision, recorder }: FactContext, read: ReadKey): Fact | undefined {
    const fact = this.facts.get(read);
    if (!fact || (fact.confirmedIn !== revision && !recorder.stillHold(fact.reads))) return undefined;
    fact.confirmedIn = revision;
    return fact;
  }

  private compute<T>(context: FactContext, kind: FactKind<T>, file: string, key: string): Required<Fact> {
    this.kinds.set(kind.name, kind);
    const { value, reads } = context.recorder.track(() => kind.compute(context.project, file, key));
    const text = kind.fingerprint(value);
    const fingerprint = text.length > MAX_PLAIN_FINGERPRINT ? hashText(text) : text;
    const fact = { fingerprint, reads, computed: { value }, confirmedIn: context.revision };
    this.facts.set(factKey(kind.name, file, key), fact);
    return fact;
  }
}
