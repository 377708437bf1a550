export const K = {
  over: 0.6, wide: 0.03, drift: 0.85, wb: 1, hop: 0.95, fade: 0.97, clamp: 9, Ton: 0.3, sdecay: 1, s0: 0.36, vref: 1.1, T: 0.44, hand: 0.4, least: 15, onc: 1.5, right: 0.15, fear: 0,
  own: 0,
  push: 1.6,
  wall: 1.15,
  wallDecay: 0.09,
  wallGap: 0.02,
  creep: 0.06,
  turn: 0.3,
  lane: 0.7,
  ...JSON.parse(process.env.K ?? '{}'),
};
