import { type Layout, packageOf } from "../reference/layout.ts";
import type { ImportedModules } from "./generated.ts";
import { allSubjects, type Subject } from "./subject.ts";

/** A benchmark, in the form that `Deno.bench` takes. */
export interface CodecBenchmark {
  /** What is timed. */
  name: string;
  /** The type and direction. Times are compared within a group. */
  group: string;
  /** Set for JSON, which the others are held against. */
  baseline: boolean;
  /** One operation. */
  fn: () => void;
}

/** The benchmarks of each type in the generated module `codec`. */
export function codecBenchmarks(
  codec: object,
  layout: Layout,
  imported?: ImportedModules,
): CodecBenchmark[] {
  const { structs, others } = allSubjects(codec, layout, imported);
  return [...structs, ...others].filter(({ name }) => !packageOf(name)).flatMap(
    benchmarksOf,
  );
}

function benchmarksOf(subject: Subject): CodecBenchmark[] {
  const pool = Array.from({ length: subject.rounds(16) }, (_, seed) => {
    const json = subject.sample(seed, { variant: seed });
    return {
      json,
      text: JSON.stringify(json),
      value: subject.type.fromJSON(json),
      bytes: subject.encode(json),
    };
  });
  const target = new Uint8Array(
    Math.max(...pool.map(({ bytes }) => bytes.length)),
  );
  // Each result is kept, so that the engine can't skip the work.
  const results: unknown[] = [];
  let turn = 0;
  const { type, writers } = subject;
  const runs: Record<
    string,
    Record<string, (entry: typeof pool[number]) => unknown>
  > = {
    encode: {
      "JSON.stringify": ({ json }) => JSON.stringify(json),
      marshal: ({ value }) => writers.marshal(value),
      marshalTo: ({ value }) => writers.marshalTo(value, target),
    },
    decode: {
      "JSON.parse": ({ text }) => JSON.parse(text),
      unmarshal: ({ bytes }) => type.unmarshal(bytes),
      "unmarshal, copy: false": ({ bytes }) =>
        type.unmarshal(bytes, { copy: false }),
    },
  };
  return Object.entries(runs).flatMap(([direction, group]) =>
    Object.entries(group).map(([name, run]) => ({
      name: `${subject.name} ${name}`,
      group: `${subject.name} ${direction}`,
      baseline: name.startsWith("JSON"),
      fn: () => {
        results[0] = run(pool[turn = (turn + 1) % pool.length]!);
      },
    }))
  );
}
