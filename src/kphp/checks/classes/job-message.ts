import type { RuleInfo } from '../../../base/finding.ts';
import type { KphpCheck } from '../../check.ts';
import { noteOn } from '../pointing.ts';
import { instanceFieldsOf, isImmutable } from './hierarchy.ts';

const SHARED_PIECE = 'KphpJobWorkerSharedMemoryPiece';

const JOB_MESSAGE: RuleInfo = {
  code: 'kphp/job-message',
  severity: 'error',
  explanation:
    'A class cannot be sent to job workers in this form. Workers read a `KphpJobWorkerSharedMemoryPiece` in place, so it must be immutable, and a request can hold only one.',
  bad: 'class Catalogue implements KphpJobWorkerSharedMemoryPiece { public int $size = 0; }',
  good: '/** @kphp-immutable-class */\nclass Catalogue implements KphpJobWorkerSharedMemoryPiece { public int $size = 0; }',
};

export const jobMessage: KphpCheck = {
  rules: [JOB_MESSAGE],
  class(declared, { report, fieldType }) {
    const { location, name } = declared;
    if (!location) return;
    if (declared.isSubtypeOfName(SHARED_PIECE) && !isImmutable(declared)) {
      report(JOB_MESSAGE, location, `${name} is shared between job workers; add @kphp-immutable-class to it`);
    }
    if (!declared.isSubtypeOfName('KphpJobWorkerRequest')) return;
    const pieces = [...declared.ancestors]
      .flatMap(instanceFieldsOf)
      .filter((field) => fieldType(field).classes.some((held) => held.isSubtypeOfName(SHARED_PIECE)));
    if (pieces.length < 2) return;
    const related = pieces.flatMap((field) => noteOn(field, 'Holds a shared piece'));
    report(
      JOB_MESSAGE,
      location,
      `The request ${name} holds ${pieces.length} shared memory pieces; merge them into one`,
      { related },
    );
  },
};
