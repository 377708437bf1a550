export const peopleQueries = {};
