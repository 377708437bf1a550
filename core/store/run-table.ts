import { randomUUID } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import type { TimeSpan } from '../common/clock.ts';
import { InputError } from '../common/input-error.ts';
import { VERSION } from '../common/version.ts';
import type { FrameChunk, RunRecord, RunSummary, StoredRun } from '../crowd/stored-run.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { fingerprintOf, jsonIn, scenarioIn, zippedJson } from './blobs.ts';
import { readStored } from './store-fault.ts';
import type { Variant } from './variant-table.ts';

export interface RunEntry {
  id: string;
  number: number;
  variant: string;
  revision: number;
  /** Of the scenario that was run. */
  fingerprint: string;
  seed: number;
  version: string;
  createdAt: string;
  /** Absent until the run has ended. */
  summary?: RunSummary;
  bytes: number;
  chunkSpans: TimeSpan[];
}

type Row = Omit<RunEntry, 'summary' | 'chunkSpans'> & { summary: string | null };

const NEXT_NUMBER = '(SELECT ifnull(max(number), 0) + 1 FROM runs)';
const RUN_GONE = 'that run has been deleted, or has not ended yet';

export class RunTable {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  all(): RunEntry[] {
    const query = `
      SELECT id, number, variant, revision, fingerprint, seed, version, created_at AS createdAt, summary,
        length(scenario) + ifnull(length(record), 0) + (SELECT total(length(data)) FROM chunks WHERE run = id) AS bytes
      FROM runs ORDER BY number`;
    return readStored('a run', () =>
      this.database
        .prepare<[], Row>(query)
        .all()
        .map((row) => ({
          ...row,
          summary: row.summary ? JSON.parse(row.summary) : undefined,
          chunkSpans: this.chunkSpans(row.id),
        })),
    );
  }

  private chunkSpans(run: string): TimeSpan[] {
    const query = 'SELECT start_seconds, end_seconds FROM chunks WHERE run = ? ORDER BY position';
    return this.database.prepare<[string], TimeSpan>(query).raw().all(run);
  }

  begin({ id: variant, revision, scenario }: Variant, seed: number): string {
    const id = randomUUID();
    this.database
      .prepare(`INSERT INTO runs VALUES (?, ${NEXT_NUMBER}, ?, ?, ?, ?, ?, ?, NULL, ?, NULL)`)
      .run(
        id,
        variant,
        revision,
        fingerprintOf(scenario),
        seed,
        VERSION,
        new Date().toISOString(),
        zippedJson(scenario),
      );
    return id;
  }

  appendChunk(run: string, { startSeconds, endSeconds, data }: FrameChunk): void {
    this.database
      .prepare(
        'INSERT INTO chunks VALUES (@run, (SELECT ifnull(max(position), -1) + 1 FROM chunks WHERE run = @run), @startSeconds, @endSeconds, @data)',
      )
      .run({ run, startSeconds, endSeconds, data });
  }

  /** `zippedRecord` is from `zippedJson`, which is best done off the main thread. */
  finish(run: string, summary: RunSummary, zippedRecord: Uint8Array): void {
    this.database
      .prepare('UPDATE runs SET summary = ?, record = ? WHERE id = ?')
      .run(JSON.stringify(summary), zippedRecord, run);
  }

  chunk(run: string, position: number): FrameChunk {
    const query =
      'SELECT start_seconds AS startSeconds, end_seconds AS endSeconds, data FROM chunks WHERE run = ? AND position = ?';
    const chunk = this.database.prepare<[string, number], FrameChunk>(query).get(run, position);
    if (!chunk) throw new InputError(RUN_GONE);
    return chunk;
  }

  scenario(run: string): Scenario {
    const blob = this.database.prepare<[string], Uint8Array>('SELECT scenario FROM runs WHERE id = ?').pluck().get(run);
    if (!blob) throw new InputError(RUN_GONE);
    return readStored("a run's scenario", () => scenarioIn(blob));
  }

  /** Its chunks can be read for as long as the database is open. */
  read(run: string): StoredRun {
    const query = 'SELECT seed, record FROM runs WHERE id = ? AND record IS NOT NULL';
    const row = this.database.prepare<[string], { seed: number; record: Uint8Array }>(query).get(run);
    if (!row) throw new InputError(RUN_GONE);
    return {
      scenario: this.scenario(run),
      seed: row.seed,
      record: readStored("a run's record", () => jsonIn(row.record) as RunRecord),
      chunkSpans: this.chunkSpans(run),
      chunk: (position) => this.chunk(run, position),
    };
  }

  /** Takes a run that has ended from another project, for one of this project's variants. */
  copyFrom(source: RunTable, run: RunEntry, variant: string): void {
    const id = randomUUID();
    const stored = source.database.prepare<[string], object>('SELECT * FROM runs WHERE id = ?').get(run.id);
    const values = `@id, ${NEXT_NUMBER}, @variant, @revision, @fingerprint, @seed, @version, @created_at, @summary, @scenario, @record`;
    this.database.prepare(`INSERT INTO runs VALUES (${values})`).run({ ...stored, id, variant });
    for (const position of run.chunkSpans.keys()) this.appendChunk(id, source.chunk(run.id, position));
  }

  remove(run: string): void {
    this.database.prepare('DELETE FROM runs WHERE id = ?').run(run);
  }

  /** Those that a crash, or a copy made during a run, left without an end. */
  removeUnfinished(): void {
    this.database.exec('DELETE FROM runs WHERE summary IS NULL');
  }

  removeAll(): void {
    this.database.exec('DELETE FROM runs');
  }
}
