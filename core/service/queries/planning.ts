export const planningQueries = {};
