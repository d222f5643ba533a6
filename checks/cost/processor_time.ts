import { cpuUsage } from "node:process";

/** The milliseconds of processor time that `run` takes. */
export async function processorTime(run: () => unknown): Promise<number> {
  const start = cpuUsage();
  await run();
  const { user, system } = cpuUsage(start);
  return (user + system) / 1000;
}
