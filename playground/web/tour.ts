// Fetches the tour, which `playground/tour.js` has put together.

/** One workspace a line, as JSON. */
export async function fetchTour(): Promise<string> {
  const response = await fetch(new URL("tour.jsonl", import.meta.url));
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.text();
}
