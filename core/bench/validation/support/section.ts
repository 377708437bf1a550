/** One test on the page `docs/validation.md`. */
export interface Section {
  title: string;
  /** `fitted` if a constant, a rule or the example was set to give this result; `predicted` only if none was. */
  basis: 'fitted' | 'predicted';
  /** Markdown: the set-up, and what must hold. */
  text: string;
  table?: { header: string[]; rows: (string | number)[][] };
  /** Written to `docs/validation/`. */
  plots?: { file: string; svg: string }[];
  holds: boolean;
}

export interface ValidationOptions {
  /** A folder of measured trajectories. */
  experiments?: string;
  /** A folder of street counts, with their towns' maps. */
  counts?: string;
}

/** What a file in `validation/` exports. */
export interface ValidationModule {
  run(options: ValidationOptions): Section[] | Promise<Section[]>;
}
