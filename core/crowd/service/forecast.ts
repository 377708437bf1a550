interface Comer {
  person: number;
  /** Decides the order. */
  arrivalSeconds: number;
  serviceSeconds: number;
  finishSeconds: number;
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

  add(person: number, arrivalSeconds: number, serviceSeconds: number): void {
    const comer = { person, arrivalSeconds, serviceSeconds, finishSeconds: 0 };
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
    const comers = this.settled();
    let [ahead, behind] = [0, comers.length];
    while (ahead < behind) {
      const middle = (ahead + behind) >> 1;
      if (comers[middle].arrivalSeconds < arrivalSeconds) ahead = middle + 1;
      else behind = middle;
    }
    if ((this.byPerson.get(person)?.arrivalSeconds ?? Infinity) < arrivalSeconds) ahead--;
    return this.startOf(ahead, arrivalSeconds) - arrivalSeconds;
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
    });
    this.isSettled = true;
    return comers;
  }
}
