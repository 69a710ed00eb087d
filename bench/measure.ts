export interface Spread {
  median: number;
  min: number;
  max: number;
}

export const round = (value: number) => Number(value.toPrecision(3));

export function spreadOf(samples: number[]): Spread {
  const sorted = samples.toSorted((a, b) => a - b);
  return {
    median: round(sorted[Math.floor(sorted.length / 2)]!),
    min: round(sorted[0]!),
    max: round(sorted.at(-1)!),
  };
}

export const ratio = (a: Spread, b: Spread) => round(a.median / b.median);

export async function timed(work: () => Promise<unknown>) {
  const startedAt = performance.now();
  await work();
  return performance.now() - startedAt;
}

/** Runs the contenders in turns, starting with a different one each round, so that drift hits them alike. */
export async function interleave<Name extends string>(
  rounds: number,
  warmUps: number,
  contenders: Record<Name, () => Promise<number>>,
) {
  const entries = Object.entries<() => Promise<number>>(contenders).map(([name, run]) => ({
    name,
    run,
    samples: [] as number[],
  }));
  for (let turn = 0; turn < warmUps + rounds; turn++) {
    for (const index of entries.keys()) {
      const { run, samples } = entries[(index + turn) % entries.length]!;
      samples.push(await run());
    }
  }
  return Object.fromEntries(
    entries.map(({ name, samples }) => [name, spreadOf(samples.slice(warmUps))]),
  ) as Record<Name, Spread>;
}
