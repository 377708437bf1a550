export const crowdQueries = {};
