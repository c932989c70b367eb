/** Goes to standard error, so that standard output holds only the results. */
export function progress(message) {
  console.error(`[${process.uptime().toFixed(0).padStart(3)} s] ${message}`);
}
