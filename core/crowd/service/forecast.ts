interface Comer {
  person: number;
  /** Decides the order. */
  arrivalSeconds: number;
  serviceSeconds: number;
  /** They have turned to this line from another. */
  hasTurned: boolean;
  finishSeconds: number;
  /** How long it takes to serve those who have turned, up to this one. */
  turnedSeconds: number;
}

/**
 * What a line of people will have to wait, first come first served. One rule serves a place with its capacity, a door
 * or stairs (one server, for 1 ÷ flow each) and a lift (a server a passenger, for a round trip each).
 */
export class Forecast {
  private readonly comers: Comer[] = [];
  private readonly byPerson = new Map<number, Comer>();
  private readonly servers: number;
  private readonly opensSeconds: number;
  private isSettled = false;

  constructor(servers: number, opensSeconds = -Infinity) {
    this.servers = servers;
    this.opensSeconds = opensSeconds;
  }

  add(person: number, arrivalSeconds: number, serviceSeconds: number, hasTurned = false): void {
    const comer = { person, arrivalSeconds, serviceSeconds, hasTurned, finishSeconds: 0, turnedSeconds: 0 };
    this.comers.push(comer);
    this.byPerson.set(person, comer);
    this.isSettled = false;
  }

  remove(person: number): void {
    const comer = this.byPerson.get(person);
    if (!comer) return;
    this.byPerson.delete(person);
    this.comers.splice(this.comers.indexOf(comer), 1);
    this.isSettled = false;
  }

  /** For someone who comes then. If they are in the line already, they do not wait for themselves. */
  waitSeconds(arrivalSeconds: number, person = -1): number {
    const own = this.byPerson.get(person);
    const ahead = this.countBefore(arrivalSeconds) - Number(own !== undefined && own.arrivalSeconds < arrivalSeconds);
    return this.startOf(ahead, arrivalSeconds) - arrivalSeconds;
  }

  /**
   * What someone who thinks of turning to this line should add, for those who turned before them and come a little
   * later. If they counted on overtaking those, a whole crowd would turn to the same free door.
   */
  claimedSeconds(arrivalSeconds: number, withinSeconds: number, person: number): number {
    if (this.byPerson.has(person)) return 0;
    const [first, last] = [arrivalSeconds, arrivalSeconds + withinSeconds].map(
      (seconds) => this.comers[this.countBefore(seconds) - 1]?.turnedSeconds ?? 0,
    );
    return last - first;
  }

  /** Those who will wait longer than that. */
  delayed(leastSeconds: number): { person: number; seconds: number }[] {
    return this.settled()
      .map(({ person, arrivalSeconds, serviceSeconds, finishSeconds }) => ({
        person,
        seconds: finishSeconds - serviceSeconds - arrivalSeconds,
      }))
      .filter(({ seconds }) => seconds > leastSeconds);
  }

  private countBefore(arrivalSeconds: number): number {
    const comers = this.settled();
    let [low, high] = [0, comers.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (comers[middle].arrivalSeconds < arrivalSeconds) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private startOf(position: number, arrivalSeconds: number): number {
    const freed = position < this.servers ? -Infinity : this.comers[position - this.servers].finishSeconds;
    return Math.max(arrivalSeconds, this.opensSeconds, freed);
  }

  private settled(): Comer[] {
    const { comers } = this;
    if (this.isSettled) return comers;
    comers.sort((a, b) => a.arrivalSeconds - b.arrivalSeconds);
    comers.forEach((comer, position) => {
      comer.finishSeconds = this.startOf(position, comer.arrivalSeconds) + comer.serviceSeconds;
      const turnedSeconds = comer.hasTurned ? comer.serviceSeconds / this.servers : 0;
      comer.turnedSeconds = (comers[position - 1]?.turnedSeconds ?? 0) + turnedSeconds;
    });
    this.isSettled = true;
    return comers;
  }
}
