import type { Agent } from '../../agents/agent.ts';
import type { Fix } from '../../scenario/problem.ts';
import { planAgent } from '../plan.ts';
import type { World } from '../world.ts';
import { patchesOf } from './changes.ts';
import { type Constraint, constraintsOn, REACH_SECONDS, type Remedy } from './constraints.ts';
import { type Change, WhatIf } from './what-if.ts';

const MOST_SUBSETS_TRIED = 300;
const MOST_CLASHES_MENDED = 8;
const MOST_OTHER_FIXES = 3;

export interface WhyNot {
  reason: string;
  /** A smallest set of constraints that cannot all hold. Empty if the trouble is no matter of time or access. */
  clashes: string[];
  advice: string;
  /** The least change after which the person has a schedule. A change of departure moves their whole population. */
  fix?: Fix;
  /** Larger changes, each of which would do instead. */
  otherFixes: Fix[];
}

interface Mend {
  words: string;
  change: Change;
  seconds: number;
}

function* subsetsOf<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  if (size === 0) yield [];
  else
    for (const [at, item] of items.entries())
      for (const rest of subsetsOf(items.slice(at + 1), size - 1)) yield [item, ...rest];
}

function keepingOnly(whatIf: WhatIf, all: readonly Constraint[], kept: readonly Constraint[]): WhatIf {
  return whatIf.with(all.filter((constraint) => !kept.includes(constraint)).map(({ lift }) => lift));
}

/** Lifts whatever is not needed for a clash, and then looks for a smaller one among so many subsets as it can afford. */
function smallestClash(whatIf: WhatIf, all: readonly Constraint[]): Constraint[] {
  const clashes = (kept: readonly Constraint[]): boolean => keepingOnly(whatIf, all, kept).verdict() === 'impossible';
  let clash = [...all];
  for (const constraint of [...all].reverse()) {
    const rest = clash.filter((other) => other !== constraint);
    if (clashes(rest)) clash = rest;
  }
  let tried = 0;
  for (let size = 1; size < clash.length; size++)
    for (const subset of subsetsOf(all, size)) {
      if (++tried > MOST_SUBSETS_TRIED) return clash;
      if (clashes(subset)) return subset;
    }
  return clash;
}

/** To the minute, by bisection: more of a remedy never does harm. */
function leastOf(whatIf: WhatIf, remedy: Remedy): Mend[] {
  const works = (minutes: number): boolean => whatIf.with([remedy.change(minutes * 60)]).verdict() === 'possible';
  let [tooFew, enough] = [0, REACH_SECONDS / 60];
  if (!works(enough)) return [];
  while (remedy.isGraded && enough - tooFew > 1) {
    const middle = (tooFew + enough) >> 1;
    if (works(middle)) enough = middle;
    else tooFew = middle;
  }
  return [{ words: remedy.words(enough * 60), change: remedy.change(enough * 60), seconds: enough * 60 }];
}

/** The least of each constraint's remedies that gives the person a schedule, the smallest first. */
function mendsOf(whatIf: WhatIf, clash: readonly Constraint[]): Mend[] {
  const bySize = (mends: Mend[]): Mend[] => mends.sort((a, b) => a.seconds - b.seconds);
  return bySize(
    clash.flatMap(({ remedies }) => bySize(remedies.flatMap((remedy) => leastOf(whatIf, remedy))).slice(0, 1)),
  );
}

/** Where no single change will do, there are several clashes: mends one after another. Empty if that fails. */
function mendInTurn(start: WhatIf): Mend[] {
  const mends: Mend[] = [];
  for (let whatIf = start; mends.length < MOST_CLASHES_MENDED; ) {
    const all = constraintsOn(whatIf);
    const clash = smallestClash(whatIf, all);
    const [last] = mendsOf(whatIf, clash);
    if (last) return [...mends, last];
    const [next] = mendsOf(keepingOnly(whatIf, all, clash), clash);
    if (!next) break;
    mends.push(next);
    whatIf = whatIf.with([next.change]);
  }
  return [];
}

function fixOf({ world, agent }: WhatIf, mends: readonly Mend[]): Fix {
  const person = { ...agent };
  const patches = patchesOf(world.scenario, (draft) => {
    for (const { change } of mends) change(draft, person);
  });
  return {
    label: mends
      .map(({ words }) => words)
      .join(' ')
      .slice(0, -1),
    patches,
  };
}

function adviceWithoutFix(cause: string | undefined, agent: Agent): string {
  if (cause?.startsWith('no-place')) return 'Add a place that offers the task, or make the task optional.';
  if (cause?.startsWith('no-way'))
    return agent.stepFree ? 'Add a lift, a ramp or a door on the way.' : 'Add a door, a path or stairs on the way.';
  if (cause === 'no-start' || cause?.startsWith('no-role'))
    return 'Give their archetype a type of place for that role.';
  return 'No change of a few hours mends it. Shorten the activity, or make some of its tasks optional.';
}

/** Undefined unless the person is proved to have no schedule. */
export function whyNot(world: World, agent: Agent): WhyNot | undefined {
  const { status, reason = '', cause } = planAgent(world, agent);
  if (status !== 'infeasible') return undefined;
  const whatIf = new WhatIf(world, agent);
  const clash = smallestClash(whatIf, constraintsOn(whatIf));
  const singles = mendsOf(whatIf, clash).map((mend) => [mend]);
  const ways = singles.length > 0 || clash.length === 0 ? singles : [mendInTurn(whatIf)];
  const [fix, ...otherFixes] = ways.filter((mends) => mends.length > 0).map((mends) => fixOf(whatIf, mends));
  return {
    reason,
    clashes: clash.map(({ words }) => words),
    advice: fix ? `${fix.label}.` : adviceWithoutFix(cause, agent),
    fix,
    otherFixes: otherFixes.slice(0, MOST_OTHER_FIXES),
  };
}
