import {
  CallHierarchyIncomingCallsRequest,
  type CallHierarchyItem,
  CallHierarchyOutgoingCallsRequest,
  CallHierarchyPrepareRequest,
  type CancellationToken,
  type ServerCapabilities,
  TypeHierarchyPrepareRequest,
  TypeHierarchySubtypesRequest,
  TypeHierarchySupertypesRequest,
} from 'vscode-languageserver';
import {
  callHierarchyItems,
  incomingCalls,
  outgoingCalls,
  subtypes,
  supertypes,
  typeHierarchyItems,
} from '../../ide/features.ts';
import { toHierarchyItem } from '../convert/symbols.ts';
import type { Answer, FileQuery, Requests } from '../requests.ts';

const STARTS = [
  [CallHierarchyPrepareRequest.type, callHierarchyItems],
  [TypeHierarchyPrepareRequest.type, typeHierarchyItems],
] as const;

export function serveHierarchies(requests: Requests): ServerCapabilities {
  /** An item is found again by the place of its name. */
  const atItem = <Result>(
    item: CallHierarchyItem | undefined,
    token: CancellationToken,
    answer: (query: FileQuery, offset: number) => Answer<Result>,
  ): Promise<Result> =>
    requests.inFile(item?.uri, 'program', token, (query) =>
      answer(query, query.positions.span(item?.selectionRange).start),
    );

  for (const [type, find] of STARTS) {
    requests.onDocument(type, 'index', ({ context, file, positions, convert }, { position }) => {
      const items = find(context, file, positions.offset(position));
      return items.length > 0 ? items.map((item) => toHierarchyItem(convert, item)) : null;
    });
  }

  requests.on(CallHierarchyIncomingCallsRequest.type, ({ item }, token) =>
    atItem(item, token, function* ({ context, file, convert }, offset) {
      return (yield* incomingCalls(context, file, offset)).map(({ item: caller, calls }) => ({
        from: toHierarchyItem(convert, caller),
        fromRanges: calls.map((call) => convert.positions(caller.file).range(call)),
      }));
    }),
  );

  requests.on(CallHierarchyOutgoingCallsRequest.type, ({ item }, token) =>
    atItem(item, token, ({ context, file, positions, convert }, offset) =>
      outgoingCalls(context, file, offset).map(({ item: callee, calls }) => ({
        to: toHierarchyItem(convert, callee),
        fromRanges: calls.map((call) => positions.range(call)),
      })),
    ),
  );

  requests.on(TypeHierarchySupertypesRequest.type, ({ item }, token) =>
    atItem(item, token, ({ context, file, convert }, offset) =>
      supertypes(context, file, offset).map((each) => toHierarchyItem(convert, each)),
    ),
  );

  requests.on(TypeHierarchySubtypesRequest.type, ({ item }, token) =>
    atItem(item, token, function* ({ context, file, convert }, offset) {
      return (yield* subtypes(context, file, offset)).map((each) => toHierarchyItem(convert, each));
    }),
  );

  return { callHierarchyProvider: true, typeHierarchyProvider: true };
}
