import { capitalised } from '../../common/words.ts';
import type { Named } from '../map.ts';
import type { Problem } from '../problem.ts';
import type { Scenario } from '../scenario.ts';
import { KIND_WORDS, listOf, nameOf, pathOfList, type ThingKind, type ThingOf } from '../things.ts';

/** Notes a fault in `field` of the thing at hand. `cause` continues a sentence that begins with the thing's name. */
export type Flag = (field: string, cause: string, extra?: Partial<Problem>) => void;

/** Collects what one rule finds. */
export class Findings {
  readonly problems: Problem[] = [];
  readonly scenario: Scenario;
  private readonly rule: string;
  private readonly ids = new Map<ThingKind, Set<string>>();

  constructor(scenario: Scenario, rule: string) {
    this.scenario = scenario;
    this.rule = rule;
  }

  add(field: string, message: string, extra?: Partial<Problem>): void {
    this.problems.push({ severity: 'error', rule: this.rule, field, message, ...extra });
  }

  each<Kind extends ThingKind>(kind: Kind, visit: (thing: ThingOf<Kind>, flag: Flag, index: number) => void): void {
    listOf(this.scenario, kind).forEach((thing, index) => {
      const flag: Flag = (field, cause, extra) => {
        const { id }: Named = thing;
        const title = `${capitalised(KIND_WORDS[kind])} "${nameOf(thing)}"`;
        const path = `${pathOfList(kind).join('.')}[${index}].${field}`;
        this.add(path, `${title}: ${cause}.`, { subject: { kind, id }, ...extra });
      };
      visit(thing, flag, index);
    });
  }

  has(kind: ThingKind, id: string): boolean {
    let ids = this.ids.get(kind);
    if (!ids) {
      ids = new Set(listOf(this.scenario, kind).map((thing) => thing.id));
      this.ids.set(kind, ids);
    }
    return ids.has(id);
  }
}
