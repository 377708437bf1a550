export interface ReportLine {
  /** A plural noun phrase, such as "ways with missing nodes, split at the gap". */
  what: string;
  count: number;
  /** The first few, by name or position. */
  examples: string[];
}

export interface ImportReport {
  read: ReportLine[];
  repaired: ReportLine[];
  leftOut: ReportLine[];
}

const MOST_EXAMPLES = 5;
const LONGEST_EXAMPLE = 120;

/** Counts things of one kind, in the order in which they were first met. */
class Tally {
  private readonly byWhat = new Map<string, ReportLine>();

  add(what: string, count = 1): void {
    if (count > 0) this.lineFor(what).count += count;
  }

  addOne(what: string, example: string): void {
    const line = this.lineFor(what);
    const short = example.length > LONGEST_EXAMPLE ? `${example.slice(0, LONGEST_EXAMPLE)}…` : example;
    line.count++;
    if (line.examples.length < MOST_EXAMPLES && !line.examples.includes(short)) line.examples.push(short);
  }

  lines(): ReportLine[] {
    return [...this.byWhat.values()];
  }

  private lineFor(what: string): ReportLine {
    const line = this.byWhat.get(what) ?? { what, count: 0, examples: [] };
    this.byWhat.set(what, line);
    return line;
  }
}

/** What an importer notes down while it works. */
export class Notes {
  readonly read = new Tally();
  readonly repaired = new Tally();
  readonly leftOut = new Tally();

  report(): ImportReport {
    return { read: this.read.lines(), repaired: this.repaired.lines(), leftOut: this.leftOut.lines() };
  }
}
