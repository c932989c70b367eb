/** Picks from lists by a seeded Lehmer generator, so that every system is asked the same things. */
export function randomPicker(seed) {
  let state = 1 + seed * 104_729;
  return (list) => {
    state = (state * 48_271) % 2_147_483_647;
    return list[state % list.length];
  };
}
