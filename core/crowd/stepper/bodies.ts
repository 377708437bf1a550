import { CROWD_PARAMETERS } from '../parameters.ts';

const { topMetresPerSecond, parallelAlignment } = CROWD_PARAMETERS.body;

export interface NewBody {
  agent: number;
  x: number;
  y: number;
  /** Bodies meet only bodies and walls of their own layer: a floor, or a flight of stairs. */
  layer: number;
  radius: number;
  timeGap: number;
}

/** Where a removed body waits for its slot to be reused: out of everyone's sight. */
const NOWHERE_METRES = 1e12;
const SPARE_SLOTS = 64;

/**
 * Everyone in the crowd, as columns. Slots are kept in spatial order, so a slot names the same body only until the
 * next sort; `slotOf` finds it again.
 */
export class Bodies {
  count = 0;
  /** By agent; -1 for someone who is not in the crowd. */
  readonly slotOf: Int32Array;
  /** -1 in the slot of a removed body. */
  readonly agent: Int32Array;
  readonly layer: Int32Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly radius: Float64Array;
  readonly timeGap: Float64Array;
  /** Metres a second with nobody in the way. */
  readonly pace: Float64Array;
  /** The point that way finding steers towards. */
  readonly targetX: Float64Array;
  readonly targetY: Float64Array;
  /** 1 for someone who means to stand at the target, 0 for someone who walks through it. */
  readonly stands: Int32Array;
  /** An id of the place that they are making for. */
  readonly goal: Int32Array;
  /** Their route's direction, past its next point if that is near. 0 for those who stand. */
  readonly onwardX: Float64Array;
  readonly onwardY: Float64Array;
  /** The smoothed direction: a unit vector, or shorter while turning or standing. */
  readonly headingX: Float64Array;
  readonly headingY: Float64Array;
  /** Metres a second in the last tick. */
  readonly speed: Float64Array;
  /** The share of their pace that they have lost in the last few seconds. */
  readonly hindrance: Float64Array;
  /** 1 on meeting someone oncoming, or with a stream against them ahead. It fades. The wary keep right when held up. */
  readonly wariness: Float64Array;
  /** 1 on meeting someone whom the crowd has held up for long, and less further back. It fades, and is a floor to `wariness`. */
  readonly makingWay: Float64Array;
  /** For how long the body has been between walls that keep people in file. It runs down elsewhere. */
  readonly fileSeconds: Float64Array;
  /** The stronger claim goes first where two cannot pass. It grows in a narrow passage, and while held up. */
  readonly claim: Float64Array;
  /** For how many more ticks the body backs away, and in which direction. */
  readonly yieldTicks: Int32Array;
  readonly yieldX: Float64Array;
  readonly yieldY: Float64Array;
  /** How far the body can move before a wall matters to it. */
  readonly wallLeeway: Float64Array;
  /** The list of walls for the cell in which the body last asked, which saves most look-ups. */
  readonly wallCell: Int32Array;
  readonly wallList: Int32Array;
  /** The tick at which way finding next looks at the body. */
  readonly nextLook: Int32Array;
  /** Until this tick way finding need not look at all, as long as the body walks freely. */
  readonly cruiseUntil: Int32Array;
  /** Nor until it is this near its target; negative if that is no guide. */
  readonly cruiseToMetres: Float64Array;

  private readonly reals: Float64Array[] = [];
  private readonly wholes: Int32Array[] = [];
  private spareReals: Float64Array;
  private spareWholes: Int32Array;

  constructor(agents: number) {
    // Between two sorts a person may leave one slot behind and take another.
    const slots = 2 * agents;
    const real = (): Float64Array => this.reals[this.reals.push(new Float64Array(slots)) - 1];
    const whole = (): Int32Array => this.wholes[this.wholes.push(new Int32Array(slots)) - 1];
    this.slotOf = new Int32Array(agents).fill(-1);
    this.spareReals = new Float64Array(slots);
    this.spareWholes = new Int32Array(slots);
    this.agent = whole();
    this.layer = whole();
    this.x = real();
    this.y = real();
    this.radius = real();
    this.timeGap = real();
    this.pace = real();
    this.targetX = real();
    this.targetY = real();
    this.stands = whole();
    this.goal = whole();
    this.onwardX = real();
    this.onwardY = real();
    this.headingX = real();
    this.headingY = real();
    this.speed = real();
    this.hindrance = real();
    this.wariness = real();
    this.makingWay = real();
    this.fileSeconds = real();
    this.claim = real();
    this.yieldTicks = whole();
    this.yieldX = real();
    this.yieldY = real();
    this.wallLeeway = real();
    this.wallCell = whole();
    this.wallList = whole();
    this.cruiseToMetres = real();
    this.cruiseUntil = whole();
    this.nextLook = whole();
  }

  get slots(): number {
    return this.agent.length;
  }

  /** The body stands where it is until it is given a target and a pace. */
  add(body: NewBody): number {
    const slot = this.count++;
    for (const column of this.reals) column[slot] = 0;
    for (const column of this.wholes) column[slot] = 0;
    this.slotOf[body.agent] = slot;
    this.agent[slot] = body.agent;
    this.layer[slot] = body.layer;
    this.x[slot] = this.targetX[slot] = body.x;
    this.y[slot] = this.targetY[slot] = body.y;
    this.radius[slot] = body.radius;
    this.timeGap[slot] = body.timeGap;
    this.stands[slot] = 1;
    this.goal[slot] = -1 - body.agent;
    return slot;
  }

  setPace(slot: number, metresPerSecond: number): void {
    this.pace[slot] = Math.min(metresPerSecond, topMetresPerSecond);
  }

  remove(agent: number): void {
    const slot = this.slotOf[agent];
    this.slotOf[agent] = -1;
    this.agent[slot] = -1;
    this.x[slot] = NOWHERE_METRES * (slot + 1);
  }

  /** 1 for two who may face each other but are not oncoming, as when they close in on one door from either side. */
  goTogether(one: number, other: number): number {
    const { goal, onwardX, onwardY } = this;
    return (
      +(goal[one] === goal[other]) |
      +(onwardX[one] * onwardX[other] + onwardY[one] * onwardY[other] > parallelAlignment)
    );
  }

  /** Keeps the bodies in the first `count` slots of `order`, in that order. */
  rearrange(order: Int32Array, count: number): void {
    this.fitSpares(count);
    const { reals, wholes, spareReals, spareWholes } = this;
    for (let at = 0; at < reals.length; at++) reals[at].set(gathered(reals[at], order, count, spareReals));
    for (let at = 0; at < wholes.length; at++) wholes[at].set(gathered(wholes[at], order, count, spareWholes));
    this.count = count;
    this.noteSlots();
  }

  /** A spare column is copied back whole, so it follows the crowd's size, but only in large steps. */
  private fitSpares(count: number): void {
    const { length } = this.spareReals;
    if (count <= length && length <= 2 * count + SPARE_SLOTS) return;
    const fitting = Math.min(this.slots, count + (count >> 2) + SPARE_SLOTS);
    this.spareReals = new Float64Array(this.spareReals.buffer, 0, fitting);
    this.spareWholes = new Int32Array(this.spareWholes.buffer, 0, fitting);
  }

  private noteSlots(): void {
    const { agent, slotOf, count } = this;
    for (let slot = 0; slot < count; slot++) slotOf[agent[slot]] = slot;
  }
}

function gathered<Column extends Float64Array | Int32Array>(
  column: Column,
  order: Int32Array,
  count: number,
  into: Column,
): Column {
  for (let slot = 0; slot < count; slot++) into[slot] = column[order[slot]];
  return into;
}
