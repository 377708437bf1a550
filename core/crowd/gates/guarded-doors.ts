import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Scene } from '../scene.ts';
import { SegmentGrid } from '../stepper/segment-grid.ts';
import { crossingOf } from '../stepper/segments.ts';
import type { GateRecord } from '../stored-run.ts';
import { GateQueues } from './gate-queues.ts';
import { Halts } from './halts.ts';
import { TicketGate } from './ticket-gate.ts';

const { steppingUpMetres, besideMetres, surveyTicks } = CROWD_PARAMETERS.ticketGates;

/** The doors that are one-way or have a service. They are walls to some people only, so the stepper takes them as open. */
export class GuardedDoors {
  private readonly scene: Scene;
  private readonly grid: SegmentGrid;
  /** By segment of the grid; undefined for a door that is only one-way. */
  private readonly gates: (TicketGate | undefined)[];
  private readonly ticketGates: TicketGate[];
  private readonly queues: GateQueues;
  private readonly halts: Halts;
  private readonly move = new Float64Array(4);

  constructor(scene: Scene) {
    const { gates, floors } = scene.ground;
    this.scene = scene;
    this.queues = new GateQueues(scene);
    this.halts = new Halts(scene);
    const guarded = [...gates.keys()].filter((gate) => gates[gate].oneWay || gates[gate].service);
    const byFloor = floors.map((_, floor) => guarded.filter((gate) => gates[gate].floor === floor));
    const ends = byFloor.map((list) => list.flatMap((gate) => [...gates[gate].from, ...gates[gate].to]));
    this.grid = new SegmentGrid(ends, Math.hypot(steppingUpMetres, besideMetres));
    this.gates = byFloor
      .flat()
      .map((gate) => (gates[gate].service ? new TicketGate(scene, gate, this.queues, this.halts) : undefined));
    this.ticketGates = this.gates.filter((gate) => gate !== undefined);
  }

  beforeStep(): void {
    if (this.ticketGates.length === 0) return;
    const { bodies, people, ticks } = this.scene;
    const { agent, layer, x, y, count } = bodies;
    const { lists } = this.grid;
    if (ticks % surveyTicks === 0) this.queues.survey();
    for (let slot = 0; slot < count; slot++) {
      const list = agent[slot] < 0 ? 0 : this.grid.listAt(layer[slot], x[slot], y[slot]);
      for (let entry = list + lists[list]; list > 0 && entry > list; entry--)
        this.gates[lists[entry]]?.approach(people[agent[slot]]);
    }
    for (const gate of this.ticketGates) gate.admit();
  }

  /** Takes back any step through a door the wrong way or out of turn, so that no shove gets anybody past. */
  afterStep(): void {
    if (this.gates.length === 0) return;
    const { bodies, stepper, people } = this.scene;
    const { agent, layer, x, y, count } = bodies;
    const { fromX, fromY } = stepper.tick;
    const { move, grid } = this;
    this.halts.restore();
    for (let slot = 0; slot < count; slot++) {
      const list = agent[slot] < 0 ? 0 : grid.listAt(layer[slot], x[slot], y[slot]);
      if (list === 0) continue;
      move[0] = fromX[slot];
      move[1] = fromY[slot];
      move[2] = x[slot];
      move[3] = y[slot];
      for (let entry = list + grid.lists[list]; entry > list; entry--) {
        const direction = crossingOf(grid.ends, 4 * grid.lists[entry], move);
        if (direction === 0) continue;
        const gate = this.gates[grid.lists[entry]];
        if (gate ? gate.letsThrough(people[agent[slot]], direction) : direction > 0) continue;
        x[slot] = fromX[slot];
        y[slot] = fromY[slot];
      }
    }
  }

  finish(): GateRecord[] {
    return this.queues.finish();
  }
}
