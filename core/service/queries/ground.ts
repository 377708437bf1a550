export const groundQueries = {};
