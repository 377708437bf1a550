/** The one function that pdf.js needs, in the page and in its worker, and that Chromium 114 lacks. */
function withResolvers(): object {
  const settlers = {};
  const promise = new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject }));
  return { promise, ...settlers };
}

if (!('withResolvers' in Promise)) Object.assign(Promise, { withResolvers });
