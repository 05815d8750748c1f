import type * as lsp from 'vscode-languageserver';
import type { Location } from '../../base/span.ts';
import type { Workspace } from '../../session/workspace.ts';
import type { Client } from '../client.ts';
import type { Documents } from '../projects/documents.ts';
import { Positions } from './positions.ts';

/** Turns places in any file of one revision into the client's terms. */
export class Converter {
  private readonly files = new Map<string, Positions>();

  constructor(
    readonly workspace: Workspace,
    readonly documents: Documents,
    readonly client: Client,
  ) {}

  positions(file: string): Positions {
    let positions = this.files.get(file);
    if (!positions) {
      positions = new Positions(this.workspace.lineMap(file), this.client.positionEncoding);
      this.files.set(file, positions);
    }
    return positions;
  }

  uri(file: string): string {
    return this.documents.uriOf(file);
  }

  range(location: Location): lsp.Range {
    return this.positions(location.file).range(location);
  }

  location(location: Location): lsp.Location {
    return { uri: this.uri(location.file), range: this.range(location) };
  }

  locations(locations: readonly Location[]): lsp.Location[] {
    return locations.map((location) => this.location(location));
  }
}
