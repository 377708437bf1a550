import type { Outing } from '../outing.ts';
import type { Dominance } from './layer.ts';

/**
 * Somebody who is a second ahead can copy the other's schedule. It costs them at most that second's waiting, and the
 * longer stay at each task whose duration is falling; and each task whose duration is rising widens their lead.
 * That holds only while legs and queues are the same for both: the early one may meet a jam that the other misses.
 */
export function dominanceOf({ agenda, stops, agent, load, legs, account }: Outing): Dominance {
  const { leaves } = agenda.activity;
  const mostLoad = leaves.reduce((sum, { step }) => sum + stops[step].penalty, load);
  let cost = agent.waitCost;
  let growth = 1;
  for (const { step } of leaves) {
    const { candidates, effortRate } = stops[step];
    cost += candidates.duration.fall * (effortRate + mostLoad);
    growth *= 1 + candidates.duration.rise;
  }
  return { earlinessCost: cost > 0 ? cost * growth : 0, lastChange: Math.max(legs.lastChange, account.lastQueue) };
}
