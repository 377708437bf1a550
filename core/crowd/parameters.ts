/** Every number that shapes how the crowd behaves. Modules destructure a group at their top, which costs no speed. */
import type { Settings } from '../scenario/scenario.ts';

/** A number that says where it comes from. The compiler refuses an entry without one of the three marks below. */
type Marked = number & { readonly isMarked: true };

/** Taken from observations of people. Its comment names the source. */
const measured = (value: number): Marked => value as Marked;
/** Tuned until the results that docs/validation.md marks as fitted came out as observed. */
const fitted = (value: number): Marked => value as Marked;
/** Chosen because it is plausible, or keeps the model from locking. No data stands behind it. */
const assumed = (value: number): Marked => value as Marked;

export const TICK_SECONDS = 0.1;

export interface BodySize {
  radius: number;
  /** Seconds kept to the person in front. */
  timeGap: number;
}

/** The bodies of people whose archetype gives none. `cautious` is fitted to the door flow that the IMO allows. */
export const CROWD_PRESETS: Record<NonNullable<Settings['crowdPreset']>, BodySize> = {
  measured: { radius: fitted(0.16), timeGap: fitted(0.44) },
  cautious: { radius: fitted(0.16), timeGap: fitted(1.15) },
};

export const CROWD_PARAMETERS = {
  /** What holds for every body. */
  body: {
    /** Neighbours further away than this are not noticed. */
    sightMetres: assumed(2),
    /** Two who are this near seeing each other past a jamb or a corner may meet before the next sort. */
    peeringMetres: assumed(0.4),
    /** Faster than this, a step would reach past the walls that a body is told of. */
    topMetresPerSecond: assumed(12),
    /** How much faster than their pace someone can be shoved. */
    shoveMetresPerSecond: assumed(0.25),
    /** Nobody who walks comes to a dead stop, so no ring of people can wait for each other. */
    creepingMetresPerSecond: assumed(0.03),
    /** The direction is smoothed over this time. */
    turningSeconds: assumed(0.3),
    /** Pushes leave a walker at least this much of their wish. Else a packed crowd is pressed backwards along a wall. */
    leastForwardShare: assumed(0.8),
    /** Someone who stands ignores pushes weaker than this, and so stands still. */
    standingInertia: assumed(0.2),
    /** Someone who means to stand slows down over this distance, and so does not circle a spot that is taken. */
    settlingMetres: assumed(1.2),
    /** Two directions are opposed where their scalar product is under this. */
    opposedAlignment: assumed(-0.3),
    /** From this scalar product on, they count as the same. */
    parallelAlignment: assumed(0.3),
  },

  /** How the person in front limits the speed. */
  following: {
    /** Someone is in front who would be passed with less than this between the shoulders. */
    shoulderMetres: fitted(0),
    oncomingTimeGapSeconds: fitted(0.3),
    /** Kept in addition behind someone at a standstill, and less the nearer they are to this walking speed. */
    jamGapMetres: fitted(0.31),
    walkingMetresPerSecond: fitted(1.1),
    /** The share of the jam gap that the wary give up: against a stream, people close up behind those who go their way. */
    closingUpShare: fitted(0.7),
    /** Nearer than the jam gap people shuffle on, with a longer time gap, until only this much is left between them. */
    shufflingGapMetres: fitted(0.12),
    shufflingExtraSeconds: fitted(0.4),
    /** Those held up for this long give up a share of that gap too, or the sides of a jam would never get their turn. */
    patienceSeconds: assumed(30),
    impatientShare: assumed(0.55),
    /** People pass someone who goes another way, and back away, at no less than this, or two streams could lock. */
    squeezingMetresPerSecond: assumed(0.8),
    /**
     * In a broad stream people keep their time gap to a share of the room ahead, as well as to the person in front.
     * It slows a corridor to measured speeds, and leaves an opening, where people come out of a jam, its higher flow.
     */
    roomAheadMetres: fitted(1.6),
    /**
     * People who come out of a jam close up. Their relief is the share of their pace by which things go better than in
     * the last seconds. Each unit past the least takes this share off the count of those ahead, and,
     * clear of the walls, these seconds off the time gap, up to half of it.
     */
    leastRelief: fitted(0.04),
    roomPerRelief: fitted(8),
    secondsPerRelief: fitted(0.6),
    /** Between walls this near each other people fall into file, and wholly so at the second width. */
    widestFileMetres: assumed(1),
    fileMetres: assumed(0.8),
    /** In file they keep at least this time gap. They put up with less for the first seconds, and so through a doorway. */
    fileTimeGapSeconds: fitted(0.7),
    fileAfterSeconds: fitted(3),
    fileSettlingSeconds: assumed(3),
  },

  /** Pushes are in units of the wish, and fall by a factor of e with each decay length of the gap. */
  repulsion: {
    personPush: fitted(1.6),
    personDecayMetres: fitted(0.1),
    /** The weight of a push from someone alongside, and what is added for someone in front or taken off for one behind. */
    besideWeight: assumed(0.6),
    frontWeight: assumed(0.4),
    wallPush: fitted(1.7),
    wallDecayMetres: fitted(0.09),
    /** A wall further than this from a body's edge does not push. */
    wallFeltMetres: assumed(0.4),
    /** Pieces of wall whose normals have a greater scalar product push as one. */
    sameWallAlignment: assumed(0.3),
  },

  /** How people get round those in their path, and how opposing streams form lanes. */
  sidestepping: {
    /** People step aside for anyone whom they would pass with less than this between the shoulders. */
    sidestepMarginMetres: fitted(0.28),
    oncomingSidestep: fitted(1.5),
    /** Someone oncoming is taken to be this much further left, so that most people pass on the right. */
    keepRightMetres: fitted(0.15),
    /** Per m/s by which the other is too slow: people try harder to overtake while they are still moving freely. */
    overtakingInAJam: assumed(0.5),
    overtakingAtFullPace: assumed(1.6),
    /** Someone oncoming makes people wary from this near. */
    meetingMetres: assumed(1),
    /** A crowd that is held up by an oncoming one drifts to its right, which lets the other out. */
    waryDrift: fitted(2.2),
    warinessFadingPerSecond: assumed(0.25),
    /** A crowd makes room for someone oncoming whom it has held up for this long. */
    trappedSeconds: assumed(5),
    /** Each person makes room at this share of the one in front of them. */
    followersShare: assumed(0.8),
  },

  /** What keeps bodies out of each other and out of walls. */
  contacts: {
    separatingPasses: assumed(3),
    /** People who go the same way ease apart to this gap, by this share a tick. It keeps a jam near 5 or 6 persons/m². */
    elbowRoomMetres: fitted(0.15),
    elbowRoomShare: fitted(0.5),
    /** Two who have this much more than elbow room will not be shoved into each other within the tick. */
    shovedMetres: assumed(0.08),
    /** Past this gap between two bodies they neither push each other nor can touch before the next look round. */
    closeMetres: assumed(0.6),
    /** Two who have held each other up turn sideways, which takes less width. Else crowds could lock a narrow door. */
    sidewaysAfterSeconds: assumed(1),
    sidewaysShare: assumed(0.7),
    sidewaysLeastMetres: assumed(0.27),
    /** A body may be squeezed into a wall by this share of its radius; a move that would go further is not made. */
    wallSqueezeShare: assumed(0.25),
    /** Someone who is too near a wall, as when a door has closed on them, is eased out by this much a tick. */
    easingMetres: assumed(0.02),
  },

  /** Who backs away where two block each other. A claim to go first counts seconds of being held up. */
  givingWay: {
    heldUpMetresPerSecond: assumed(0.08),
    /** The share of their pace that someone has lost is averaged over this time. */
    hindranceSeconds: assumed(4),
    /** Weaker claims make nobody give way: where people can squeeze past, as in a door, backing away only slows the crowd. */
    leastClaimOverStanders: assumed(15),
    leastClaimOverWalkers: assumed(200),
    /** People are in single file between walls that face each other this squarely, and leave less than this margin for two. */
    facingWallsAlignment: assumed(-0.7),
    passingMarginMetres: assumed(0.06),
    /** Whoever has been longer in single file is nearer its end, and should go before those who wait outside. */
    claimPerSecondInSingleFile: assumed(30),
    /** Whoever backs away takes on the other's claim, a little weaker so that it never beats its owner. */
    inheritedClaimShare: assumed(0.999),
    /** Where there is room to step aside it dies out after one more person, or a whole crowd would mill about. */
    inheritedClaimShareInTheOpen: assumed(0.6),
    /** Someone blocks who would be passed with less than this between the shoulders. */
    blockingMarginMetres: assumed(0.05),
    /** How long someone backs away, and the two parts of the unit vector along which they do. */
    yieldingTicks: assumed(15),
    yieldingBack: assumed(0.8),
    yieldingAside: assumed(0.6),
  },

  /** Stairs, ramps and escalators. */
  flights: {
    /** There are as many lanes as fit at this width. */
    laneMetres: assumed(0.45),
    /** Of the width, this much along the handrails carries nobody, but at least the second figure does. */
    edgesMetres: assumed(0.2),
    leastUsedMetres: assumed(0.3),
    /** Along the slope, what a person takes at a standstill. On stairs it is set for about 1 person/m/s. */
    stairSquareMetres: fitted(0.31),
    rampSquareMetres: assumed(0.26),
    /** In a lane this wide people keep the time gap that they keep on the level; in a narrower one, longer. */
    timeGapMetres: fitted(0.78),
    escalatorLaneMetres: assumed(0.5),
    escalatorSpacingMetres: assumed(0.6),
  },

  /** How people leave the wall on a long straight stretch. */
  bowing: {
    shortestStretchMetres: assumed(12),
    /** With no wall this near, they keep to the straight line. */
    wallSearchMetres: assumed(8),
    /** People like to be from this far off a wall, up to this share of the street's width. */
    leastOffWallMetres: assumed(0.5),
    mostOffWallShare: assumed(0.6),
    leastShiftMetres: assumed(0.2),
    mostShiftPerMetre: assumed(0.08),
    metresPerMetreAside: assumed(4),
    /** They aim at least this far ahead on their line. */
    leadMetres: assumed(6),
  },

  /** Where people cross the portal at a corner. */
  corners: {
    /** A narrower portal spans a door or a passage, and is taken as it is. */
    widePortalMetres: assumed(3),
    /** Unless it is wider than this and in the bend of a corridor. */
    narrowestBendMetres: assumed(1.2),
    bendCosine: assumed(0.9),
    sharpTurnCosine: assumed(Math.SQRT1_2),
    portalMarginMetres: assumed(0.25),
  },

  /** The map of the crowds. A delay is the time that a metre takes beyond a free one, in free metres. */
  throngs: {
    /** With fewer neighbours in sight someone is not part of a crowd, and it is enough to step round them. */
    leastNeighboursWalking: assumed(14),
    leastNeighboursHeldUp: assumed(4),
    /** Someone who is held up reserves the ground up to this far ahead, so that an opposing stream leaves it free. */
    reservedMetres: assumed(6),
    reservationWeight: assumed(2.5),
    leastHindranceToReserve: assumed(0.3),
    /** Some of the weight of a person next to a wall is spread behind it; without more, the ground there would look empty. */
    extraWeightAtAWall: assumed(1.5),
    /** Between these two numbers of persons/m², a walker comes to be bound to the crowd's speed. */
    freeDensity: assumed(0.3),
    boundDensity: assumed(1.5),
    slowestShareOfPace: assumed(0.07),
    /** Between these two, density itself adds delay, by the square of the excess. */
    easyDensity: assumed(0.8),
    mostDensity: assumed(3.5),
    delayPerSquaredDensity: assumed(0.1),
    /** For each person/m² who stands or crosses; twice that for the oncoming. */
    delayPerObstructingPerson: assumed(1.5),
  },

  /** When and where people go round a crowd. Delays are those of `throngs`. */
  detours: {
    /** People judge the crowd up to this far away, and count it for less the further it is. */
    horizonMetres: assumed(20),
    sampleMetres: assumed(1),
    /** There is a queue at a door if the delay this far before it is more than `queueDelay`. */
    queueProbeMetres: assumed(1.5),
    queueDelay: assumed(1.5),
    /** A glance probes the straight line at these distances, and leads to a look if it finds `noticedDelay` in all. */
    firstProbeMetres: assumed(2),
    probeStepMetres: assumed(3),
    lastProbeMetres: assumed(11),
    noticedDelay: assumed(5),
    /** With less on their line, people try no other. */
    toleratedDelay: assumed(2.5),
    /** A detour must save this many metres, and this share of the delay; one that was begun, a little less. */
    leastGainMetres: assumed(0.5),
    leastGainShare: assumed(0.15),
    leastGainShareIfBegun: assumed(0.1),
    /** Head-on is the oncoming persons/m² times the metres walked through them. From this much, a stream is against one. */
    opposedHeadOn: assumed(0.5),
    /** With this much on the line chosen, and this much room on the right, someone is as wary as on meeting a person. */
    headOnForFullWariness: assumed(0.7),
    roomToDriftMetres: assumed(4),
    /** In metres for each unit of head-on. Two streams that both prefer their right do not meet again. */
    keepRightBonus: assumed(2),
    /** The points to try lie in two fans this far away, across the next portal, and just inside the goal's area. */
    nearFanMetres: assumed(4),
    farFanMetres: assumed(10),
    pointsPerPortal: assumed(5),
    leastPortalMetres: assumed(2),
    intoAreaMetres: assumed(0.8),
    /** A point is not taken if it is nearer than this to the walker, or than the next to a wall. */
    nearestViaMetres: assumed(1.5),
    viaClearanceMetres: assumed(0.3),
  },

  /** How wide of a corner people pass, and when they turn. */
  berth: {
    /** People keep up to this share of a passage's width, and this many metres, from the corner that they go round. */
    widestBerthShare: assumed(0.7),
    widestBerthMetres: assumed(3),
    /** Nobody swings wide on a short walk: the berth grows by this much per metre from the nearer end of the route. */
    berthPerMetre: assumed(0.1),
    /** Round the bend of a corridor people keep to their lane: they cross at this share of how far out in it they were. */
    keptLaneShare: fitted(0.85),
    /** It is a corridor if it is no wider than this, nor than so many times the portal: else the portal is a way out of a hall. */
    widestCorridorMetres: assumed(7),
    corridorPerPortal: assumed(1.25),
    /** The turn towards the next point begins this far before a portal. */
    turningMetres: assumed(0.5),
    nearMetres: assumed(2.5),
    /** A portal up to this wide is a door or a passage, at which a crowd has to queue. */
    narrowMetres: assumed(2.5),
  },

  /** Keeping to a route, and finding it again. */
  wayFinding: {
    mouthMetres: assumed(2.5),
    /** Those on a detour, and those who may come upon a gate or a new place, look up this often. */
    watchfulMetres: assumed(2),
    /** And those who may come to a queue, this often. */
    queueWatchMetres: assumed(6),
    /** Further from their spot than this, people walk like anyone else. */
    settlingMetres: assumed(2.5),
    standingLookTicks: assumed(20),
    /** After this long without headway people give up detours, by which a stream may be carrying them off, and make straight. */
    fruitlessSeconds: assumed(15),
    rerouteSeconds: assumed(1),
    /** People see this far that a gate is closed; those who are held up learn it from the people in front. */
    gateSightMetres: assumed(6),
    hearsayMetres: assumed(40),
    /** After this long without headway, people stop cutting corners and follow the route to the letter. */
    lostSeconds: assumed(20),
  },

  /** When someone counts as held up, queueing or stuck. */
  headway: {
    headwayMetres: assumed(0.3),
    stalledSeconds: assumed(4),
    stuckSeconds: assumed(60),
    /** People who press towards a door, stairs or a lift that others are going through are queueing for it, if in no order. */
    throngMetres: assumed(15),
    throngSeconds: assumed(10),
    /** Someone this near a narrow spot, and no more hindered than this, is getting through it. */
    passingMetres: assumed(2),
    passingHindrance: assumed(0.85),
    /** How the feeling of being crowded grows with each look while held up, and fades while not. */
    crowdingRise: assumed(0.12),
    crowdingFall: assumed(0.04),
  },

  /** The last steps to a place. */
  arriving: {
    doorMetres: assumed(0.3),
    /** Those whom a throng holds up go in from further. */
    throngedDoorMetres: assumed(1),
    /** From this far before the door, or the people at it, someone sees whether they can walk in. */
    sizingUpMetres: assumed(3),
  },

  /** Turns at a place with a capacity. */
  turns: {
    /** The next person is called so as to be there this long before the last one is done. */
    earlySeconds: assumed(2),
    /** A room has no more than a second for two in it. */
    earlyInAreaSeconds: assumed(1),
    /** Those who are called wait this near to the door, and are served from there. */
    readyMetres: assumed(0.75),
    /** A walled room of up to this size with one place in it is that place, so its queue forms outside. */
    roomSquareMetres: assumed(60),
  },

  /** How people weigh the crowds that they see. */
  choice: {
    /** Those near a jam are counted this often; everybody, at the second rate or when many have come at once. */
    surveyTicks: assumed(10),
    fullSurveySeconds: assumed(5),
    influxPeople: assumed(20),
    /** People see a crowd at a door or a place this far off, and count those who head there from as far. */
    sightMetres: assumed(60),
    /** This near they know of it round a corner too. */
    earshotMetres: assumed(15),
    /** Someone who thinks of turning to a door counts those who did so first, if they come no later than this. */
    claimSeconds: assumed(15),
    /** A shorter wait is not worth a thought. */
    leastDelaySeconds: assumed(2.5),
    /** A change must save this much, and this share of the wait; each change in one leg doubles it. */
    leastGainSeconds: assumed(2),
    leastGainShare: assumed(0.1),
    /** The share is of no more than this. */
    longestWeighedSeconds: assumed(600),
    /** Someone who keeps to their choice thinks again after this share of the wait, within these bounds. */
    patienceShare: assumed(0.15),
    leastPatienceSeconds: assumed(3),
    mostPatienceSeconds: assumed(60),
    /** Stands for the wait at a gate that stays closed. */
    neverSeconds: assumed(1e5),
    /** Beside an escalator, 20 to 25% take the stairs up and 31 to 33% down (Zacharias and Tang 2015). */
    escalatorShareUp: measured(0.77),
    escalatorShareDown: measured(0.68),
    /** How far apart the mouths of an escalator and of the stairs beside it may be. */
    besideMetres: assumed(15),
    /** How widely people differ in what a climb is worth to them: seconds for each metre of rise. */
    climbSpreadSeconds: assumed(1.5),
  },

  /** People who go together. */
  party: {
    /** From one to the next, side by side and in file. */
    abreastMetres: assumed(0.62),
    fileMetres: assumed(0.6),
    mostAbreast: assumed(4),
    /** They make for a point this far ahead of their place beside the lead. */
    steeringMetres: assumed(2),
    /** Further from the lead than this, they find their own way. */
    nearMetres: assumed(5),
    /** Someone this much further on than the last, beyond the length of their file, has slowed to a stop. */
    stoppingLeadMetres: assumed(2.5),
    /** Those behind the lead walk this much faster, until they are level. */
    catchingUp: assumed(1.2),
    /** Nobody stops or spreads out this near a door or a connector, where they would block it. */
    clearOfPassageMetres: assumed(2.5),
    stepTicks: assumed(5),
  },

  /** Platforms, and the doors of trains, buses and ferries. */
  vehicles: {
    /** Persons a second through a metre of door, getting on or off: about half of what a level doorway passes. */
    doorFlow: assumed(0.85),
    /** People step on from this far before the doorstep. */
    reachMetres: assumed(0.6),
    /** Those who wait stand this far apart and back from the edge, and leave an aisle this deep before each door. */
    spacingMetres: assumed(0.8),
    edgeMetres: assumed(0.9),
    aisleMetres: assumed(2.5),
    /** A metre along the edge from the door is as good as this much back from it. */
    alongShare: assumed(0.45),
    spotChoice: assumed(14),
    /** The most reluctant would walk this much further along the platform for each person fewer at the door. */
    metresPerPersonAhead: assumed(3),
    /** How often someone who is boarding looks for a quicker door. */
    rethinkTicks: assumed(20),
    /** A party boards once all of it is within this, times the root of its size, of the door. */
    partyMetres: assumed(1.5),
    /** A platform's density is that of its fullest stretch of about this length. */
    stretchMetres: assumed(10),
  },

  /** Doors with a service. */
  ticketGates: {
    /** People stop this far before the door's line for their turn. */
    readerMetres: assumed(0.22),
    /** Within this of the line they are in the gate's mouth, and in the way of anybody else. */
    mouthMetres: assumed(0.45),
    /** Someone this far before a gate, and no further to its side, gets ready while the last is served. */
    steppingUpMetres: assumed(1.6),
    besideMetres: assumed(0.8),
    /** Someone whose own gate is this near takes whichever the throng has carried them to. */
    strayMetres: assumed(4),
    /** A free gate is taken by those who wait for another from this far to its side. */
    callingMetres: assumed(0.3),
    /** A turn that has not been used by then is lost. */
    passingSeconds: assumed(20),
    /** Where both sides wait, a gate serves this many from one before it changes; the others stand this far aside. */
    turnsOneWay: assumed(6),
    asideMetres: assumed(0.45),
    /** Time lost this near a gate is queueing, unless the gate has been idle for this long. */
    queueMetres: assumed(30),
    idleSeconds: assumed(5),
    /** Someone slower than this counts as in the queue. */
    queueingShareOfPace: assumed(0.4),
    surveyTicks: assumed(10),
  },

  /** How often the costly steps are taken. These trade the run's speed against how soon people react. */
  cadence: {
    /** Where people have few neighbours, sorting is much of the work, and meeting one a moment later changes little. */
    denseSortTicks: assumed(4),
    sparseSortTicks: assumed(6),
    sparsePairsPerBody: assumed(4),
    throngSurveyTicks: assumed(10),
    detourChoiceTicks: assumed(12),
    glanceTicks: assumed(8),
    /** Every other glance is also for crowds ahead. */
    throngGlanceTicks: assumed(16),
    /** Someone at this share of their pace, and not brushing a wall, needs no look for up to `mostCruisingTicks`. */
    cruisingShareOfPace: assumed(0.3),
    brushingLeewayMetres: assumed(-0.25),
    mostCruisingTicks: assumed(120),
    /** With time to spare. It is under the minute after which someone counts as stuck. */
    unhurriedCruisingTicks: assumed(500),
    /** The next look comes within this share of the distance to the target. */
    unwatchedShare: assumed(0.8),
  },
} as const satisfies Record<string, Record<string, Marked>>;
