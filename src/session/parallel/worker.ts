import { parentPort, workerData } from 'node:worker_threads';
import { pack } from '../cache/format.ts';
import { Workspace } from '../workspace.ts';
import { claimFiles, type Job } from './job.ts';

const job: Job = workerData;
const workspace = new Workspace(job.options);
for (const [file, text] of job.overlays) workspace.store.overlay(file, text);
const { results } = workspace.analysis;
for (const file of claimFiles(job)) results.findings(file);
parentPort?.postMessage(JSON.stringify(pack(results.save(() => true))));
