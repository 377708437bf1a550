import type { DxfRecord } from './records.ts';

const FROZEN = 1;

/** CAD reads a layer's name in any letter case. Each gets one spelling here: the table's, or else the first met. */
export class LayerTable {
  readonly hidden = new Set<string>();
  private readonly frozen = new Set<string>();
  private readonly spellings = new Map<string, string>();
  private readonly lineTypes = new Map<string, string>();
  private readonly dashedTypes = new Set<string>();

  constructor(records: DxfRecord[]) {
    for (const record of records.filter(({ section }) => section === 'TABLES')) {
      if (record.type === 'LTYPE' && record.numbers(49).some((dash) => dash < 0))
        this.dashedTypes.add(record.text(2).toUpperCase());
      if (record.type !== 'LAYER') continue;
      const name = this.nameOf(record.text(2));
      this.lineTypes.set(name, record.text(6).toUpperCase());
      if (record.number(70) & FROZEN) this.frozen.add(name);
      if (record.number(70) & FROZEN || record.number(62) < 0) this.hidden.add(name);
    }
  }

  nameOf(spelling: string): string {
    const key = spelling.toUpperCase();
    if (!this.spellings.has(key)) this.spellings.set(key, spelling);
    return this.spellings.get(key) ?? spelling;
  }

  isFrozen(layer: string): boolean {
    return this.frozen.has(layer);
  }

  isDashed(record: DxfRecord, layer: string): boolean {
    const own = record.text(6).toUpperCase();
    return this.dashedTypes.has(['', 'BYLAYER'].includes(own) ? (this.lineTypes.get(layer) ?? '') : own);
  }
}
