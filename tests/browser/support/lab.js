// Set-up for the lab; see tests/lab.

/** `query` goes before the setup, and so ends in "&". */
export const labUrl = (site, setup, query = "") =>
  `${site}/lab/?${query}setup=${encodeURIComponent(JSON.stringify(setup))}`;
