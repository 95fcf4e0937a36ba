import { compared, timeInTurns, type Row } from './measure';
import { generateTree, type Shape } from './tree';

const BASES: Record<keyof Shape, Shape> = {
  files: { packages: 20, files: 5000, items: 500 },
  packages: { packages: 500, files: 5000, items: 500 },
  items: { packages: 20, files: 2000, items: 20_000 },
};

export function benchmarkScaling(): Row[] {
  return (Object.entries(BASES) as [keyof Shape, Shape][]).map(([key, base]) => {
    const tasks = [{ ...base, [key]: base[key] * 10 }, base]
      .map(generateTree)
      .map((tree) => ({ run: () => tree.todoCheck('check', '--no-cache') }));
    const [large = NaN, small = NaN] = timeInTurns(5, tasks);
    return compared(`${base[key] * 10} ${key}`, large, small, `${base[key]} ${key}`, 11);
  });
}
