export const analysisQueries = {};
