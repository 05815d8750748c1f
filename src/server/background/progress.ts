import type { Connection, WorkDoneProgressReporter } from 'vscode-languageserver';
import { formatPhpVersion } from '../../base/settings.ts';
import type { Client } from '../client.ts';
import { type ProjectStatus, STATUS_NOTIFICATION, type Status } from '../extensions.ts';
import type { Documents } from '../projects/documents.ts';
import { sendAndForget } from '../wire/connection.ts';
import type { Activity, Pass } from './pass.ts';

/** After the first analysis, shorter work is not shown, or each keystroke would flash a progress bar. */
const WORTH_SHOWING_MS = 1000;
const UPDATE_INTERVAL_MS = 200;

/** Shows background work, as standard progress and as our own status. */
export class Progress {
  private busySince: number | undefined;
  private lastUpdate = 0;
  private bar: Promise<WorkDoneProgressReporter> | undefined;
  private lastStatus = '';

  constructor(
    private readonly connection: Connection,
    private readonly client: Client,
    private readonly documents: Documents,
  ) {}

  show(passes: readonly Pass[]): void {
    const now = performance.now();
    const busy = passes.find(({ stage }) => stage !== 'done');
    this.busySince = busy && (this.busySince ?? now);
    if (busy && this.bar && now - this.lastUpdate < UPDATE_INTERVAL_MS) return;
    const isBrief = now - (this.busySince ?? now) < WORTH_SHOWING_MS;
    const isFirst = this.lastUpdate === 0 || passes.some(({ project }) => project.isStarting);
    if (busy && !this.bar && isBrief && !isFirst) return;
    this.lastUpdate = now;
    this.showBar(busy?.activity);
    if (this.client.takesStatus) this.sendStatus({ projects: passes.map((pass) => this.statusOf(pass)) });
  }

  private showBar(activity: Activity | undefined): void {
    if (!activity && !this.bar) return;
    const isNew = !this.bar;
    const bar = this.bar ?? this.connection.window.createWorkDoneProgress();
    this.bar = activity && bar;
    sendAndForget(async () => {
      const reporter = await bar;
      if (!activity) reporter.done();
      else if (isNew) reporter.begin('kphp-ls', undefined, describe(activity));
      else reporter.report(describe(activity));
    });
  }

  private statusOf({ project: { workspace }, activity }: Pass): ProjectStatus {
    const { dialect, reason } = workspace.detectedDialect;
    return {
      uri: this.documents.uriOf(workspace.root),
      dialect,
      reason,
      phpVersion: formatPhpVersion(workspace.settings.phpVersion),
      activity: activity && describe(activity),
    };
  }

  private sendStatus(status: Status): void {
    const json = JSON.stringify(status);
    if (json !== this.lastStatus) sendAndForget(() => this.connection.sendNotification(STATUS_NOTIFICATION, status));
    this.lastStatus = json;
  }
}

function describe({ title, files }: Activity): string {
  return files ? `${title} ${files.done}/${files.total} files` : title;
}
