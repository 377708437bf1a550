import { TICK_SECONDS } from '../parameters.ts';
import { DOING_AT, type Person } from '../person.ts';
import type { Rides } from '../rides/rides.ts';
import type { Scene } from '../scene.ts';
import { Frame } from './frame.ts';

export interface FrameListener {
  fps: number;
  /** Frame 0 is the day's start. Frames with nobody in them are left out. The frame holds only during the call. */
  onFrame(frame: Frame, number: number): void;
}

/** Takes frames at any rate, between ticks too. */
export class Sampler {
  private readonly listener: FrameListener;
  private readonly frame = new Frame();
  private number = 0;

  constructor(listener: FrameListener) {
    this.listener = listener;
  }

  /** Gives the frames that fall in the tick which has just been stepped. */
  sample(scene: Scene, { riders }: Rides): void {
    const framesPerTick = this.listener.fps * TICK_SECONDS;
    this.number = Math.max(this.number, Math.ceil(scene.ticks * framesPerTick - 1e-6));
    for (; this.number < (scene.ticks + 1) * framesPerTick - 1e-6; this.number++) {
      const share = this.number / framesPerTick - scene.ticks;
      const { agent, layer, x, y, count } = scene.bodies;
      const { fromX, fromY } = scene.stepper.tick;
      this.frame.reset(scene.startSeconds + this.number / this.listener.fps, count + riders.size);
      for (let slot = 0; slot < count; slot++) {
        if (agent[slot] < 0) continue;
        const row = this.addRow(scene.people[agent[slot]], layer[slot]);
        this.place(row, fromX[slot], fromY[slot], x[slot], y[slot], share);
      }
      for (const rider of riders) {
        this.place(this.addRow(rider.person, rider.floor), rider.fromX, rider.fromY, rider.x, rider.y, share);
      }
      if (this.frame.count > 0) this.listener.onFrame(this.frame, this.number);
    }
  }

  private addRow(person: Person, floor: number): number {
    const { frame } = this;
    const row = frame.count++;
    frame.agent[row] = person.index;
    frame.population[row] = person.population;
    frame.floor[row] = floor;
    frame.doing[row] = DOING_AT[person.journey.queuesAtGate ? 'queueing' : person.stage];
    frame.task[row] = person.itinerary.task;
    frame.lateSeconds[row] = person.itinerary.lateSeconds;
    return row;
  }

  private place(row: number, fromX: number, fromY: number, x: number, y: number, share: number): void {
    const { frame } = this;
    frame.x[row] = fromX + (x - fromX) * share;
    frame.y[row] = fromY + (y - fromY) * share;
    frame.velocityX[row] = (x - fromX) / TICK_SECONDS;
    frame.velocityY[row] = (y - fromY) / TICK_SECONDS;
  }
}
