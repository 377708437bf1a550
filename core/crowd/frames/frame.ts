/** `task` is done in a place's area; people indoors are in no frame. `riding` is on stairs, an escalator or a lift. */
export const DOING = { walking: 0, waiting: 1, queueing: 2, task: 3, riding: 4 } as const;

/** Everyone in the crowd at one moment, as columns of which the first `count` rows hold. */
export class Frame {
  seconds = 0;
  count = 0;
  /** An index in `RunRecord.agents`. */
  agent = new Uint32Array(0);
  /** An index in `scenario.populations`. */
  population = new Uint32Array(0);
  x = new Float64Array(0);
  y = new Float64Array(0);
  /** Metres a second. */
  velocityX = new Float32Array(0);
  velocityY = new Float32Array(0);
  /** An index in `floorsOf(map)`. */
  floor = new Uint16Array(0);
  /** One of `DOING`. */
  doing = new Uint8Array(0);
  /** The task at hand or ahead: an index in `scenario.tasks`. */
  task = new Uint32Array(0);
  /** How far behind the schedule made before the day; never negative. */
  lateSeconds = new Uint32Array(0);

  /** Empties the frame, and makes room for `rows` people. */
  reset(seconds: number, rows: number): void {
    this.seconds = seconds;
    this.count = 0;
    if (rows <= this.agent.length) return;
    const size = Math.max(rows, 2 * this.agent.length);
    this.agent = new Uint32Array(size);
    this.population = new Uint32Array(size);
    this.x = new Float64Array(size);
    this.y = new Float64Array(size);
    this.velocityX = new Float32Array(size);
    this.velocityY = new Float32Array(size);
    this.floor = new Uint16Array(size);
    this.doing = new Uint8Array(size);
    this.task = new Uint32Array(size);
    this.lateSeconds = new Uint32Array(size);
  }
}
