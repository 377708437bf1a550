export const K = {
  over: 2,
  own: 0,
  push: 2,
  wall: 1,
  wallDecay: 0.08,
  wallGap: 0.02,
  creep: 0.1,
  turn: 0.3,
  lane: 0.7,
  ...JSON.parse(process.env.K ?? '{}'),
};
