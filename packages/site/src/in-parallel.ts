/**
 * Works through `items` in order, with at most `atOnce` under way. After a failure, no more are started. `lane` is a
 * number below `atOnce` that no two items have at the same time.
 */
export async function inParallel<T>(
  items: Iterable<T>,
  atOnce: number,
  work: (item: T, lane: number) => Promise<void>,
): Promise<void> {
  // A loop that ends in an error closes a generator, and with it the other lanes' loops.
  const queue = (function* () {
    yield* items;
  })();
  await Promise.all(
    Array.from({ length: atOnce }, async (_, lane) => {
      for (const item of queue) await work(item, lane);
    }),
  );
}
