import { randomUUID } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import { InputError } from '../common/input-error.ts';
import { scenarioFromBytes } from '../formats/scenario-file.ts';
import { applyDelta, type Delta } from '../scenario/delta.ts';
import { parseScenario } from '../scenario/parse.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { scenarioIn, zippedJson } from './blobs.ts';
import { readStored } from './store-fault.ts';

export interface Variant {
  id: string;
  name: string;
  revision: number;
  scenario: Scenario;
}

export interface Revision {
  id: string;
  variant: string;
  name: string;
  revision: number;
  createdAt: string;
}

/** A variant is stored as a whole scenario and the edits since, so that saving an edit is quick in a large town. */
export class VariantTable {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  all(): Variant[] {
    return readStored('a variant', () => {
      const query = 'SELECT id, name, revision, CAST(scenario AS BLOB) AS text FROM variants ORDER BY position';
      const rows = this.database.prepare<[], Omit<Variant, 'scenario'> & { text: Uint8Array }>(query).all();
      if (rows.length === 0) throw new InputError('there is none');
      return rows.map(({ text, ...row }) => this.withEdits({ ...row, scenario: scenarioFromBytes(text) }));
    });
  }

  private withEdits(variant: Variant): Variant {
    const query = 'SELECT revision, delta FROM edits WHERE variant = ? ORDER BY revision';
    const edits = this.database.prepare<[string], { revision: number; delta: string }>(query).all(variant.id);
    if (edits.length === 0) return variant;
    const edited = edits.reduce((scenario, { delta }) => applyDelta(scenario, JSON.parse(delta)), variant.scenario);
    return { ...variant, scenario: parseScenario(edited), revision: edits[edits.length - 1].revision };
  }

  add(name: string, scenario: Scenario): Variant {
    const variant = { id: randomUUID(), name, revision: 0, scenario };
    this.database
      .prepare('INSERT INTO variants VALUES (?, (SELECT ifnull(max(position), 0) + 1 FROM variants), ?, 0, ?)')
      .run(variant.id, name, JSON.stringify(scenario));
    return variant;
  }

  appendEdit({ id, revision }: Variant, delta: Delta): void {
    this.database.prepare('INSERT INTO edits VALUES (?, ?, ?)').run(id, revision, JSON.stringify(delta));
  }

  writeWhole({ id, revision, scenario }: Variant): void {
    this.database.transaction(() => {
      this.database
        .prepare('UPDATE variants SET revision = ?, scenario = ? WHERE id = ?')
        .run(revision, JSON.stringify(scenario), id);
      this.database.prepare('DELETE FROM edits WHERE variant = ?').run(id);
    })();
  }

  rename(id: string, name: string): void {
    this.database.prepare('UPDATE variants SET name = ? WHERE id = ?').run(name, id);
  }

  remove(id: string): void {
    this.database.prepare('DELETE FROM variants WHERE id = ?').run(id);
  }

  revisions(): Revision[] {
    const query = 'SELECT id, variant, name, revision, created_at AS createdAt FROM revisions ORDER BY rowid';
    return this.database.prepare<[], Revision>(query).all();
  }

  nameRevision({ id, revision, scenario }: Variant, name: string, createdAt = new Date().toISOString()): void {
    this.database
      .prepare('INSERT INTO revisions VALUES (?, ?, ?, ?, ?, ?)')
      .run(randomUUID(), id, name, revision, createdAt, zippedJson(scenario));
  }

  revisionScenario(id: string): Scenario {
    const blob = this.database
      .prepare<[string], Uint8Array>('SELECT scenario FROM revisions WHERE id = ?')
      .pluck()
      .get(id);
    if (!blob) throw new InputError('that revision has been deleted');
    return readStored('a revision', () => scenarioIn(blob));
  }

  removeRevision(id: string): void {
    this.database.prepare('DELETE FROM revisions WHERE id = ?').run(id);
  }
}
